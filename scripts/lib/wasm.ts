// The wasm build, as wasm-pack.toml sets it: cargo, then wasm-bindgen, then wasm-opt.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { parse } from "smol-toml";
import { type Env, Failure, root, run } from "./shell.ts";
import { cargoForWasm, WASM_BUILD_FOLDER, WASM_TARGET } from "./toolchain.ts";
import { wasmBindgenFolder } from "./tools.ts";

export type Mode = "release" | "quick";

interface Build {
  profile: string;
  "wasm-opt": string[] | false;
}

interface Settings extends Record<Mode, Build> {
  target: string;
  "out-dir": string;
  "out-name": string;
  "stack-size-mb": number;
  "max-gzipped-kb": number;
}

const settings = parse(readFileSync(join(root, "wasm-pack.toml"), "utf8")) as unknown as Settings;
const outFolder = join(root, settings["out-dir"]);
const outWasm = join(outFolder, `${settings["out-name"]}_bg.wasm`);

/** The mode that the command line asks for. */
export function requestedMode(): Mode {
  return process.argv.includes("--quick") ? "quick" : "release";
}

export function buildWasm(mode: Mode): void {
  // Cargo skips link-time optimisation when it makes the rlib in the same step.
  wasmCargo("rustc", mode, ["--lib", "--crate-type", "cdylib"]);
  const compiled = join(WASM_BUILD_FOLDER, WASM_TARGET, settings[mode].profile, "farspec.wasm");
  const stamp = join(outFolder, ".stamp");
  const hash = createHash("sha256").update(readFileSync(compiled));
  const inputs = hash.update(JSON.stringify([settings, mode])).digest("hex");
  if (!existsSync(outWasm) || !existsSync(stamp) || readFileSync(stamp, "utf8") !== inputs) {
    rmSync(stamp, { force: true });
    bind(compiled);
    optimise(settings[mode]);
    writeFileSync(stamp, inputs);
  }
}

/** Runs a cargo subcommand for wasm, with the profile of a mode. */
export function wasmCargo(subcommand: string, mode: Mode, args: string[], env: Env = {}): void {
  const profile = ["--profile", settings[mode].profile];
  const [command, wasmEnv] = cargoForWasm(subcommand, [...profile, ...args], settings["stack-size-mb"] << 20);
  run(command, { ...wasmEnv, ...env });
}

function bind(compiled: string): void {
  const layout = ["--target", settings.target, "--out-dir", outFolder, "--out-name", settings["out-name"]];
  // Every caller says where the wasm is, and a default address would only mislead bundlers.
  run([join(wasmBindgenFolder(), "wasm-bindgen"), compiled, ...layout, "--omit-default-module-path"]);
}

function optimise({ "wasm-opt": flags }: Build): void {
  if (!flags) return;
  console.error("Running wasm-opt");
  run([process.execPath, join(root, "node_modules/binaryen/bin/wasm-opt"), outWasm, "-o", outWasm, ...flags]);
}

export function checkSize(): void {
  const limit = settings["max-gzipped-kb"];
  const size = Math.ceil(gzipSync(readFileSync(outWasm), { level: 9 }).length / 1000);
  console.error(`The wasm is ${size} KB gzipped.`);
  if (size > limit) throw new Failure(`wasm-pack.toml allows only ${limit} KB.`);
}
