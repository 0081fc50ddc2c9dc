// `npm run bench:smt -- FOLDER...`: the size of the verification conditions of the exact methods, and Z3's
// time on them, with and without FAR.

import { spawnSync } from "node:child_process";
import { namedFolders, releaseBinary } from "./lib/folders.ts";
import { Failure, main, output } from "./lib/shell.ts";

/** Z3 gives up on a condition after this many milliseconds. */
const TIMEOUT = 1000;
/** How many conditions one Z3 process gets. */
const BATCH = 20;

await main(() => {
  const folders = namedFolders(process.argv.slice(2));
  const farspec = releaseBinary();
  const rows = ["off", "paper", "nested"].map((far) => {
    const scripts = folders
      .flatMap((folder) => output([farspec, "--format", "smt", "--far", far, folder]).split("(reset)"))
      .filter((script) => /^; .*: exact$/m.test(script));
    const start = performance.now();
    const batches = Array.from({ length: Math.ceil(scripts.length / BATCH) }, (_, at) =>
      scripts.slice(at * BATCH, (at + 1) * BATCH),
    );
    const lines = batches.flatMap(solve);
    const seconds = Math.round((performance.now() - start) / 100) / 10;
    const [unsat = 0, sat = 0] = ["unsat", "sat"].map(
      (answer) => lines.filter((line) => line === answer).length,
    );
    const answers = { unsat, sat, undecided: scripts.length - unsat - sat };
    return {
      far,
      conditions: scripts.length,
      kilobytes: Math.round(scripts.join("").length / 1000),
      seconds,
      ...answers,
    };
  });
  console.table(rows);
});

/** Z3's answers. If it dies on a script, the rest of that batch has none. */
function solve(scripts: string[]): string[] {
  const z3 = spawnSync("z3", ["-in", `-t:${TIMEOUT}`], { input: scripts.join("(reset)"), encoding: "utf8" });
  if (!z3.pid) throw new Failure(`Could not run z3: ${z3.error?.message}`);
  return z3.stdout.split("\n");
}
