// What the "Embed" button writes. Authors have pasted the files of v1/ into their pages, so those never change.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { scriptSnippet } from "../../web/embed/snippets.ts";
import { encode } from "../../web/share/link.ts";
import { assertContractOfCmp } from "../support/cmp.js";
import { contractOf, host, ready, stateOf, visit, widget, world } from "./support.js";

const fixed = (name) => readFileSync(new URL(`v1/${name}`, import.meta.url), "utf8");
const { state, look } = JSON.parse(fixed("example.json"));

async function assertShowsExample(page, html) {
  const found = await widget(html.startsWith("<iframe") ? page.frameLocator("iframe") : page);
  assert.deepEqual(await stateOf(found), state);
  assertContractOfCmp(await contractOf(found));
  assert.equal(await found.locator(".farspec").getAttribute("data-theme"), "dark");
  assert.equal(await found.locator(".pane.try").count(), 1);
  assert.notEqual(await found.getAttribute("readonly"), null);
}

for (const name of ["script.html", "iframe.html"]) {
  test(`${name} of version 1 still opens its example`, async (t) => {
    await assertShowsExample(await host(t, fixed(name)), fixed(name));
  });
}

test('both snippets of the "Embed" button open what was on screen', async (t) => {
  const permissions = ["clipboard-read", "clipboard-write"];
  const page = await ready(await visit(t, world.cdn.url + (await encode(state)), { permissions }));
  await page.getByRole("button", { name: "Embed" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Try it").check();
  await dialog.getByLabel("Read-only").check();
  await dialog.getByLabel("Theme").selectOption("dark");
  await page.waitForFunction(() =>
    [...document.querySelectorAll("dialog textarea")].every((box) => box.value.includes("dark")),
  );
  for (const name of ["Copy script", "Copy iframe"]) {
    await page.bringToFront();
    await dialog.getByRole("button", { name }).click();
    const html = await page.evaluate(() => navigator.clipboard.readText());
    assert.ok(html.startsWith(name.replace("Copy ", "<")));
    await assertShowsExample(await host(t, html), html);
  }
});

test("the script snippet has no empty line, at which Markdown would end it", () => {
  assert.match(state.source, /\n\n/);
  assert.doesNotMatch(scriptSnippet(state, look, world.cdn.url), /\n\s*\n/);
});

test("without JavaScript the script snippet reads as code", async (t) => {
  const page = await host(t, fixed("script.html"), { javaScriptEnabled: false });
  assert.equal(await page.locator("pre").innerText(), state.source);
});

test("the iframe works in a sandbox, on a page that allows no script", async (t) => {
  const html = fixed("iframe.html").replace("<iframe", '<iframe sandbox="allow-scripts"');
  const headers = { "content-security-policy": "script-src 'none'" };
  await assertShowsExample(await host(t, html, { headers }), html);
});

test("a frame whose link is cut, damaged, missing or too new says so", async (t) => {
  const link = await encode(state);
  const cases = [
    [link.slice(0, -9), /cut short or damaged/],
    [`${link.slice(0, 40)}AAAA${link.slice(44)}`, /cut short or damaged/],
    ["", /holds no example/],
    [link.replace("v1", "v2"), /format version 2/],
  ];
  for (const [fragment, message] of cases) {
    const page = await visit(t, `${world.cdn.url}embed.html${fragment}`);
    assert.match(await page.getByRole("alert").textContent(), message);
  }
});
