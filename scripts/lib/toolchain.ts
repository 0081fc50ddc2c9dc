// The compilers that make wasm: a Rust with the wasm target, and a clang for the parser's C.

import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { buildFolder, type Env, Failure, output, succeeds, which } from "./shell.ts";
import { type Need, provide } from "./system.ts";

export const WASM_TARGET = "wasm32-unknown-unknown";

/** Separate from the native build's folder, since the two may use different versions of Rust. */
export const WASM_BUILD_FOLDER = join(buildFolder, "wasm");

/** A way to call cargo for wasm. */
interface Rust {
  cargo: string;
  flags: string[];
  env: Env;
}

const USERS_RUST: Rust = { cargo: "cargo", flags: [], env: {} };

/** For machines where rustup cannot add the target: this one builds the standard library itself. */
const DEBIANS_RUST: Rust = {
  cargo: "/usr/bin/cargo",
  flags: ["-Zbuild-std=std,panic_abort"],
  env: { RUSTC: "/usr/bin/rustc", RUSTC_BOOTSTRAP: "1", PATH: `/usr/bin:${process.env.PATH}` },
};

const debiansRust: Need = {
  name: `Rust for wasm (or else run: rustup target add ${WASM_TARGET})`,
  isMet: () =>
    ["bin/cargo", "bin/rustc", "bin/cargo-clippy", "bin/rust-lld", "lib/rustlib/src/rust/library"].every(
      (path) => existsSync(join("/usr", path)),
    ),
  packages: { "apt-get": "rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy lld-22" },
};

/** The system packages of the wasm build. Calling this also adds rustup's wasm target, if it can. */
export function wasmNeeds(): Need[] {
  if (!which("cargo")) throw new Failure("Missing: Rust. Install it with rustup, then try again.");
  if (!hasWasmTarget() && !debiansRust.isMet() && which("rustup")) {
    console.error(`Adding Rust's ${WASM_TARGET} target`);
    succeeds(["rustup", "target", "add", WASM_TARGET]);
  }
  return hasWasmTarget() ? [clang("clang llvm")] : [debiansRust, clang("clang-22 llvm-22")];
}

/** The command line and the environment that run a cargo subcommand for wasm. */
export function cargoForWasm(subcommand: string, args: string[], stackBytes: number): [string[], Env] {
  provide(wasmNeeds());
  const rust = hasWasmTarget() ? USERS_RUST : DEBIANS_RUST;
  const where = ["--package", "farspec", "--target", WASM_TARGET, "--target-dir", WASM_BUILD_FOLDER];
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const rustFlags = [`-Clink-arg=-zstack-size=${stackBytes}`, `--remap-path-prefix=${cargoHome}=cargo`];
  const env = { ...rust.env, ...cEnv(), CARGO_ENCODED_RUSTFLAGS: rustFlags.join("\x1f") };
  return [[rust.cargo, subcommand, ...where, ...rust.flags, ...args], env];
}

/** Every crate that a wasm build or test uses, with the folder of its source. */
export function wasmCrates() {
  const metadata = output(["cargo", "metadata", "--format-version=1", `--filter-platform=${WASM_TARGET}`]);
  const crates: Record<"name" | "version" | "license" | "manifest_path", string>[] =
    JSON.parse(metadata).packages;
  return crates.map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}

function hasWasmTarget(): boolean {
  return existsSync(join(output(["rustc", "--print", "sysroot"]), "lib/rustlib", WASM_TARGET, "lib"));
}

function clang(debianPackages: string): Need {
  return {
    name: "clang and llvm-ar for wasm",
    isMet: () => findClang() !== undefined,
    packages: { "apt-get": debianPackages, dnf: "clang llvm", pacman: "clang llvm", brew: "llvm" },
  };
}

/** Apple's clang cannot compile to wasm, so Homebrew's is looked for too. */
function findClang(): { cc: string; ar: string } | undefined {
  const brewed = ["/opt/homebrew", "/usr/local"].map((prefix) => `${prefix}/opt/llvm/bin/clang`);
  for (const cc of [process.env.CC_wasm32_unknown_unknown, "clang-22", "clang", ...brewed]) {
    if (!cc || !succeeds([cc, `--target=${WASM_TARGET}`, "-xc", "-S", "-o", "-", "-"], "int x;")) continue;
    const ar = process.env.AR_wasm32_unknown_unknown ?? output([cc, "-print-prog-name=llvm-ar"]);
    if (succeeds([ar, "--version"])) return { cc, ar };
  }
  return undefined;
}

function cEnv(): Env {
  const tools = findClang();
  if (!tools) throw new Failure("Missing: clang and llvm-ar for wasm.");
  return {
    CC_wasm32_unknown_unknown: tools.cc,
    AR_wasm32_unknown_unknown: tools.ar,
    CFLAGS_wasm32_unknown_unknown: `-DNDEBUG "-I${libcHeaders()}"`,
    CC_SHELL_ESCAPED_FLAGS: "1",
  };
}

/** The Java grammar includes libc's headers, which wasm lacks and tree-sitter-language supplies. */
function libcHeaders(): string {
  const language = wasmCrates().find(({ name }) => name === "tree-sitter-language");
  if (!language) throw new Failure("The crate does not depend on tree-sitter-language.");
  return join(language.folder, "wasm/include").replaceAll("\\", "/");
}
