// `npm run bench:smt -- FOLDER...`: the size of the verification conditions of the exact methods, and Z3's
// time on them, with and without FAR.

import { spawnSync } from "node:child_process";
import { namedFolders, releaseBinary } from "./lib/folders.ts";
import { Failure, main, output } from "./lib/shell.ts";

/** Z3 gives up on a condition after so many milliseconds. */
const TIMEOUT = 1000;

await main(() => {
  const folders = namedFolders(process.argv.slice(2));
  const farspec = releaseBinary();
  const rows = ["off", "paper", "nested"].map((far) => {
    const scripts = folders
      .flatMap((folder) => output([farspec, "--format", "smt", "--far", far, folder]).split("(reset)"))
      .filter((script) => /^; .*: exact$/m.test(script));
    const input = scripts.join("(reset)");
    const start = performance.now();
    const z3 = spawnSync("z3", ["-in", `-t:${TIMEOUT}`], { input, encoding: "utf8", maxBuffer: 1 << 26 });
    if (z3.error) throw new Failure(`Could not run z3: ${z3.error.message}`);
    const seconds = Math.round((performance.now() - start) / 100) / 10;
    const count = (answer: string) => z3.stdout.split("\n").filter((line) => line === answer).length;
    const answers = { unsat: count("unsat"), sat: count("sat"), unknown: count("unknown") };
    return {
      far,
      conditions: scripts.length,
      kilobytes: Math.round(input.length / 1000),
      seconds,
      ...answers,
    };
  });
  console.table(rows);
});
