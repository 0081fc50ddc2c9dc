// Builds dist/ from the wasm that is in web/pkg/. It is both the static site and the npm package.

import { cpSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { appendNotices } from "./licences.ts";
import { root, run } from "./shell.ts";
import { generateTypes } from "./types.ts";

const dist = join(root, "dist");

/** The declarations that the package's entries lead to, below web/. */
const PUBLIC_TYPES = ["package/browser", "package/types", "embed/element", "embed/blocks", "share/state"];

export async function buildSite(): Promise<void> {
  await build({ root, logLevel: "warn" });
  await build({ configFile: join(root, "scripts/lib/embed.vite.config.ts"), logLevel: "warn" });
  appendNotices(join(dist, "licences.txt"));
}

/** The site, and the TypeScript declarations that make it a package. */
export async function buildPackage(): Promise<void> {
  await buildSite();
  generateTypes();
  run(["npx", "tsc", "--project", "web/package"]);
  cpSync(join(root, "web/pkg/types.d.ts"), join(dist, "types/pkg/types.d.ts"));
  for (const name of PUBLIC_TYPES) {
    cpSync(join(root, "target/declarations", `${name}.d.ts`), join(dist, "types", `${name}.d.ts`));
  }
}
