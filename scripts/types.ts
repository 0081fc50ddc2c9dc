// `npm run types`: writes web/pkg/types.d.ts.

import { main } from "./lib/shell.ts";
import { generateTypes } from "./lib/types.ts";

await main(generateTypes);
