// From the text to the contract: typing, copying, picking a method, errors and options.

import assert from "node:assert/strict";
import { examples, explain } from "../../support/core.js";
import {
  choose,
  chooseExample,
  contract,
  copied,
  open,
  pageTest,
  press,
  settled,
  source,
  texts,
  write,
} from "./site.js";

pageTest("a typed method's contract goes to the clipboard", async (page) => {
  await open(page);
  await write(page, "");
  assert.equal(await page.getByRole("button", { name: "Copy JML" }).isDisabled(), true);
  await page.keyboard.type("int low(int x) { return x & 7; }");
  await settled(page);
  const jml = await copied(page, "Copy JML");
  assert.match(jml, /^\/\*@ .*ensures \\result == \(x & 7\);.*@\*\/$/s);
  assert.equal(await contract(page), jml);
  assert.match(
    await copied(page, "Copy annotated source"),
    /@\*\/\s.*pure.*int low\(int x\) \{ return x & 7; \}/s,
  );
});

pageTest("every example opens with its line and the core's contract", async (page) => {
  await open(page);
  assert.equal(await source(page), examples.fare.source);
  for (const example of Object.values(examples)) {
    await chooseExample(page, example.name);
    assert.equal(await contract(page), explain(example).method.contract, example.name);
    assert.ok((await page.locator(".lesson").textContent()).endsWith(example.notice.replaceAll("`", "")));
  }
});

pageTest("the picker and the cursor choose the method", async (page) => {
  await open(page, { source: "class A {\n  int one() { return 1; }\n  int two() { return 2; }\n}" });
  assert.deepEqual(await texts(page, ".picker option"), ["A.one()", "A.two()"]);
  await page.getByLabel("Method").selectOption("A.two()");
  await settled(page);
  assert.match(await contract(page), /\\result == 2;/);
  await page.locator(".source .cm-line").nth(1).getByText("return").click();
  await page.locator(".jml", { hasText: "== 1;" }).waitFor();
  assert.equal(await page.getByLabel("Method").inputValue(), "A.one()");
});

pageTest("broken text is underlined, and the last good result stays as stale", async (page) => {
  await open(page, { source: "int f(int x) {\n  return x;\n}" });
  const good = await contract(page);
  await write(page, "int f(int x) {\n  return x + nothing(;\n}");
  assert.equal(await contract(page), good);
  assert.match(await page.locator(".stale-note").textContent(), /^Stale/);
  assert.match((await texts(page, ".diagnostics .error"))[0], /line 2/);
  await page
    .locator(".cm-line:nth-child(2) :is(.cm-lintRange-error, .cm-lintPoint-error)")
    .first()
    .waitFor({ state: "attached" });
  await write(page, "int f(int x) {\n  return 4;\n}");
  assert.match(await contract(page), /== 4;/);
  assert.deepEqual(await texts(page, ".stale-note, .diagnostics"), ["", ""]);
});

pageTest("one broken method does not cost the others their contracts", async (page) => {
  await open(page, { source: "class A {\n  int one() { return 1; }\n  int two() { return 2 +; }\n}" });
  assert.match(await contract(page), /\\result == 1;/);
  assert.deepEqual(await texts(page, ".picker option"), ["A.one()", "A.two() · error"]);
});

pageTest("Java and JML are highlighted", async (page) => {
  await open(page, examples["check-abs"]);
  assert.deepEqual(await texts(page, ".source .tok-clause"), ["ensures", "ensures"]);
  assert.deepEqual(await texts(page, ".source .tok-keyword"), ["if", "return", "return"]);
  const colour = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((element) => getComputedStyle(element.lastElementChild ?? element).color);
  assert.notEqual(await colour(".source .tok-clause"), await colour(".source .tok-frame"));
});

pageTest("the preset and each option apply at once", async (page) => {
  const changes = [
    [examples.cmp, "Preset", "Concise", {}],
    [examples.midpoint, "Arithmetic", "Safe math", { arithmetic: "safe" }],
    [examples.fare, "FAR mode", "Off", { far: "off" }],
    [examples["three-rounds"], "FAR mode", "As published", { far: "paper" }],
  ];
  await open(page);
  for (const [example, group, name, options] of changes) {
    await chooseExample(page, example.name);
    const before = await contract(page);
    if (group === "FAR mode") await press(page, "Options");
    await choose(page, group, name);
    assert.notEqual(await contract(page), before, name);
    assert.equal(await contract(page), explain({ ...example, options }).method.contract);
    await page.keyboard.press("Escape");
  }
  assert.equal(await page.locator(".popup").isVisible(), false);
});

pageTest("markup in a literal, a comment or a link stays text", async (page) => {
  const markup = "<img src=x onerror=alert(1)>";
  const text = `// ${markup}\nString f(boolean b) {\n  String s = "${markup}";\n  return b ? s : "</svg><b>";\n}`;
  await open(page, { source: text, method: markup, options: { skip: [markup], preset: markup } });
  assert.ok((await contract(page)).includes(markup));
  do {
    assert.equal(await page.locator("img[src=x], .stage svg b").count(), 0);
    await page.keyboard.press("ArrowRight");
  } while ((await page.locator(".stage").getAttribute("data-stage")) !== "contract");
  assert.equal(await page.locator("img[src=x]").count(), 0);
});

pageTest("highlights stay right after emoji and accents", async (page) => {
  const text = "// 🎉👩‍🔬 déjà vu\r\nint größe(int é) {\r\n  /* 😀😀 */ int ü = é; return ü;\r\n}";
  await open(page, { source: text, step: 1 });
  assert.match((await texts(page, ".step-mark")).join(""), /^(int )?ü = é;?$/);
  await press(page, "Step forward");
  assert.match((await texts(page, ".step-mark")).join(""), /^return ü;?$/);
});

pageTest("a 2,000-line file is answered, and takes typing while it is inferred", async (page) => {
  const method = (n) => `  int m${n}(int x) {\n    if (x > ${n}) return 1;\n    return 0;\n  }\n`;
  await open(page, {
    source: `class Long {\n${Array.from({ length: 500 }, (_, n) => method(n)).join("")}}`,
    method: "m499",
  });
  assert.equal(await page.locator(".picker option").count(), 500);
  assert.match(await contract(page), /x > 499/);
  await page.locator(".source .cm-line", { hasText: "x > 499" }).click();
  await page.keyboard.press("End");
  await page.keyboard.type(" if (x == -7) return 77;");
  await settled(page);
  assert.match(await contract(page), /\\result == 77;/);
});
