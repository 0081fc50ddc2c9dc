// The set-up on machines that lack things. Each is a PATH of fake programs, so nothing real is installed.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { chromedriver, jdk, z3 } from "../../scripts/lib/needs.ts";
import { root } from "../../scripts/lib/shell.ts";
import { provide } from "../../scripts/lib/system.ts";
import { cargoForWasm, WASM_TARGET } from "../../scripts/lib/toolchain.ts";
import { folderWith, write } from "../support/folders.js";

const JAVAC_17 = '[ "$1" != --release ] || [ "$2" -le 17 ]';

/** Makes these shell scripts the only programs. Returns their folder and the calls that they got. */
function machine(t, programs) {
  const folder = folderWith({ log: "" });
  for (const [name, body] of Object.entries(programs)) {
    write(folder, { [name]: `#!/bin/sh\ncd "${folder}"\necho "${name} $*" >> log\n${body}\n` });
  }
  const { PATH } = process.env;
  process.env.PATH = folder;
  t.after(() => Object.assign(process.env, { PATH }));
  return { folder, calls: () => readFileSync(join(folder, "log"), "utf8") };
}

test("a user who may not install gets one command for all that is missing", (t) => {
  const { calls } = machine(t, { "apt-get": "", javac: JAVAC_17 });
  const command = "sudo apt-get update && sudo apt-get install -y --no-install-recommends z3 chromium-driver";
  assert.throws(() => provide([z3, jdk, chromedriver], false), {
    message: `Missing: z3, ChromeDriver. Run this, then try again:\n\n    ${command}\n`,
  });
  assert.doesNotMatch(calls(), /apt-get/);
});

test("the command is that of the machine's package manager", (t) => {
  machine(t, { brew: "" });
  assert.throws(() => provide([z3, jdk], false), /\n {4}brew install z3 openjdk@21\n/);
});

test("with no package manager, the missing things are named", (t) => {
  machine(t, {});
  assert.throws(() => provide([z3], true), /Missing: z3\. docs\/building\.md/);
});

test("a user who may install gets what is missing, once", (t) => {
  const { calls } = machine(t, { "apt-get": '[ "$1" = update ] || /bin/cp javac z3', javac: JAVAC_17 });
  provide([z3, jdk], true);
  provide([z3, jdk], true);
  assert.deepEqual(calls().match(/^apt-get.*/gm), [
    "apt-get update",
    "apt-get install -y --no-install-recommends z3",
  ]);
});

test("an install that does not help is an error", (t) => {
  machine(t, { "apt-get": "" });
  assert.throws(() => provide([z3], true), /Still missing after installing: z3/);
});

test("a Rust that has the wasm target is used as it is", (t) => {
  const metadata = { packages: [{ name: "tree-sitter-language", manifest_path: "/a b/Cargo.toml" }] };
  const cargo = `echo '${JSON.stringify(metadata)}'`;
  const { folder } = machine(t, { cargo, rustc: "pwd", clang: "echo llvm-ar", "llvm-ar": "" });
  write(folder, { [`lib/rustlib/${WASM_TARGET}/lib/libstd.rlib`]: "" });
  const [command, env] = cargoForWasm("build", [], 1024);
  assert.equal(command[0], "cargo");
  assert.ok(!command.some((word) => word.startsWith("-Z")) && !("RUSTC_BOOTSTRAP" in env));
  assert.match(env.CFLAGS_wasm32_unknown_unknown, /"-I\/a b\/wasm\/include"/);
});

test("package-lock.json names no registry, so it installs from any mirror", () => {
  assert.doesNotMatch(readFileSync(join(root, "package-lock.json"), "utf8"), /"resolved"/);
});
