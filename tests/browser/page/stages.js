// The trace, the raw specification, the tidy passes and the contract, and the links between them.

import assert from "node:assert/strict";
import { examples, explain } from "../../support/core.js";
import { chooseExample, contract, open, overlaps, pageTest, press, settled, spoken, texts } from "./site.js";

const stepOf = (example, wanted) => explain(example).trace.nodes.findIndex(wanted);
const joined = async (page, selector) => (await texts(page, selector)).join("");

pageTest("a trace step marks its source, and shows its rule, store and path condition", async (page) => {
  const step = stepOf(examples.cmp, ({ kind }) => kind === "assign");
  await open(page, { ...examples.cmp, step });
  assert.match(await joined(page, ".step-mark"), /c = a/);
  assert.equal(await joined(page, ".filled"), explain(examples.cmp).trace.nodes[step].rule.filled);
  assert.deepEqual(await texts(page, ".passive mark"), ["c₁ = a₀"]);
  assert.deepEqual(await texts(page, ".store mark"), ["c ↦ a₀"]);
  assert.equal(await page.locator(".node:not(.future)").count(), step + 1);
  await press(page, "Step forward");
  assert.equal(await page.locator(".node:not(.future)").count(), step + 2);
  assert.match(await joined(page, ".condition mark"), /< b₀/);
  assert.deepEqual(await texts(page, ".store mark"), []);
});

pageTest("a dead branch says why, and calls, throws and loops have their steps", async (page) => {
  const goTo = async (name, kind) => {
    await chooseExample(page, name);
    const step = stepOf(examples[name], (node) => node.kind === kind);
    await page.getByLabel("Timeline").fill(String(step + 1));
    assert.equal(await page.locator(`.node.current.kind-${kind}`).count(), 1);
    assert.deepEqual(await overlaps(page, ".node rect"), []);
  };
  await open(page);
  await goTo("dead-branch", "dead");
  assert.match(await page.locator(".stepper").textContent(), /contradict|cannot|no input/i);
  assert.match(await joined(page, ".remark"), /10/);
  await goTo("unknown-call", "call");
  await goTo("account", "throw");
  await goTo("catch", "catch");
  const parts = { "loop-entry": "Entry", "loop-iteration": "One arbitrary iteration", "loop-exit": "Exit" };
  for (const [kind, title] of Object.entries(parts)) {
    await goTo("loop-given", kind);
    assert.deepEqual(await texts(page, ".loop-parts [aria-current]"), [title]);
    assert.match(await joined(page, ".invariants"), /r == 2 \* i.*line 5/);
  }
});

pageTest("past the path budget, joins are drawn below their arms", async (page) => {
  const tests = Array.from({ length: 14 }, (_, n) => `  if (x${n}) r += ${2 ** n};\n`).join("");
  const source = `int f(${Array.from({ length: 14 }, (_, n) => `boolean x${n}`)}) {\n  int r = 0;\n${tests}  return r;\n}`;
  const { nodes, truncated } = explain({ source }).trace;
  await open(page, { source });
  assert.ok(nodes.some(({ kind }) => kind === "join"));
  assert.equal(await page.locator(".edge").count(), nodes.flatMap(({ parents }) => parents).length);
  assert.deepEqual(await overlaps(page, ".node rect"), []);
  assert.equal(await joined(page, ".trace .banner"), spoken(truncated ?? ""));
});

pageTest("a click on a leaf follows that one path", async (page) => {
  await open(page);
  await page.getByRole("button", { name: /Follow path 4/ }).click();
  const labels = [];
  for (let step = 0; step < 4; step++) {
    labels.push(await joined(page, ".node.current title"));
    await press(page, "Step back");
  }
  assert.match(labels.join(" | "), /^return.* \| price = 9 \| .*65.* \| !member$/);
  assert.ok((await page.locator(".node.aside").count()) > 0);
  await page.getByRole("button", { name: /Show all paths/ }).click();
  assert.equal(await page.locator(".node.aside").count(), 0);
});

