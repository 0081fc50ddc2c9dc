// `npm run bench:wasm -- FOLDER...`: the wasm beside the native build on one thread.
// Each folder is one program, and both must give the same report.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../web/pkg/types.js";
import { decodeBytes } from "../web/text/decode.ts";
import { filesBelow } from "./lib/files.ts";
import { namedFolders, releaseBinary } from "./lib/folders.ts";
import { Failure, main, output, root } from "./lib/shell.ts";
import { buildWasm } from "./lib/wasm.ts";

const RUNS = 3;

await main(async () => {
  const folders = namedFolders(process.argv.slice(2));
  const farspec = releaseBinary();
  buildWasm("release");
  const wasm = await import("../web/pkg/farspec.js");
  wasm.initSync({ module: readFileSync(join(root, "web/pkg/farspec_bg.wasm")) });

  const rows = folders.map((folder) => {
    const command = [farspec, "--format", "json", folder];
    const native = fastest(() => output(command, { RAYON_NUM_THREADS: "1" }));
    const files = javaFiles(folder);
    const inWasm = fastest(() => wasm.infer(files));
    const stages = wasm.timeStages(files).map(([stage, ms]) => `${stage} ${Math.round(ms)}`);
    console.error(`${folder}, ms in the wasm: ${stages.join(", ")}`);
    const same = contents(JSON.parse(native.value)) === contents(inWasm.value);
    return { folder, native: native.ms, wasm: inWasm.ms, same };
  });
  const total = (side: "native" | "wasm") => rows.reduce((sum, row) => sum + row[side], 0);
  console.table(rows);
  console.log(`The wasm takes ${(total("wasm") / total("native")).toFixed(2)} times as long as native.`);
  if (rows.some(({ same }) => !same)) throw new Failure("The reports differ.");
});

function fastest<T>(work: () => T): { value: T; ms: number } {
  const runs = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    return { value: work(), ms: Math.round(performance.now() - start) };
  });
  return runs.reduce((best, next) => (next.ms < best.ms ? next : best));
}

function javaFiles(folder: string) {
  return filesBelow(folder, /\.java$/i).map((path) => ({ path, text: decodeBytes(readFileSync(path)) }));
}

function contents(report: Report): string {
  return JSON.stringify(report.files.toSorted((a, b) => a.path.localeCompare(b.path)));
}
