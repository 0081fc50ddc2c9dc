// The licence notices of the fonts and Rust crates in dist/. Vite itself lists those of the npm packages.

import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { output, root } from "./shell.ts";
import { WASM_TARGET, wasmCrates } from "./toolchain.ts";

const FONTS = ["@fontsource-variable/inter", "@fontsource/jetbrains-mono"];

export function appendNotices(file: string): void {
  const fonts = FONTS.map((name) => notice(name, "OFL-1.1", join(root, "node_modules", name)));
  const tree = ["cargo", "tree", "--edges=normal,no-proc-macro", "--prefix=none", `--target=${WASM_TARGET}`];
  const linked = new Set(output(tree).match(/^\S+ v\S+/gm));
  const crates = wasmCrates()
    .filter(({ name, version }) => linked.has(`${name} v${version}`))
    .map(({ name, version, license, folder }) => notice(`${name} - ${version}`, license, folder));
  appendFileSync(file, [...fonts, ...crates].join(""));
}

/** Where a package offers a choice of licences, this takes MIT. */
function notice(name: string, licence: string, folder: string): string {
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  const chosen = files.find((file) => /mit/i.test(file)) ?? files[0];
  return `\n## ${name} (${licence})\n${chosen ? `\n${readFileSync(join(folder, chosen), "utf8")}` : ""}`;
}
