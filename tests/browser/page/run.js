// "Try it" runs the method: what the run came to, and stepping through it.

import assert from "node:assert/strict";
import { examples, run } from "../../support/core.js";
import { field, open, outcome, pageTest, press, sentence, spoken, texts, write } from "./site.js";

const TILL = `class Till {
  int total, a, b, c, d;
  int add(int price) {
    if (price < 0) {
      return -1;
    }
    total += price;
    d = c = b = a = price;
    System.out.println("<b>total</b> " + total);
    return total * 2;
  }
}`;

const COUNT = "int count(int n) {\n  int i = 0;\n  while (i < n) i++;\n  return i;\n}";

const returns = (page, value) => outcome(page, "taken", new RegExp(`Returns ${value}[.,]`));
const marked = async (page) => (await texts(page, ".step-mark")).join("");
const position = (page) => page.locator(".run-count").textContent();
const linesRun = async (page) => (await texts(page, ".ran-line")).map((line) => line.trim());

pageTest("a run shows its result, its writes, what it printed and the lines that ran", async (page) => {
  await open(page, { source: TILL });
  await field(page, "total").fill("10");
  await field(page, "price").fill("5");
  await returns(page, 30);
  assert.deepEqual((await texts(page, ".writes li")).sort(), [
    "a = 5",
    "b = 5",
    "c = 5",
    "d = 5",
    "total = 15",
  ]);
  assert.equal(await page.locator(".printed").textContent(), "<b>total</b> 15\n");
  assert.ok((await linesRun(page)).includes("total += price;"));
  assert.ok(!(await linesRun(page)).includes("return -1;"));

  await field(page, "price").fill("-5");
  await returns(page, -1);
  assert.equal(await page.locator(".writes, .printed").count(), 0);
  assert.ok((await linesRun(page)).includes("return -1;"));
  await press(page, "Clear");
  assert.deepEqual([await linesRun(page), await page.locator(".run").isVisible()], [[], false]);
});

pageTest("a loop is really run, also on a list written with square brackets", async (page) => {
  await open(page, examples["loop-max"]);
  await field(page, "a").fill("[3, 41, 7]");
  await returns(page, 41);
  await field(page, "a").fill("[3, 41,");
  await outcome(page, "invalid");
  assert.deepEqual([await linesRun(page), await page.locator(".run").isVisible()], [[], false]);
});

pageTest("each step shows the core's code, sentence and call stack", async (page) => {
  const example = examples["check-induction"];
  const { steps } = run(example, { cows: "2" });
  assert.equal(Math.max(...steps.map(({ frames }) => frames.length)), 3);
  await open(page, example);
  await field(page, "cows").fill("2");
  await returns(page, 8);
  for (const [index, { range, sentence, frames }] of steps.entries()) {
    if (index > 0) await press(page, "Next in the run");
    const variables = frames.toReversed().flatMap((frame) => frame.variables);
    const spelt = (some) => some.map(({ name, value }) => `${name} = ${value}`);
    assert.equal(await position(page), `${index + 1} / ${steps.length}`);
    assert.equal(await marked(page), example.source.slice(range.from, range.to).replaceAll("\n", ""));
    assert.ok((await page.locator(".run-sentence").textContent()).startsWith(spoken(sentence)));
    assert.deepEqual(await texts(page, ".callee"), frames.map(({ name }) => name).reverse());
    assert.deepEqual(await texts(page, ".stack .variables li > :first-child"), spelt(variables));
    assert.deepEqual(await texts(page, ".stack mark"), spelt(variables.filter(({ isChanged }) => isChanged)));
  }
});

pageTest("the buttons, the slider and the keys move the run, and leave the timeline alone", async (page) => {
  const total = run({ source: COUNT }, { n: "3" }).steps.length;
  const isAt = async (step) => assert.equal(await position(page), `${step} / ${total}`);
  await open(page, { source: COUNT });
  const timeline = await sentence(page);
  await field(page, "n").fill("3");
  await press(page, "End of the run");
  await isAt(total);
  await page.keyboard.press("ArrowRight");
  await isAt(total);
  await press(page, "Back in the run");
  await page.keyboard.press("ArrowLeft");
  await isAt(total - 2);
  await page.getByLabel("Step of the run").fill("3");
  await page.keyboard.press("ArrowRight");
  await isAt(4);
  await press(page, "Start of the run");
  await isAt(1);
  assert.equal(await sentence(page), timeline);
});

pageTest("the editor marks the step of the run or of the trace, whichever moved last", async (page) => {
  await open(page, { source: COUNT });
  await field(page, "n").fill("3");
  await press(page, "Next in the run");
  assert.equal(await marked(page), "i < n");
  await press(page, "Step forward");
  const ofTrace = await marked(page);
  assert.match(ofTrace, /i = 0/);
  await press(page, "Next in the run");
  assert.match(await marked(page), /^i\+\+/);
  await press(page, "Clear");
  assert.equal(await marked(page), ofTrace);
});

pageTest("a long run says that steps are left out, and still shows its end", async (page) => {
  await open(page, { source: COUNT });
  await field(page, "n").fill("1000");
  await returns(page, 1000);
  assert.match(await page.locator(".cut-short").textContent(), /too long to show whole/);
  await press(page, "End of the run");
  assert.deepEqual([await position(page), await texts(page, ".stack mark")], ["500 / 500", ["i = 1000"]]);
});

pageTest("a method with no inputs is run again after an edit", async (page) => {
  await open(page, { source: "int f() { return 6 * 7; }" });
  await page.locator(".example").click();
  await returns(page, 42);
  await write(page, "int f() { return 6 * 8; }");
  await returns(page, 48);
  assert.deepEqual(await linesRun(page), ["int f() { return 6 * 8; }"]);
});
