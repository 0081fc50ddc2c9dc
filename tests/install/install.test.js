// The ways to install that compile everything from source. They install the last commit, not the working tree.

import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { buildFolder, root } from "../../scripts/lib/shell.ts";
import { assertContractOfCmp, CMP } from "../support/cmp.js";
import { snippets } from "../support/docs.js";
import { folderWith, runIn, write } from "../support/folders.js";

// Compiled dependencies are kept between runs, apart from those of the working tree.
process.env.CARGO_TARGET_DIR = join(buildFolder, "install");

const clone = folderWith();
runIn(clone, ["git", "clone", "--quiet", root, "."]);
const gitUrl = pathToFileURL(clone).href;

test("npm install from a git URL", () => {
  const app = folderWith({ "package.json": '{ "type": "module" }', "infer.js": snippets("api.md", "js")[0] });
  runIn(app, ["npm", "install", `git+${gitUrl}`]);
  assertContractOfCmp(runIn(app, [process.execPath, "infer.js"]));
});

test("cargo install from a git URL", () => {
  const home = folderWith();
  runIn(home, ["cargo", "install", "--git", gitUrl, "--root", home, "--debug", "farspec"]);
  assertContractOfCmp(runIn(home, [join(home, "bin/farspec"), "--format", "contract"], { input: CMP }));
});

test("a program that depends on the crate of cargo package", () => {
  const app = folderWith();
  const version = runIn(clone, ["cargo", "pkgid", "--package", "farspec"]).trim().split(/[@#]/).at(-1);
  runIn(clone, ["cargo", "package", "--no-verify", "--target-dir", join(app, "target")]);
  runIn(app, ["tar", "xzf", `target/package/farspec-${version}.crate`]);
  write(app, {
    "Cargo.toml": `[package]\nname = "app"\nedition = "2024"\n[dependencies]\nfarspec.path = "farspec-${version}"\n`,
    "src/main.rs": snippets("api.md", "rust")[0],
  });
  assertContractOfCmp(runIn(app, ["cargo", "run", "--quiet"]));
});
