// Tools that need no system package. They live in the user's cache, so all checkouts share them.

import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { parse } from "smol-toml";
import { Failure, output, root, run, succeeds, which } from "./shell.ts";

const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "farspec");

const MKDOCS_VERSION = "1.6.1";

/** The folder with wasm-bindgen and its test runner, at exactly the version of the library. */
export function wasmBindgenFolder(): string {
  const version = lockedVersion("wasm-bindgen");
  const onPath = which("wasm-bindgen");
  if (onPath && output([onPath, "--version"]) === `wasm-bindgen ${version}`) return dirname(onPath);

  const home = join(cache, `wasm-bindgen-${version}`);
  if (!succeeds([join(home, "bin/wasm-bindgen"), "--version"])) {
    console.error(`Installing wasm-bindgen ${version} in ${home}`);
    // Optimising it takes far longer than all the runs that it would speed up.
    const unoptimised = ["--debug", "--config", "profile.dev.debug=false"];
    run(["cargo", "install", "wasm-bindgen-cli", "--version", `=${version}`, "--root", home, ...unoptimised]);
  }
  return join(home, "bin");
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
