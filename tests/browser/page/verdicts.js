// The verdicts on the user's JML: in the editor's gutter, and in "Check my contract".

import assert from "node:assert/strict";
import { examples, obligations } from "../../support/core.js";
import { gutterMarks, pointAtMark } from "../../support/gutter.js";
import { field, open, outcome, PHONE, pageTest, settled, spoken, texts, write } from "./site.js";

const LIFT = { ...examples["check-invariant"], method: "up" };

/** Each method has one obligation that stands in another way, the best first. */
const ALL_FOUR = `class A {
  //@ ensures \\result == 1;
  int proved() { return 1; }
  //@ requires x < 0 && x > 0;
  //@ ensures \\result == 1;
  int conditional(int x) { return 2; }
  //@ ensures \\result > 0;
  int undecided() { return Unknown.size(); }
  //@ ensures \\result == 1;
  int refuted() { return 2; }
}`;

const messageOf = (example, method) =>
  spoken(obligations(example).find(({ obligation }) => obligation.method === method).obligation.message);

pageTest("a clause is proved, or refuted with a counter-example and its path", async (page) => {
  await open(page, examples["check-abs"]);
  assert.deepEqual(await texts(page, ".verdicts .standing"), ["refuted", "proved"]);
  await page.getByRole("button", { name: "Run with x = Integer.MIN_VALUE" }).click();
  await outcome(page, "taken", /MIN_VALUE|-2147483648/);
  assert.equal(await field(page, "x").inputValue(), "Integer.MIN_VALUE");
  assert.match(await page.locator(".following").textContent(), /path 1/);

  await write(page, "int n;\n//@ assignable n;\n//@ ensures \\result > 0;\nint f() { n = 0; return 5; }");
  assert.deepEqual(await texts(page, ".verdicts .standing"), ["proved", "proved"]);
  assert.match(await page.locator(".stronger").textContent(), /stronger|says more/);
  await write(page, "int f() { return 5; }");
  assert.deepEqual([await gutterMarks(page), await texts(page, ".counts li")], [{}, []]);
  assert.match(await page.locator(".check").textContent(), /to have it proved or refuted/);
});

pageTest("each way to stand has a shape of its own, and the worst is listed first", async (page) => {
  await open(page, { source: ALL_FOUR });
  assert.deepEqual(await gutterMarks(page), { 2: "proved", 5: "conditional", 7: "undecided", 9: "refuted" });
  const shapes = await page
    .locator(".verdict-gutter path")
    .evaluateAll((paths) => paths.map((path) => path.getAttribute("d")));
  assert.equal(new Set(shapes).size, 4);
  assert.deepEqual(await texts(page, ".owner"), [
    "A.refuted()",
    "A.undecided()",
    "A.conditional(int)",
    "A.proved()",
  ]);
  assert.deepEqual(await texts(page, ".counts li"), [
    "1 refuted",
    "1 undecided",
    "1 conditionally proved",
    "1 proved",
  ]);
});

pageTest("an invariant's line sums up all methods, and its tooltip has their messages", async (page) => {
  await open(page, LIFT);
  const marks = await gutterMarks(page);
  assert.deepEqual([marks[3], marks[5], marks[9]], ["refuted", "proved", "refuted"]);
  await pointAtMark(page, 3);
  const entries = await texts(page, ".verdict-note li");
  assert.equal(entries.length, obligations(LIFT).length);
  assert.ok(entries[0].endsWith(`refuted in down. ${messageOf(LIFT, "down")}`), entries[0]);
  await page.getByRole("tooltip").hover();
  assert.equal(await page.getByRole("tooltip").count(), 1, "the pointer can rest on the tooltip");
  await page.locator(".contract").hover();
  assert.equal(await page.getByRole("tooltip").count(), 0);
});

