// Times the built page in Chromium: `npm run build && npm run bench:page`.
//
// An edit is one real key press. It is timed from the key event to the new contract being laid
// out, and to the end of the frame that paints it, which includes the wait for that frame.

import { dist, launch, serve } from "../tests/support/browser.js";
import { examples } from "../tests/support/core.js";

const EDITS_PER_EXAMPLE = 12;
const KEYS_IN_LONG_FILE = 40;

/** Runs in the page: each key press gets a promise of its times. */
function installClock() {
  const root = document.querySelector(".farspec");
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const ready = () =>
    new Promise((done) => {
      const watcher = new MutationObserver(() => root.dataset.state !== "busy" && done(watcher.disconnect()));
      watcher.observe(root, { attributeFilter: ["data-state"] });
    });
  const time = ({ timeStamp }) => {
    const since = () => performance.now() - timeStamp;
    window.echo = painted().then(since);
    window.result = ready().then(async () => {
      root.getBoundingClientRect();
      return { laidOut: since(), painted: await painted().then(since) };
    });
  };
  addEventListener("keydown", time, { capture: true });
}

const settled = (page) => page.waitForSelector("[data-state=ready]");

async function timeExamples(page) {
  const times = [];
  for (const name of Object.keys(examples)) {
    await page.getByLabel("Example", { exact: true }).selectOption(name);
    await settled(page);
    await page.getByLabel("Java source").press("ControlOrMeta+End");
    for (let edit = 0; edit < EDITS_PER_EXAMPLE; edit++) {
      await page.keyboard.press("Space");
      times.push(await page.evaluate(() => window.result));
    }
  }
  return times;
}

/** The keys come at uneven gaps, so that some fall during a run and some while its result is drawn. */
async function timeLongFile(page) {
  const method = (n) => `  int m${n}(int x) {\n    if (x > ${n}) return x - ${n};\n    return 0;\n  }\n`;
  const text = `class Long {\n${Array.from({ length: 500 }, (_, n) => method(n)).join("")}} //`;
  await page.setInputFiles("[type=file]", {
    name: "Long.java",
    mimeType: "text/plain",
    buffer: Buffer.from(text),
  });
  await page.locator(".picker option").nth(499).waitFor({ state: "attached" });
  await page.getByLabel("Java source").press("ControlOrMeta+End");
  const times = [];
  for (let key = 0; key < KEYS_IN_LONG_FILE; key++) {
    await page.waitForTimeout(80 + ((key * 53) % 420));
    await page.keyboard.press("x");
    times.push(await page.evaluate(() => window.echo));
  }
  return times;
}

function row(title, times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => `${sorted[Math.ceil(share * sorted.length) - 1].toFixed(1)} ms`;
  return `| ${title} | ${times.length} | ${at(0.5)} | ${at(0.95)} | ${at(1)} |`;
}

const browser = await launch();
const site = await serve(dist);
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(site.url);
  await settled(page);
  await page.evaluate(installClock);
  const edits = await timeExamples(page);
  console.log("| From a key press to | Presses | Median | 95th percentile | Worst |\n|---|---|---|---|---|");
  console.log(
    row(
      "the contract laid out, over the examples",
      edits.map(({ laidOut }) => laidOut),
    ),
  );
  console.log(
    row(
      "the contract painted, over the examples",
      edits.map(({ painted }) => painted),
    ),
  );
  console.log(row("its character painted, in a 2,000-line file", await timeLongFile(page)));
} finally {
  await browser.close();
  site.close();
}
