// Finding and starting the browser that the tests drive.

import { existsSync } from "node:fs";
import { which } from "./shell.ts";

/** A test browser makes no connections of its own. */
export const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const MAC_APPLICATIONS = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
];

export function findChromium(): string | undefined {
  return (
    process.env.CHROMIUM ??
    which("chromium", "chromium-browser", "google-chrome") ??
    MAC_APPLICATIONS.find((path) => existsSync(path))
  );
}
