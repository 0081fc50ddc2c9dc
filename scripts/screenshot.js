// Takes the README's picture of the built page: `node --import tsx scripts/screenshot.js`.

import { join } from "node:path";
import { dist, launch, serve } from "../tests/support/browser.js";
import { root } from "./lib/shell.ts";

const FAR_STEP = 7;

const browser = await launch();
const site = await serve(dist);
try {
  const settings = {
    viewport: { width: 1360, height: 780 },
    deviceScaleFactor: 1.5,
    reducedMotion: "reduce",
  };
  const page = await browser.newPage(settings);
  await page.goto(site.url);
  await page.getByRole("button", { name: "FAR", exact: true }).click();
  for (let step = 0; step < FAR_STEP; step++)
    await page.getByRole("button", { name: "Step forward" }).click();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(root, "docs/images/playground.png") });
} finally {
  await browser.close();
  site.close();
}
