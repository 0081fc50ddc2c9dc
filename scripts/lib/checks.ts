// Every check of `npm test`, the quick ones first.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { CHROMIUM_FLAGS, findChromium } from "./chromium.ts";
import { filesBelow } from "./files.ts";
import { layerFaults } from "./layers/check.ts";
import { chromedriver, chromium, jdk, pythonVenv, shellcheck, z3 } from "./needs.ts";
import { checkSemver } from "./semver.ts";
import { buildFolder, Failure, root, run, succeeds, which } from "./shell.ts";
import { buildPackage } from "./site.ts";
import type { Need } from "./system.ts";
import { WASM_BUILD_FOLDER, wasmNeeds } from "./toolchain.ts";
import { wasmBindgenFolder } from "./tools.ts";
import { buildWasm, checkSize, wasmCargo } from "./wasm.ts";

export interface Check {
  name: string;
  needs?(): Need[];
  /** Why the check cannot run on this machine, if it cannot. It is then listed as skipped. */
  whySkipped?(): string | undefined;
  run(): unknown;
  /** A command that does the slow part of `run` in the background, while the earlier checks run. */
  ahead?(): string[];
  /** Too slow for every run, so it runs only when named. */
  onRequest?: true;
}

const DENY_WARNINGS = ["--", "-D", "warnings"];

export const CHECKS: Check[] = [
  { name: "rustfmt", run: () => cargoTool("fmt", "rustfmt", ["--check"]) },
  { name: "biome", run: () => run(["npx", "biome", "check", "--error-on-warnings"]) },
  { name: "shellcheck", needs: () => [shellcheck], run: () => run(["shellcheck", ...shellScripts()]) },
  { name: "layers", run: checkLayers },
  {
    name: "clippy",
    run: () => cargoTool("clippy", "clippy", ["--all-targets", "--all-features", ...DENY_WARNINGS]),
  },
  { name: "doc", run: () => run(["cargo", "doc", "--no-deps"], { RUSTDOCFLAGS: "-D warnings" }) },
  {
    name: "cargo",
    needs: () => [z3],
    run: () => run(["cargo", "test", "--locked", "--all-features", "--no-fail-fast"]),
  },
  { name: "facts", needs: () => [jdk], run: () => run(["tests/facts/run.sh"]) },
  {
    name: "openjml",
    whySkipped: () => (process.env.OPENJML ? undefined : "the variable OPENJML does not name the program"),
    run: () => run(["tests/openjml/run.sh"], { FARSPEC: process.env.FARSPEC ?? farspec() }),
  },
  { name: "jvm", needs: () => [jdk], run: checkOnJvm },
  { name: "interpreter", needs: () => [jdk], run: compareRuns },
  { name: "verdicts", needs: () => [jdk], run: checkVerdicts },
  {
    name: "wasm-clippy",
    needs: wasmNeeds,
    run: () => wasmCargo("clippy", "quick", ["--lib", "--test", "wasm", ...DENY_WARNINGS]),
  },
  { name: "wasm", needs: () => [...wasmNeeds(), chromium, chromedriver], run: testBoundary },
  { name: "build", needs: wasmNeeds, run: build, ahead: wasmCommand },
  { name: "size", run: checkSize },
  { name: "tsc", run: () => run(["npx", "tsc"]) },
  { name: "page", needs: () => [chromium], run: () => nodeTests(["tests/web", "tests/browser"]) },
  { name: "embed", needs: () => [chromium, pythonVenv], run: () => nodeTests(["tests/embed"]) },
  { name: "package", needs: () => [chromium], run: () => nodeTests(["tests/package", "tests/setup"]) },
  { name: "install", needs: wasmNeeds, run: () => nodeTests(["tests/install"]), onRequest: true },
  { name: "semver", run: checkSemver, onRequest: true },
];

