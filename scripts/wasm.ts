// `npm run wasm [-- --quick]`: builds the wasm and its glue.

import { main } from "./lib/shell.ts";
import { buildWasm, requestedMode } from "./lib/wasm.ts";

await main(() => buildWasm(requestedMode()));
