// A host page on one origin, and dist/ on another as a CDN would serve it.

import assert from "node:assert/strict";
import { after, before } from "node:test";
import { dist, launch, serve } from "../support/browser.js";

/** Filled in before a file's first test. */
export const world = { browser: undefined, cdn: undefined };

before(async () => {
  world.browser = await launch();
  world.cdn = await serve(dist, { base: "/farspec/", headers: { "access-control-allow-origin": "*" } });
});

after(async () => {
  await world.browser.close();
  world.cdn.close();
});

export const SCRIPT = '<script type="module" src="https://example.org/farspec/embed.js"></script>';

/** Puts our CDN in place of the one that the docs make up. */
export function local(text) {
  return text.replaceAll("https://example.org", new URL(world.cdn.url).origin);
}

export function element(code, attributes = "") {
  return `<farspec-playground ${attributes}><pre>${code.replaceAll("<", "&lt;")}</pre></farspec-playground>`;
}

/** Opens a host page with this body. */
export async function host(t, body, { headers, files, ...context } = {}) {
  const head = '<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title>';
  const server = await serve(undefined, { headers, pages: { "index.html": head + local(body), ...files } });
  t.after(server.close);
  return visit(t, server.url, context);
}

/** Opens an address. The test fails if the page throws. */
export async function visit(t, url, context = {}) {
  const page = await world.browser.newPage({ viewport: { width: 1000, height: 900 }, ...context });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  t.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  world.cdn.requests.length = 0;
  await page.goto(url);
  return page;
}

/** Scrolls to a page's or a frame's nth widget, and waits for its result. */
export async function widget(page, nth = 0) {
  const found = page.locator("farspec-playground").nth(nth);
  await found.evaluate((node) => node.scrollIntoView());
  return ready(found);
}

export async function ready(found) {
  await found.locator(".farspec[data-state=ready]").waitFor();
  return found;
}

export async function contractOf(found) {
  await ready(found);
  return (await found.locator(".contract .jml .text").allTextContents()).join("\n");
}

/** Options that are not set are left out. */
export function stateOf(found) {
  return found.evaluate((node) => JSON.parse(JSON.stringify(node.state)));
}

export async function retype(found, code) {
  await found.locator(".source .cm-content").click();
  await found.page().keyboard.press("ControlOrMeta+A");
  await found.page().keyboard.insertText(code);
}
