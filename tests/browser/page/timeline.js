// The one timeline: its buttons, keys, scrubber and speed.

import assert from "node:assert/strict";
import { stepsOf } from "../../../web/story/timeline.ts";
import { examples, explain } from "../../support/core.js";
import { open, pageTest, press, STAGES, sentence, spoken } from "./site.js";

/** Goes to a step with the scrubber, and describes all that the stage then shows. */
function snapshots(page, order) {
  return page.evaluate((indices) => {
    const describe = (node) =>
      node.attributes
        ? [
            node.localName,
            [...node.attributes].map(({ name, value }) => `${name}=${value.split(" ").sort()}`).sort(),
            [...node.childNodes].map(describe),
          ]
        : node.textContent;
    const scrubber = document.querySelector(".scrubber input");
    const shown = {};
    for (const index of indices) {
      scrubber.value = index + 1;
      scrubber.dispatchEvent(new Event("input"));
      const parts = document.querySelectorAll(
        ".sentence > *, .layer, .details, .raw, .comparison, .pseudocode, .summary",
      );
      shown[index] = JSON.stringify([...parts].map((part) => [...part.childNodes].map(describe)));
    }
    return shown;
  }, order);
}

pageTest("stepping forward reads out the core's sentences through all five stages", async (page) => {
  const steps = stepsOf(explain(examples.fare));
  await open(page);
  assert.equal(await page.getByRole("button", { name: "Step back" }).isDisabled(), true);
  const stages = new Set();
  for (const step of steps) {
    assert.equal(await sentence(page), spoken(step.sentence));
    assert.match(step.sentence, /\S.*\.$/);
    stages.add(await page.locator(".tab[aria-current]").getAttribute("aria-label"));
    await page.keyboard.press("ArrowRight");
  }
  assert.deepEqual([...stages], STAGES);
  assert.equal(await page.getByRole("button", { name: "Step forward" }).isDisabled(), true);
});

pageTest("the buttons, the keys and the scrubber move along one timeline", async (page) => {
  await open(page);
  const at = async () => Number(await page.getByLabel("Timeline").inputValue());
  await press(page, "Step forward");
  await press(page, "Step forward");
  await press(page, "Step back");
  assert.equal(await at(), 2);
  await page.keyboard.press("ArrowLeft");
  assert.equal(await at(), 1);
  await page.keyboard.press("End");
  assert.equal(await at(), stepsOf(explain(examples.fare)).length);
  await page.getByLabel("Timeline").fill("5");
  assert.equal(await sentence(page), spoken(explain(examples.fare).trace.nodes[4].sentence));
  await page.getByLabel("Java source").press("ArrowRight");
  assert.equal(await at(), 5, "in the editor the arrows move the cursor");
});

pageTest("Play advances at the chosen speed, pauses, and stops at the end", async (page) => {
  await page.clock.install();
  await open(page);
  await page.clock.pauseAt(Date.now() + 60_000);
  const at = async () => Number(await page.getByLabel("Timeline").inputValue());
  const stepsIn = async (ms, speed) => {
    await page.getByLabel("Speed").selectOption(speed);
    const start = await at();
    await press(page, "Play");
    await page.clock.runFor(ms);
    await press(page, "Pause");
    await page.clock.runFor(ms);
    return (await at()) - start;
  };
  assert.equal(await stepsIn(4500, "1"), 3);
  assert.equal(await stepsIn(4500, "4"), 9);
  await press(page, "Play");
  await page.clock.runFor(30_000);
  assert.equal(await page.locator(".stage").getAttribute("data-stage"), "contract");
  assert.equal(await page.locator(".play").textContent(), "Play");
});

pageTest("a step looks the same from before, from after and from afar", async (page) => {
  await open(page, examples["three-rounds"]);
  const forward = [...stepsOf(explain(examples["three-rounds"])).keys()];
  const first = await snapshots(page, forward);
  assert.equal(new Set(Object.values(first)).size, forward.length);
  assert.deepEqual(await snapshots(page, forward.toReversed()), first);
  assert.deepEqual(
    await snapshots(
      page,
      forward.toSorted((a, b) => (a % 7) - (b % 7)),
    ),
    first,
  );
});