pageTest(
  "a tap opens a mark's tooltip, within a phone's screen",
  async (page) => {
    await open(page, LIFT);
    await page.locator(".verdict-gutter .refuted").last().tap();
    await page.getByRole("tooltip").tap({ trial: true });
    const { x, width } = await page.getByRole("tooltip").boundingBox();
    assert.ok(x >= 0 && x + width <= PHONE.width, `${x} + ${width}`);
    await page.getByRole("heading", { name: "farspec" }).tap();
    assert.equal(await page.getByRole("tooltip").count(), 0);
  },
  { viewport: PHONE, hasTouch: true },
);

pageTest("the keyboard reaches each verdict, and a screen reader is told of it", async (page) => {
  await open(page, LIFT);
  await page.locator(".source .cm-announced").evaluate((region) => {
    window.said = [];
    new MutationObserver(() => region.textContent.trim() && window.said.push(region.textContent)).observe(
      region,
      { childList: true },
    );
  });
  const said = () => page.evaluate(() => window.said.at(-1));
  await page.getByLabel("Java source").press("ControlOrMeta+End");
  await page.keyboard.press("Shift+F8");
  await settled(page);
  assert.match(await said(), /^Line 9: 1 refuted\. /);
  assert.ok((await said()).endsWith(messageOf(LIFT, "down")));
  assert.match(await page.getByRole("tooltip").textContent(), /refuted in down/);
  await page.keyboard.press("Escape");
  assert.equal(await page.getByRole("tooltip").count(), 0);
  for (let line = 9; line > 5; line--) await page.keyboard.press("ArrowUp");
  assert.equal(await said(), "Line 5: 1 proved.");
  await page.keyboard.press("F8");
  assert.match(await said(), /^Line 9: /);
});

pageTest("the marks follow the text while it is broken, and change when it is mended", async (page) => {
  await open(page, examples["check-abs"]);
  await page.getByLabel("Java source").press("ControlOrMeta+End");
  await page.keyboard.press("Backspace");
  await page.keyboard.insertText("x +");
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.press("Enter");
  await page.locator("[data-state=stale]").waitFor();
  assert.deepEqual(await gutterMarks(page), { 2: "refuted", 3: "proved" });
  await write(page, `//@ requires x > Integer.MIN_VALUE;\n${examples["check-abs"].source}`);
  assert.deepEqual(await gutterMarks(page), { 2: "proved", 3: "proved" });
});

pageTest("a refuted obligation is listed once, and a click shows its place", async (page) => {
  await open(page, LIFT);
  assert.deepEqual(await texts(page, ".diagnostics li"), []);
  await page
    .getByRole("group", { name: "Lift.down()" })
    .getByRole("button", { name: /line 9/ })
    .click();
  assert.equal(await page.evaluate(() => getSelection().toString()), "down");
});

pageTest("one click picks the method, loads the counter-example and runs it", async (page) => {
  await open(page, LIFT);
  await field(page, "floor").fill("4");
  await outcome(page, "taken");
  await page.getByRole("button", { name: "Run with floor = 0" }).click();
  await page.locator(".broken", { hasText: "0 <= floor" }).waitFor();
  assert.equal(await page.getByLabel("Method").inputValue(), "Lift.down()");
  assert.equal(await field(page, "floor").inputValue(), "0");
  await page.keyboard.press("End");
  assert.match((await texts(page, ".stack mark")).join(), /floor = -1/);
});

pageTest("in a long list what is proved is folded, and stays unfolded through an edit", async (page) => {
  const clauses = [0, 1, 2, 3, 4].map((n) => `//@ ensures \\result > ${n};\n`).join("");
  await open(page, { source: `${clauses}int f() { return 4; }` });
  assert.deepEqual(await texts(page, ".verdicts .standing"), ["refuted"]);
  await page.locator(".verdicts summary", { hasText: "4 proved" }).click();
  await page.locator(".verdicts details li").first().waitFor();
  await write(page, `${clauses}int f() { return 5; }`);
  assert.deepEqual(await texts(page, ".verdicts .standing"), Array(5).fill("proved"));
});
