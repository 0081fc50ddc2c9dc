// The entry of embed.js, the one script that a documentation page includes.

import { keepUpgrading } from "./blocks.ts";
import { FarspecPlayground } from "./element.ts";

// The full playground is the page beside this script.
FarspecPlayground.playground = import.meta.url.replace(/[^/]*$/, "index.html");
keepUpgrading();
