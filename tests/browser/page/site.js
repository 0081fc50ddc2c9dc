// One browser and one server for all the page's tests, and helpers for common user actions.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import { encode } from "../../../web/share/link.ts";
import { dist, launch, serve } from "../../support/browser.js";

export const DESKTOP = { width: 1440, height: 900 };
export const PHONE = { width: 360, height: 740 };
export const STAGES = ["Trace", "Raw specification", "Tidy", "FAR", "Contract"];

const browser = await launch();
export const site = await serve(dist, { base: "/course/" });

after(async () => {
  await browser.close();
  site.close();
});

/** A test with a fresh profile. It also fails on a script error or on a request to another origin. */
export function pageTest(name, run, settings = {}) {
  test(name, async () => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({
      viewport: DESKTOP,
      reducedMotion: "reduce",
      permissions,
      ...settings,
    });
    const faults = [];
    const { origin } = new URL(site.url);
    context.setDefaultTimeout(20_000);
    context.on("weberror", (error) => faults.push(error.error().stack));
    context.on(
      "request",
      (request) => new URL(request.url()).origin === origin || faults.push(request.url()),
    );
    try {
      await run(await context.newPage());
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}

/** Opens the page, on a share link if there is a state. */
export async function open(page, state) {
  const fragment = state ? await encode({ options: {}, stage: "trace", step: 0, ...state }) : "";
  await visit(page, site.url + fragment);
}

/** Loads an address afresh, even if only its fragment is new. */
export async function visit(page, address) {
  if (page.url() !== "about:blank") await page.goto("about:blank");
  await page.goto(address);
  await settled(page);
}

export async function settled(page) {
  await page.waitForSelector(".farspec[data-state]:not([data-state=busy])");
}

export function press(page, name) {
  return page.getByRole("button", { name, exact: true }).click();
}

export async function choose(page, group, name) {
  await page.getByRole("radiogroup", { name: group }).getByRole("radio", { name, exact: true }).check();
  await settled(page);
}

export async function chooseExample(page, name) {
  await page.getByLabel("Example", { exact: true }).selectOption(name);
  await settled(page);
}

/** Pastes over the whole text. */
export async function write(page, text) {
  await page.getByLabel("Java source").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await (text ? page.keyboard.insertText(text) : page.keyboard.press("Delete"));
  await settled(page);
}

export function texts(page, selector) {
  return page.locator(selector).allTextContents();
}

export async function contract(page) {
  return (await texts(page, ".jml .line")).join("\n");
}

export async function source(page) {
  return (await texts(page, ".source .cm-line")).join("\n");
}

export async function sentence(page) {
  return page.locator(".sentence").textContent();
}

/** An input of "Try it". */
export function field(page, name) {
  return page.locator(".try").getByLabel(name, { exact: true });
}

/** Waits for an outcome of "Try it". */
export function outcome(page, status, hasText) {
  return page.locator(`.outcome[data-status=${status}]`, { hasText }).waitFor();
}

/** A sentence of the core as it reads on the page. */
export function spoken(text) {
  return text.replaceAll("`", "");
}

/** Presses a button that copies, and returns what it put on the clipboard. */
export async function copied(page, name) {
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await press(page, name);
  return page.evaluate(async () => {
    for (;;) {
      const text = await navigator.clipboard.readText();
      if (text) return text;
      await new Promise(requestAnimationFrame);
    }
  });
}

/** Presses a button that saves a file, and returns the file. */
export async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
}

/** The names of the elements whose boxes overlap, in pairs. */
export function overlaps(page, selector) {
  return page.locator(selector).evaluateAll((elements) => {
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const boxes = elements.map((element) => element.getBoundingClientRect());
    const name = (index) => elements[index].parentElement.textContent;
    return boxes.flatMap((a, i) =>
      boxes.flatMap((b, j) => (i < j && meet(a, b) ? [[name(i), name(j)]] : [])),
    );
  });
}
