// "Try it" and "Check my contract".

import assert from "node:assert/strict";
import { examples } from "../../support/core.js";
import { open, pageTest, press, texts, write } from "./site.js";

const outcome = (page, status, hasText) =>
  page.locator(`.outcome[data-status=${status}]`, { hasText }).waitFor();
const field = (page, name) => page.locator(".try").getByLabel(name, { exact: true });

pageTest("typed values light up their path and their case, with the outcome", async (page) => {
  await open(page);
  await field(page, "member").fill("false");
  await field(page, "age").fill("70");
  await outcome(page, "taken", /C3.*6/);
  assert.deepEqual(await texts(page, ".leaf.taken .tag"), ["C3"]);
  assert.deepEqual((await texts(page, ".line.taken")).join().match(/\\result == \d/g), ["\\result == 6"]);
  await press(page, "FAR");
  assert.deepEqual(await texts(page, ".vertex.taken:not(.absent) .name"), ["C3"]);

  await write(page, examples.fare.source.replace("65", "80"));
  await outcome(page, "taken", /C4.*9/);
  await field(page, "age").fill("seventy");
  await outcome(page, "invalid");
  assert.equal(await field(page, "age").getAttribute("aria-invalid"), "true");
  await press(page, "Clear");
  assert.equal(await page.locator(".taken").count(), 0);
});

pageTest("each case's example takes that case", async (page) => {
  await open(page, examples["implicit-exceptions"]);
  const rows = await page.locator(".example").all();
  assert.equal(rows.length, 3);
  for (const [index, row] of rows.entries()) {
    await row.click();
    await outcome(page, "taken", `C${index + 1}`);
  }
});

pageTest("values that the user's precondition rules out are said to be so", async (page) => {
  await open(page, examples.requires);
  await field(page, "hour").fill("24");
  await outcome(page, "excluded");
});

pageTest("a clause is proved, or refuted with a counter-example and its path", async (page) => {
  await open(page, examples["check-abs"]);
  assert.deepEqual(await texts(page, ".verdicts .badge"), ["refuted", "proved"]);
  await page
    .locator(".verdicts")
    .getByRole("button", { name: /x = Integer\.MIN_VALUE/ })
    .click();
  await outcome(page, "taken", /MIN_VALUE|-2147483648/);
  assert.equal(await field(page, "x").inputValue(), "Integer.MIN_VALUE");
  assert.match((await texts(page, ".step-mark")).join(""), /return -x/);

  await write(page, "int n;\n//@ assignable n;\n//@ ensures \\result > 0;\nint f() { n = 0; return 5; }");
  assert.deepEqual(await texts(page, ".verdicts .badge"), ["proved", "proved"]);
  assert.match(await page.locator(".stronger").textContent(), /stronger|says more/);
  await write(page, "//@ ensures \\result > 0;\nint f(Thing t) { return t.size(); }");
  assert.deepEqual(await texts(page, ".verdicts .badge"), ["undecided"]);
});
