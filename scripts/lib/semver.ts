// Compares the crate's public API, hidden modules included, with the release.

import { Failure, run, succeeds } from "./shell.ts";
import { semverChecks } from "./tools.ts";

const RELEASE = "9452ee4";

export function checkSemver(): void {
  if (!succeeds(["git", "cat-file", "-e", `${RELEASE}^{commit}`])) {
    throw new Failure(`This checkout lacks the released commit ${RELEASE}. Try: git fetch --unshallow`);
  }
  run([
    semverChecks(),
    "semver-checks",
    "--package=farspec",
    `--baseline-rev=${RELEASE}`,
    // This turns on `internal-docs`. The tool does not count what `cargo doc` hides as public.
    "--all-features",
    // Otherwise the tool goes by the version numbers, and lets 0.2 break anything in 0.1.
    "--release-type=minor",
  ]);
}
