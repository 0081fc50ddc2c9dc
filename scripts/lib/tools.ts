// Tools that need no system package. They live in the user's cache, so all checkouts share them.

import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { parse } from "smol-toml";
import { Failure, output, root, run, succeeds, which } from "./shell.ts";

const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "farspec");

const MKDOCS_VERSION = "1.6.1";
/** It reads rustdoc's JSON, whose format changes with Rust. This version needs Rust 1.93 or later. */
const SEMVER_CHECKS_VERSION = "0.51.0";

/** The folder with wasm-bindgen and its test runner, at exactly the version of the library. */
export function wasmBindgenFolder(): string {
  const version = lockedVersion("wasm-bindgen");
  const onPath = which("wasm-bindgen");
  if (onPath && output([onPath, "--version"]) === `wasm-bindgen ${version}`) return dirname(onPath);

  return dirname(cargoInstalled("wasm-bindgen-cli", "wasm-bindgen", version));
}

/** The path of cargo-semver-checks. */
export function semverChecks(): string {
  // Its manifest optimises its dependencies even in a debug build.
  const flags = ["--locked", "--config", 'profile.dev.package."*".opt-level=0'];
  return cargoInstalled("cargo-semver-checks", "cargo-semver-checks", SEMVER_CHECKS_VERSION, flags);
}

/** The path of a crate's program, which is installed first if need be. */
function cargoInstalled(crate: string, program: string, version: string, flags: string[] = []): string {
  const home = join(cache, `${program}-${version}`);
  const path = join(home, "bin", program);
  if (!succeeds([path, "--version"])) {
    console.error(`Installing ${program} ${version} in ${home}`);
    // Optimising it takes far longer than all the runs that it would speed up.
    const unoptimised = ["--debug", "--config", "profile.dev.debug=false"];
    run(["cargo", "install", crate, "--version", `=${version}`, "--root", home, ...unoptimised, ...flags]);
  }
  return path;
}

/** The path of MkDocs, in a Python environment of its own. */
export function mkdocs(): string {
  const home = join(cache, `mkdocs-${MKDOCS_VERSION}`);
  const path = join(home, "bin/mkdocs");
  if (!succeeds([path, "--version"])) {
    console.error(`Installing MkDocs ${MKDOCS_VERSION} in ${home}`);
    run(["python3", "-m", "venv", "--clear", home]);
    run([join(home, "bin/pip"), "install", "--quiet", `mkdocs==${MKDOCS_VERSION}`]);
  }
  return path;
}

function lockedVersion(name: string): string {
  const lock = parse(readFileSync(join(root, "Cargo.lock"), "utf8"));
  const found = (lock.package as { name: string; version: string }[]).find((entry) => entry.name === name);
  if (!found) throw new Failure(`Cargo.lock does not list ${name}.`);
  return found.version;
}
