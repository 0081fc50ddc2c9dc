// Folders outside the checkout, where tests act as a user would.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const made = [];
process.once("exit", () => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

/** A new folder with these files, which is removed when the process ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "farspec-"));
  made.push(folder);
  write(folder, files);
  return folder;
}

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
}

/** Runs a command in a folder, without what `npm test` put in the environment, and returns its output. */
export function runIn(cwd, [program, ...args], { input, env } = {}) {
  const own = Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD$|NODE_TEST_)/.test(name));
  const options = { cwd, input, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 26 };
  return execFileSync(program, args, { ...options, env: { ...Object.fromEntries(own), ...env } });
}
