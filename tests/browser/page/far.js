// FAR's animation, against the core's own record of the run.

import assert from "node:assert/strict";
import { examples, explain } from "../../support/core.js";
import { choose, downloaded, open, overlaps, pageTest, press, spoken, texts } from "./site.js";

const FACES = ".vertex:not(.absent) .face";

/** What is drawn, read from the picture alone. */
function picture(page) {
  return page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    const names = (selector) => [...new Set(all(selector).map(({ dataset }) => dataset.name))].sort();
    const place = (vertex) => {
      const { x, y } = vertex.querySelector(".face").getBoundingClientRect();
      return [vertex.dataset.name + (vertex.matches(".double") ? "'" : ""), { x, y }];
    };
    return {
      phase: document.querySelector(".far").dataset.phase,
      line: all(".pseudocode [aria-current]")[0].textContent,
      edges: all(".weight:not(.absent)").map(
        (weight) => `${weight.dataset.pair} ${weight.lastChild.textContent}`,
      ),
      outlines: all(".outlines[opacity='1'] .outline").length,
      chosen: names(".vertex.chosen:not(.absent)"),
      shared: [...new Set(all(".vertex:not(.absent) .row.shared title").map((title) => title.textContent))],
      places: Object.fromEntries(all(".vertex:not(.absent)").map(place)),
    };
  });
}

/** Steps once, and checks that nothing overlaps and that only `movers` have moved. */
async function advance(page, movers = []) {
  const before = await picture(page);
  await page.keyboard.press("ArrowRight");
  const after = await picture(page);
  assert.deepEqual(await overlaps(page, FACES), []);
  for (const [name, place] of Object.entries(after.places)) {
    if (name in before.places && !movers.includes(name)) assert.deepEqual(place, before.places[name], name);
  }
  return after;
}

for (const name of ["fare", "three-rounds", "cmp"]) {
  pageTest(`the merges drawn for ${name} are the core's events, in order`, async (page) => {
    const { vertices, rounds } = explain(examples[name]).far;
    const named = (...indices) => indices.map((index) => vertices[index].name);
    assert.ok(rounds.length > 0);
    await open(page, { ...examples[name], stage: "far" });
    await page.locator(".layer[transform]").waitFor();
    for (const { edges, components, merges } of rounds) {
      const weighed = await advance(page);
      assert.deepEqual(
        weighed.edges,
        edges.map(({ left, right, weight }) => [...named(left, right), weight].join(" ")),
      );
      assert.deepEqual([weighed.line, weighed.outlines], ["weigh each pair in V", 0]);
      assert.equal((await advance(page)).outlines, components.length);
      for (const { edge, parent } of merges) {
        const pair = named(edge.left, edge.right);
        const shared = vertices[parent].pre.map(({ text }) => text);
        const chosen = await advance(page);
        assert.deepEqual(
          [chosen.chosen, chosen.shared, chosen.line],
          [pair.toSorted(), shared, "L, R ← heaviest pair"],
        );
        assert.ok(!(vertices[parent].name in chosen.places));
        assert.deepEqual((await advance(page)).shared, shared);
        const { places } = await advance(page, pair);
        const above = places[vertices[parent].name];
        for (const child of named(...vertices[parent].children)) {
          assert.ok(
            places[child].y > above.y && places[child].x > above.x,
            `${child} hangs under its parent`,
          );
        }
      }
    }
    const stopped = await advance(page);
    assert.deepEqual([stopped.phase, stopped.edges], ["stop", []]);
    assert.equal(
      (
        await advance(
          page,
          vertices.map(({ name }) => name),
        )
      ).phase,
      "finish",
    );
  });
}

/** Steps, and gives an element's left edge at every frame until it has moved and come to rest. */
function track(page, selector) {
  return page.evaluate(async (wanted) => {
    const left = () => document.querySelector(wanted)?.getBoundingClientRect().x;
    const seen = [left()];
    document.querySelector("[aria-label='Step forward']").click();
    seen.push(left());
    do {
      await new Promise(requestAnimationFrame);
      seen.push(left());
    } while (document.querySelector(wanted)?.__transition);
    return seen.filter((x) => x !== undefined);
  }, selector);
}

