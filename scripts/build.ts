// `npm run build [-- --quick]`: writes the static site to dist/.

import { main } from "./lib/shell.ts";
import { buildSite } from "./lib/site.ts";
import { buildWasm, requestedMode } from "./lib/wasm.ts";

await main(async () => {
  buildWasm(requestedMode());
  await buildSite();
  console.error("The site is in dist/.");
});
