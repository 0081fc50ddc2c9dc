// When things go wrong: a long run, a trap, a missing wasm, a bad draft, no storage.

import assert from "node:assert/strict";
import { examples } from "../../support/core.js";
import { contract, open, pageTest, press, settled, site, source, write } from "./site.js";

/** No input is known to hang or trap the core, so the test patches the worker to do that on a marker word. */
const FAULTS = `self.addEventListener("message", ({ data }) => {
  while (data.source?.includes("HANG"));
  if (data.source?.includes("TRAP")) data.options.toJSON = () => { throw new WebAssembly.RuntimeError("unreachable"); };
});`;

function makeWorkerFaulty(page) {
  return page.context().route(/worker.*\.js$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${FAULTS}\n${await response.text()}` });
  });
}

pageTest("a new edit cancels a long run", async (page) => {
  await makeWorkerFaulty(page);
  await open(page);
  await page.getByLabel("Java source").press("ControlOrMeta+End");
  await page.keyboard.insertText(" // HANG");
  await page.getByText("Still working").waitFor();
  await write(page, "int f() { return 12; }");
  assert.match(await contract(page), /== 12;/);
});

pageTest("after a trap the worker restarts, and the text is kept", async (page) => {
  await makeWorkerFaulty(page);
  await open(page);
  const fetches = site.requests.length;
  await write(page, "int f() { return 1; } // TRAP");
  assert.match(await page.locator(".stale-note").textContent(), /engine stopped \(unreachable\)/);
  assert.equal(await source(page), "int f() { return 1; } // TRAP");
  await write(page, "int f() { return 2; }");
  assert.match(await contract(page), /== 2;/);
  assert.ok(!site.requests.slice(fetches).some((path) => path.endsWith(".wasm")));

  await write(page, "int f() { return 3; } // TRAP");
  await page.reload();
  await settled(page);
  assert.match(await page.locator(".contract").textContent(), /engine stopped/);
  await write(page, "int f() { return 4; }");
  assert.match(await contract(page), /== 4;/, "a draft that traps does not lock the page");
});

pageTest("a wasm that does not load is reported, and is tried again", async (page) => {
  await page.route(/\.wasm$/, (route) => route.fulfill({ status: 503 }), { times: 1 });
  await open(page);
  assert.match(await page.locator(".contract").textContent(), /could not be loaded \(HTTP 503\)/);
  await write(page, "int f() { return 2; }");
  assert.match(await contract(page), /== 2;/);
});

pageTest("a damaged draft is passed over, and one that hung the tab is set aside", async (page) => {
  const openWith = async (items) => {
    await page.goto(`${site.url}teaching.html`);
    await page.evaluate((all) => Object.assign(localStorage, all) && null, items);
    await open(page);
    assert.equal(await source(page), examples.fare.source);
  };
  await openWith({ "farspec.draft": '{"source": 7' });
  const outdated = { source: examples.fare.source, options: { skip: ["a-pass-that-is-gone"] } };
  await openWith({ "farspec.draft": JSON.stringify(outdated) });
  assert.match(await contract(page), /requires member/);
  await openWith({ "farspec.draft": '{"source": "int mine() { return 5; }"}', "farspec.opening": "yes" });
  await press(page, "Open the draft");
  await settled(page);
  assert.match(await contract(page), /== 5;/);
});

pageTest("the page works where storage is forbidden", async (page) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get });
  });
  await open(page);
  await press(page, "Switch between light and dark");
  await write(page, "int f() { return 2; }");
  assert.match(await contract(page), /== 2;/);
});