pageTest(
  "during a merge, clauses and vertices really are between their places",
  async (page) => {
    await open(page, { ...examples.fare, stage: "far", step: 3 });
    await page.locator(".layer[transform]").waitFor();
    await page.getByLabel("Speed").selectOption("0.5");
    for (const selector of [".flying .row", ".vertex[data-name=C1]"]) {
      const seen = await track(page, selector);
      const between = new Set(seen.filter((x) => x > seen[0] + 5 && x < seen.at(-1) - 5));
      assert.ok(between.size >= 2, `${selector} went ${seen}`);
    }
  },
  { reducedMotion: "no-preference" },
);

pageTest("with reduced motion, vertices are in their places at once", async (page) => {
  await open(page, { ...examples.fare, stage: "far", step: 4 });
  await page.locator(".layer[transform]").waitFor();
  const [before, atOnce, ...later] = await track(page, ".vertex[data-name=C1]");
  assert.ok(atOnce > before);
  assert.deepEqual(later, [atOnce]);
});

pageTest("the graph zooms, pans, fits again and saves as SVG", async (page) => {
  await open(page, { ...examples.fare, stage: "far", step: 2 });
  await page.locator(".layer[transform]").waitFor();
  const box = () => page.locator(".vertex[data-name=C1] .face").boundingBox();
  const start = await box();
  await press(page, "Zoom in");
  const zoomed = await box();
  assert.ok(zoomed.width > start.width * 1.2);
  await page.locator(".drawing").hover();
  await page.mouse.down();
  await page.mouse.move(500, 400);
  await page.mouse.up();
  assert.notEqual((await box()).y, zoomed.y);
  await press(page, "Fit to view");
  assert.deepEqual(await box(), start);
  await page.locator(".drawing").press("-");
  assert.ok((await box()).width < start.width);

  const { name, text } = await downloaded(page, "Save as SVG");
  assert.equal(name, "far.svg");
  assert.doesNotMatch(text, /var\(|color\(srgb/);
  const shown = await page.evaluate((file) => {
    const picture = new DOMParser().parseFromString(file, "image/svg+xml");
    return [...picture.querySelectorAll(".name")].map((each) => each.textContent).sort();
  }, text);
  assert.deepEqual(shown, ["C1", "C2", "C3", "C4"]);
});

pageTest("choosing another relation redraws the graph at the same step", async (page) => {
  await open(page, { ...examples.relation, stage: "far", step: 2 });
  assert.deepEqual((await picture(page)).edges, ["C1 C2 1", "C1 C3 1", "C2 C4 1", "C3 C4 1"]);
  await press(page, "Options");
  await choose(page, "Relation", "Lexical");
  const { edges, outlines } = await picture(page);
  assert.deepEqual([edges, outlines], [["C1 C2 1", "C3 C4 1"], 2]);
});

pageTest("the stage says why nothing merges, and when a graph is summarised", async (page) => {
  await open(page, { ...examples.max, stage: "far" });
  assert.deepEqual(await texts(page, ".far .banner"), [spoken(explain(examples.max).far.stop)]);
  const arms = (base) =>
    Array.from({ length: 20 }, (_, n) => `case ${n}: return ${base + n * n};`).join("\n");
  const source = `int f(boolean b, int x) {\nif (b) switch (x) {\n${arms(100)}\n}\nelse switch (x) {\n${arms(1000)}\n}\nreturn 0;\n}`;
  const { summary } = explain({ source }).far;
  assert.ok(summary);
  await open(page, { source, stage: "far", step: 999 });
  assert.deepEqual(await texts(page, ".far .banner"), [spoken(summary)]);
  assert.deepEqual(await overlaps(page, FACES), []);
});
