// Runs the snippets of docs/embedding.md.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { mkdocs } from "../../scripts/lib/tools.ts";
import { ATTRIBUTES } from "../../web/embed/settings.ts";
import { serve } from "../support/browser.js";
import { assertContractOfCmp, CMP } from "../support/cmp.js";
import { docsPage, snippets } from "../support/docs.js";
import { folderWith, runIn } from "../support/folders.js";
import { contractOf, element, host, local, SCRIPT, stateOf, visit, widget } from "./support.js";

const files = { "Compare.java": `class Compare {\nvoid first() {}\n${CMP}\n}` };

for (const [n, html] of snippets("embedding.md", "html").entries()) {
  test(`HTML snippet ${n + 1} shows the contract of cmp`, async (t) => {
    const page = await host(t, html, { files });
    const place = html.includes("<iframe") ? page.frameLocator("iframe") : page;
    assertContractOfCmp(await contractOf(await widget(place)));
  });
}

test("the table lists every attribute", () => {
  const listed = docsPage("embedding.md").match(/(?<=^\| `)\w+(?=` \|)/gm);
  assert.deepEqual(listed.sort(), ATTRIBUTES.toSorted());
});

test("the documented policy is enough", async (t) => {
  const policy = `default-src 'none'; ${local(snippets("embedding.md", "csp")[0]).replaceAll("\n", " ")}`;
  const body = SCRIPT + element(CMP, 'preset="paper" panes="source steps contract try check options"');
  const page = await host(t, body, { headers: { "content-security-policy": policy } });
  const found = await widget(page);
  assertContractOfCmp(await contractOf(found));
  for (const tab of await found.locator(".transport .tab").all()) await tab.click();
  await found.locator(".source .cm-content").press("ControlOrMeta+End");
  await page.keyboard.insertText(" int f() { return 1 }");
  await found.locator(".cm-lintRange, .cm-lintPoint").first().waitFor({ state: "attached" });
  const messages = (await page.consoleMessages()).map((message) => message.text());
  assert.deepEqual(
    messages.filter((text) => /Content.Security.Policy/.test(text)),
    [],
  );
});

test("under a policy that forbids the wasm, the widget says so", async (t) => {
  const headers = { "content-security-policy": local("script-src https://example.org; worker-src blob:") };
  const page = await host(t, SCRIPT + element(CMP), { headers });
  assert.match(
    await page.locator(".contract .empty", { hasText: "engine" }).textContent(),
    /could not be loaded/,
  );
});

test("a MkDocs site", async (t) => {
  const project = folderWith({
    "mkdocs.yml": `site_name: Course\ntheme: { name: mkdocs, highlightjs: false }\n${local(snippets("embedding.md", "yaml")[0])}`,
    "docs/index.md": `# Lesson\n\n${snippets("embedding.md", "markdown")[0]}\n\`\`\`java\nint unmarked;\n\`\`\`\n`,
  });
  runIn(project, [mkdocs(), "build", "--strict"]);
  const site = await serve(join(project, "site"));
  t.after(site.close);

  await t.test("steps through FAR with the widget from another origin", async (t) => {
    const found = await widget(await visit(t, site.url));
    assert.equal((await stateOf(found)).source, CMP);
    const sentences = [];
    while ((await stateOf(found)).stage === "far") {
      assert.equal((await stateOf(found)).step, sentences.length);
      assert.ok(await found.locator(".stage[data-stage=far] svg.drawing").isVisible());
      sentences.push(await found.locator(".sentence").textContent());
      await found.getByRole("button", { name: "Step forward" }).click();
    }
    assert.ok(
      sentences.some((sentence) => /!\(a < b\)|a >= b/.test(sentence)),
      sentences.join("\n"),
    );
    assert.equal((await contractOf(found)).match(/requires (!\(a < b\)|a >= b);/g).length, 1);
  });

  await t.test("upgrades each kind of mark, and nothing else", async (t) => {
    const page = await visit(t, site.url);
    assert.match(await contractOf(await widget(page, 1)), /\\result == /);
    const third = await widget(page, 2);
    assert.match((await stateOf(third)).source, /List<String> list/);
    assert.equal(await third.locator(".stepper").count(), 0);
    assert.equal(await page.locator("farspec-playground").count(), 3);
  });

  await t.test("reads as code without JavaScript", async (t) => {
    const page = await visit(t, site.url, { javaScriptEnabled: false });
    assert.ok((await page.locator("pre").first().innerText()).includes(CMP));
  });
});
