// npm's `prepare`: builds the package for `npm pack`, and for an install from a git URL.
// It is plain JavaScript because it may run before anything is installed.

import { execSync } from "node:child_process";
import { realpathSync } from "node:fs";

// npm also runs this after a plain install in a checkout, which should not wait for a build.
const isInCheckout = realpathSync(process.env.INIT_CWD ?? ".") === realpathSync(".");
const isPlainInstall = isInCheckout && ["install", "ci"].includes(process.env.npm_command);

if (!isPlainInstall) execSync("npm run --silent build -- --package", { stdio: ["ignore", 2, 2] });
