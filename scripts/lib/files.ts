// The one folder walk of the scripts and the JavaScript tests.

import { readdirSync } from "node:fs";
import { join, sep } from "node:path";

/**
 * The paths below a folder that match a pattern, sorted, each starting with `folder`.
 * As on the command line, names that start with a dot are left out.
 */
export function filesBelow(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => pattern.test(name) && !name.split(sep).some((part) => part.startsWith(".")))
    .sort()
    .map((name) => join(folder, name));
}
