import assert from "node:assert/strict";
import { test } from "node:test";
import { assertContractOfCmp, CMP } from "../support/cmp.js";
import { gutterMarks, pointAtMark } from "../support/gutter.js";
import { contractOf, element, host, ready, retype, SCRIPT, stateOf, widget, world } from "./support.js";

const ONE = "int one() { return 1; }";

test("attributes choose the method, the step, the options, the panes and the theme", async (t) => {
  const attributes = `method="cmp" stage="far" step="2" preset="paper" arithmetic="safe"
    panes="source, steps" readonly theme="dark"`;
  const found = await widget(await host(t, SCRIPT + element(`${ONE}\n${CMP}`, attributes)));
  const { method, stage, step, options } = await stateOf(found);
  assert.deepEqual([method, stage, step], ["cmp(int, int)", "far", 1]);
  assert.deepEqual(options, { preset: "paper", arithmetic: "safe" });
  assert.equal(await found.locator(".pane.contract").count(), 0);
  assert.equal(
    await found.locator(".farspec").evaluate((node) => getComputedStyle(node).colorScheme),
    "dark",
  );
  await retype(found, ONE);
  assert.equal((await stateOf(found)).source, `${ONE}\n${CMP}`);
});

test("a reader edits, opens the text in the full playground, and resets", async (t) => {
  const page = await host(t, SCRIPT + element(CMP, 'stage="raw"'));
  const found = await widget(page);
  const link = found.getByRole("link", { name: "Open in playground" });
  await found.locator("a[href]").waitFor();
  const before = await link.getAttribute("href");
  await retype(found, ONE);
  assert.match(await contractOf(found), /ensures \\result == 1;/);
  await found.locator(`a[href]:not([href="${before}"])`).waitFor();

  const [full] = await Promise.all([page.context().waitForEvent("page"), link.click()]);
  await ready(full);
  assert.ok(full.url().startsWith(world.cdn.url));
  assert.equal(await full.locator(".source .cm-content").textContent(), ONE);
  await full.close();

  await found.getByRole("button", { name: "Trace" }).click();
  await found.getByRole("button", { name: "Reset" }).click();
  assertContractOfCmp(await contractOf(found));
  assert.equal((await stateOf(found)).stage, "raw");
});

test("a widget marks verdicts, and names a refuted one once, with or without the check pane", async (t) => {
  const code = "//@ ensures \\result > x;\nint next(int x) { return x + 1; }";
  const page = await host(t, SCRIPT + element(code, "readonly") + element(code, 'panes="source try check"'));
  const plain = await widget(page, 0);
  assert.deepEqual(await gutterMarks(plain), { 1: "refuted" });
  assert.equal(await plain.locator(".diagnostics .warning").count(), 1);
  await pointAtMark(plain, 1);
  await plain.getByRole("tooltip").hover();
  assert.match(await plain.getByRole("tooltip").textContent(), /refuted in next.*Integer\.MAX_VALUE/);

  const full = await widget(page, 1);
  assert.equal(await full.locator(".diagnostics .warning").count(), 0);
  await full.getByRole("button", { name: "Run with x = Integer.MAX_VALUE" }).click();
  assert.match(await full.locator(".outcome[data-status]").textContent(), /Returns Integer\.MIN_VALUE/);
});

test("20 widgets share one wasm and one worker, loaded only when one is near", async (t) => {
  const widgets = Array.from({ length: 20 }, (_, n) => element(`int f() { return ${n}; }`));
  const page = await host(t, `${SCRIPT}<div style="height: 3000px"></div>${widgets.join("")}`);
  const fetched = (pattern) => world.cdn.requests.filter((path) => pattern.test(path)).length;
  await page.evaluate(() => customElements.whenDefined("farspec-playground"));
  await page.waitForLoadState("networkidle");
  assert.equal(fetched(/\.wasm$|widget/), 0);
  assert.equal(page.workers().length, 0);

  for (const n of widgets.keys()) {
    assert.match(await contractOf(await widget(page, n)), new RegExp(`result == ${n};`));
  }
  assert.equal(fetched(/\.wasm$/), 1);
  assert.equal(page.workers().length, 1);
});