function cargoTool(subcommand: string, component: string, args: string[]): void {
  if (!succeeds(["cargo", subcommand, "--version"])) run(["rustup", "component", "add", component]);
  run(["cargo", subcommand, ...args]);
}

function shellScripts(): string[] {
  return [".ci/run", ...filesIn(["scripts", "tests"], /\.sh$/)];
}

function checkLayers(): void {
  nodeTests(["tests/layers"]);
  const faults = layerFaults(root);
  if (faults.length > 0) throw new Failure(faults.join("\n"));
}

/** The command line, for the checks that drive it. */
function farspec(): string {
  // With an example and all features, cargo reuses the library that it built for the tests.
  run(["cargo", "build", "--quiet", "--all-features", "--bins", "--examples"]);
  return join(buildFolder, "debug/farspec");
}

function jvm(...args: string[]): void {
  run(["tests/jvm/run.sh", ...args]);
}

function compareRuns(): void {
  const runs = ["runs", "--interpreter", join(dirname(farspec()), "examples/runs")];
  jvm(...runs, "tests/jvm/library");
  jvm(...runs, "--methods", "200", "--runs", "3", "--loops");
}

function checkVerdicts(): void {
  const verdicts = ["verdicts", "--farspec", farspec()];
  // Generated classes have no invariants.
  jvm(...verdicts, "tests/jvm/misreported");
  jvm(...verdicts, "--methods", "40", "--runs", "50", "--loops");
}

function checkOnJvm(): void {
  jvm("lint");
  jvm("selftest");
  jvm("check", "--runs", "100", "tests/cases", "tests/loops");
  const fuzz = ["fuzz", "--farspec", farspec(), "--methods"];
  jvm(...fuzz, "240");
  jvm(...fuzz, "120", "--loops");
  for (const option of ["--preset=paper", "--arithmetic=safe"]) {
    jvm(...fuzz, "120", "--", ...option.split("="));
    jvm(...fuzz, "40", "--loops", "--", ...option.split("="));
  }
}

/** Compiling the wasm takes minutes and only one core. */
function wasmCommand(): string[] {
  // Installed now, since an earlier check needs it too and two installs must not run at once.
  wasmBindgenFolder();
  return [process.execPath, "--import", "tsx", "scripts/wasm.ts"];
}

async function build(): Promise<void> {
  buildWasm("release");
  await buildPackage();
}

/** Runs the wasm-bindgen tests in Chromium. */
function testBoundary(): void {
  const sandbox = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const browser = { binary: findChromium(), args: ["--headless", ...CHROMIUM_FLAGS, ...sandbox] };
  const webdriver = join(WASM_BUILD_FOLDER, "webdriver.json");
  mkdirSync(WASM_BUILD_FOLDER, { recursive: true });
  writeFileSync(webdriver, JSON.stringify({ "goog:chromeOptions": browser }));
  const unoptimised = ["--config", "profile.wasm-quick.package.farspec.opt-level=0"];
  wasmCargo("test", "quick", ["--test", "wasm", ...unoptimised], {
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER: join(wasmBindgenFolder(), "wasm-bindgen-test-runner"),
    CHROMEDRIVER: which("chromedriver") ?? "chromedriver",
    WASM_BINDGEN_TEST_WEBDRIVER_JSON: webdriver,
    WASM_BINDGEN_TEST_TIMEOUT: "120",
  });
}

function nodeTests(folders: string[]): void {
  const files = filesIn(folders, /\.test\.[jt]s$/);
  if (files.length === 0) throw new Failure(`There are no tests in ${folders.join(" or ")}.`);
  run([process.execPath, "--import", "tsx", "--test", "--test-reporter=spec", ...files]);
}

/** The matching files below folders of the checkout, as paths from its top. */
function filesIn(folders: string[], pattern: RegExp): string[] {
  return folders
    .flatMap((folder) => filesBelow(join(root, folder), pattern))
    .map((path) => relative(root, path));
}
