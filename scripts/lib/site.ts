// The static site, dist/, from the wasm that is in web/pkg/.

import { build } from "vite";
import { root } from "./shell.ts";

export async function buildSite(): Promise<void> {
  await build({ root, logLevel: "warn" });
}