test("the host's address, storage, focus, scroll and styles are left alone", async (t) => {
  const long = `${"\n// filler".repeat(60)}\n${CMP}`;
  const body = `<p class="title button">Text</p><input><div style="height: 1100px"></div>${element(long, 'step="3"')}`;
  const page = await host(t, body);
  await page.locator("input").focus();
  await page.evaluate(() => scrollTo(0, 30));
  const observe = () =>
    page.evaluate(() => ({
      address: [location.href, history.length],
      storage: [localStorage.length, sessionStorage.length, document.cookie],
      sheets: [document.styleSheets.length, document.adoptedStyleSheets.length],
      weight: getComputedStyle(document.querySelector("p")).fontWeight,
      focus: document.activeElement.localName,
      scroll: scrollY,
    }));
  const before = await observe();
  await page.addScriptTag({ type: "module", url: `${world.cdn.url}embed.js` });
  const found = await ready(page.locator("farspec-playground"));
  await found.getByRole("button", { name: "Step forward" }).dispatchEvent("click");
  await found.evaluate((node) => node.reset());
  await ready(found);
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  assert.deepEqual(await observe(), before);
});

test("the host's styles do not reach in, but its colour scheme does", async (t) => {
  const style = "<style>body { color-scheme: dark; letter-spacing: 9px } button { display: none }</style>";
  const found = await widget(await host(t, style + SCRIPT + element(CMP)));
  const inside = await found.locator(".farspec").evaluate((node) => {
    const { colorScheme, letterSpacing } = getComputedStyle(node);
    return [colorScheme, letterSpacing];
  });
  assert.deepEqual(inside, ["dark", "normal"]);
  assert.ok(await found.getByRole("button", { name: "Reset" }).isVisible());
});

test("an element keeps the reader's text when it is moved, and starts anew on a new attribute", async (t) => {
  const found = await widget(await host(t, SCRIPT + element(CMP)));
  await retype(found, ONE);
  await found.evaluate((node) => {
    document.body.prepend(node);
    node.setAttribute("theme", "dark");
  });
  assert.equal((await stateOf(await ready(found))).source, ONE);
  await found.evaluate((node) => node.setAttribute("stage", "tidy"));
  const { source, stage } = await stateOf(await ready(found));
  assert.deepEqual([source, stage], [CMP, "tidy"]);
});

test("an author's mistakes are named", async (t) => {
  const mistakes = [
    element(CMP, 'stage="fra" step="0" panes="source graph" playground="mailto:a"'),
    "<farspec-playground>int f(List<String> list) { return 0; }</farspec-playground>",
    element(ONE, 'src="Missing.java"'),
  ];
  const page = await host(t, SCRIPT + mistakes.join(""), { viewport: { width: 1000, height: 3000 } });
  const [attributes, markup, missing] = await page.locator("farspec-playground").all();
  const complaint = (found) => found.locator(".complaint").textContent();
  assert.match(
    await complaint(attributes),
    /^stage: "fra" is none of trace, .*\nstep: "0" .*\npanes: "graph" /,
  );
  assert.equal(await attributes.locator("a").count(), 0);
  assert.match(await complaint(markup), /took <string> in this code for a tag/);
  assert.match(await complaint(missing), /Missing\.java could not be fetched \(HTTP 404\)/);
  assert.ok(await missing.locator("pre").isVisible());
});

test("code blocks are found in what highlighters write, also when they come later", async (t) => {
  const page = await host(t, `${SCRIPT}<main class="farspec"><p>Text</p><pre>plain</pre></main>`);
  await page.evaluate(() => customElements.whenDefined("farspec-playground"));
  const blocks = [
    `<div class="farspec highlight" data-stage="raw"><table><tr><td class="linenos"><pre>1</pre></td>
       <td><pre><span></span><code><span>int</span> one() {\n  return 1; }\n</code></pre></td></tr></table></div>`,
    `<pre><code><span>// farspec: stage=raw<br></span><span>int one() {<br></span>  return 1; }</code><button>Copy</button></pre>`,
    `<pre class="farspec" data-stage="raw">\n    int one() {\n      return 1; }\n  </pre>`,
  ];
  await page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), blocks.join(""));
  for (const n of blocks.keys()) {
    const { source, stage } = await stateOf(await widget(page, n));
    assert.deepEqual([source, stage], ["int one() {\n  return 1; }", "raw"]);
  }
  assert.equal(await page.locator("farspec-playground").count(), blocks.length);
});
