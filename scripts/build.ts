// `npm run build [-- --quick] [--package]`: writes the static site to dist/.

import { main } from "./lib/shell.ts";
import { buildPackage, buildSite } from "./lib/site.ts";
import { buildWasm, requestedMode } from "./lib/wasm.ts";

await main(async () => {
  buildWasm(requestedMode());
  await (process.argv.includes("--package") ? buildPackage() : buildSite());
  console.error("The site is in dist/.");
});
