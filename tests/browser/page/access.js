// Accessibility, the themes, the phone layout and the download size.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { dist } from "../../support/browser.js";
import { examples } from "../../support/core.js";
import { pointAtMark } from "../../support/gutter.js";
import {
  chooseExample,
  DESKTOP,
  open,
  PHONE,
  pageTest,
  press,
  STAGES,
  settled,
  site,
  write,
} from "./site.js";

async function assertAccessible(page, where, context = "html") {
  const { violations } = await page.evaluate(
    (part) => axe.run(part, { resultTypes: ["violations"] }),
    context,
  );
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.deepEqual(
    serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${where}: ${id}: ${html}`)),
    [],
  );
}

for (const colorScheme of ["light", "dark"]) {
  pageTest(
    `axe-core finds nothing serious in the ${colorScheme} theme`,
    async (page) => {
      await open(page, { ...examples["check-abs"], step: 2 });
      await page.evaluate(axe.source);
      await page.locator(".counterexample").click();
      await press(page, "End of the run");
      await pointAtMark(page, 1);
      await assertAccessible(page, "Trace");
      for (const stage of STAGES.slice(1)) {
        await press(page, stage);
        await assertAccessible(page, stage, ".stepper");
      }
      await write(page, "int f( {");
      await press(page, "Options");
      await assertAccessible(page, "a stale result and the options");
      await press(page, "Help");
      await assertAccessible(page, "Help", "dialog");
    },
    { colorScheme },
  );
}

pageTest(
  "the theme follows the system until it is switched, and is remembered",
  async (page) => {
    const isDark = () =>
      page
        .locator(".farspec")
        .evaluate((root) => Number(/\d+/.exec(getComputedStyle(root).backgroundColor)) < 60);
    await open(page);
    assert.equal(await isDark(), true);
    await press(page, "Switch between light and dark");
    assert.equal(await isDark(), false);
    await page.reload();
    await settled(page);
    assert.equal(await isDark(), false);
  },
  { colorScheme: "dark" },
);

pageTest("Tab reaches every control and leaves the editor, and keys work them", async (page) => {
  await open(page);
  const missed = () =>
    page.evaluate(() => [...window.waiting].map((element) => element.outerHTML.slice(0, 80)));
  const count = await page.evaluate(() => {
    const controls = document.querySelectorAll(
      "button, select, input:not([type=radio]), :checked[type=radio], [role=button], .cm-content",
    );
    window.waiting = new Set([...controls].filter((control) => control.checkVisibility()));
    addEventListener("focusin", ({ target }) => window.waiting.delete(target));
    return window.waiting.size;
  });
  for (let presses = 0; presses < count + 10; presses++) await page.keyboard.press("Tab");
  assert.deepEqual(await missed(), []);
  await page.getByRole("button", { name: /Follow path 2/ }).press("Enter");
  assert.match(await page.locator(".following").textContent(), /path 2/);
  const width = async () => (await page.locator(".source").boundingBox()).width;
  const before = await width();
  await page.getByRole("separator", { name: "Width of the source" }).press("ArrowRight");
  assert.ok((await width()) > before);
});

/** What sticks out sideways from the window or from its own box, and drawings that are cut off. */
function clipped(page) {
  return page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    const boxes = document.querySelectorAll(
      "html, .pane, .scroll, .tabs, .controls, .bar, .button:not(.bar *), .tab",
    );
    const wide = [...boxes].filter((box) => box.scrollWidth > box.clientWidth + 1);
    const cut = [...document.querySelectorAll(".drawing")].filter((drawing) => {
      const [outer, inner] = [drawing, drawing.firstChild].map((each) => each.getBoundingClientRect());
      return (
        inner.left < outer.left ||
        inner.right > outer.right ||
        inner.top < outer.top ||
        inner.bottom > outer.bottom
      );
    });
    return [...wide, ...cut].map((element) => element.getAttribute("class") ?? element.localName);
  });
}

for (const viewport of [DESKTOP, { width: 1024, height: 768 }, PHONE]) {
  pageTest(
    `no stage is clipped at ${viewport.width}×${viewport.height}`,
    async (page) => {
      await open(page);
      for (const name of ["fare", "cmp"]) {
        await chooseExample(page, name);
        for (const stage of STAGES) {
          await press(page, stage);
          assert.deepEqual(await clipped(page), [], `${name}, ${stage}`);
        }
      }
      await chooseExample(page, "check-invariant");
      await page.locator(".counterexample").click();
      await press(page, "End of the run");
      assert.deepEqual(await clipped(page), [], "a run");
    },
    { viewport },
  );
}

pageTest("the first load is under 300 KB gzipped without the wasm", async (page) => {
  const before = site.requests.length;
  await open(page);
  await page.evaluate(() => document.fonts.ready);
  const files = site.requests.slice(before).map((path) => path.replace("/course/", "") || "index.html");
  const sizes = files
    .filter((file) => !file.endsWith(".wasm"))
    .map((file) => gzipSync(readFileSync(join(dist, file))).length);
  const total = sizes.reduce((sum, size) => sum + size);
  assert.ok(sizes.length >= 3 && total < 300_000, `${total} bytes`);
});