pageTest("the raw specification has the locals, and a tidy pass shows them go", async (page) => {
  await open(page, { ...examples.cmp, stage: "raw" });
  assert.equal(await page.locator(".raw .case").count(), 3);
  assert.match(await joined(page, ".raw .case"), /c₁/);
  await press(page, "Tidy");
  assert.match(await joined(page, ".comparison del"), /c₁/);
  assert.doesNotMatch(await joined(page, ".comparison ins"), /c₁/);
  assert.notEqual(await joined(page, ".comparison .reason"), "");
});

pageTest("a tidy pass can be switched off and on again", async (page) => {
  const example = { ...examples.cmp, options: {} };
  const { tidy, method } = explain(example);
  const without = ({ name }) => explain({ ...example, options: { skip: [name] } }).method.contract;
  const pass = tidy.find((each) => each.optional && without(each) !== method.contract);
  await open(page, { ...example, stage: "tidy" });
  const box = page.locator(".tidy").getByRole("checkbox", { name: pass.title });
  await box.press("Space");
  await settled(page);
  assert.equal(await contract(page), without(pass));
  await page.keyboard.press("Space");
  await settled(page);
  assert.equal(await contract(page), method.contract);
});

pageTest("the contract stage gives sizes, the status, and reasons that lead to their line", async (page) => {
  const { raw, tidied, factored } = explain(examples["unknown-call"]).contract;
  await open(page, { ...examples["unknown-call"], stage: "contract" });
  const figures = [raw, tidied, factored].flatMap(({ lines, nesting }) => [`${lines}`, `${nesting}`]);
  assert.deepEqual(await texts(page, ".sizes td"), figures);
  assert.match(await joined(page, ".verdict"), /^partial/);
  assert.match(await joined(page, ".annotated"), /assignable \\everything/);
  await page.locator(".summary").getByRole("button", { name: "line 7" }).first().click();
  assert.match(await page.evaluate(() => getSelection().toString()), /open\(\)/);
});

pageTest("a clause, a vertex, a path and a source line light each other up", async (page) => {
  await open(page, { ...examples.fare, stage: "far" });
  const lit = async () => ({
    result: (await joined(page, ".line.lit")).match(/\\result == \d+/g),
    source: (await joined(page, ".linked-mark")).match(/price = \d/g),
  });
  const third = { result: ["\\result == 6"], source: ["price = 6"] };
  const litVertices = () => texts(page, ".vertex.lit:not(.absent) .name");
  await page.locator(".vertex[data-name=C3] .name").hover();
  assert.deepEqual(await lit(), third);
  await page.locator(".line", { hasText: "== 9" }).hover();
  assert.deepEqual(await litVertices(), ["C4"]);
  await page.locator(".source .cm-line", { hasText: "price = 5" }).hover();
  assert.deepEqual(await litVertices(), ["C2"]);
  assert.deepEqual((await lit()).result, ["\\result == 5"]);
  await press(page, "Trace");
  assert.deepEqual(await lit(), { result: null, source: null });
  await page.getByRole("button", { name: /Follow path 3/ }).hover();
  assert.deepEqual(await lit(), third);
});

pageTest("a case has one colour from the trace to the contract", async (page) => {
  await open(page, { ...examples.fare, stage: "raw" });
  const colours = (selector, property) =>
    page
      .locator(selector)
      .evaluateAll((all, name) => all.map((each) => getComputedStyle(each)[name]), property);
  const raw = await colours(".raw .case", "borderLeftColor");
  assert.equal(new Set(raw).size, 4);
  assert.deepEqual(await colours(".line:has(.chip)", "borderLeftColor"), raw);
  await press(page, "FAR");
  assert.deepEqual((await colours(".vertex[data-name^=C] .face", "stroke")).toReversed(), raw);
  await press(page, "Trace");
  await page.getByLabel("Timeline").fill(String(explain(examples.fare).trace.nodes.length));
  assert.deepEqual((await colours(".leaf rect", "stroke")).slice(0, 3), raw.slice(0, 3));
});
