// The inputs of "Try it", and the path and the case that they take.

import assert from "node:assert/strict";
import { examples } from "../../support/core.js";
import { field, open, outcome, pageTest, press, texts, write } from "./site.js";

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
