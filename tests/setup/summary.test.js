// What `npm test` says of a check that it could not run, and of one that failed.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { root } from "../../scripts/lib/shell.ts";

function runCheck(name, env) {
  const args = ["--import", "tsx", "scripts/test.ts", name];
  return spawnSync(process.execPath, args, { cwd: root, encoding: "utf8", env: { ...process.env, ...env } });
}

test("a check whose tool is missing is listed as skipped, and not as passed", () => {
  const { stdout, status } = runCheck("openjml", { OPENJML: "" });
  assert.match(stdout, /^openjml +skipped +the variable OPENJML/m);
  assert.match(stdout, /^checks: 0 passed, 0 failed, 1 skipped$/m);
  assert.equal(status, 0);
});

test("a check that must run and cannot is listed as failed", () => {
  const { stdout, status } = runCheck("biome", { PATH: "" });
  assert.match(stdout, /^biome +\d+ s +FAILED +Could not run npx/m);
  assert.match(stdout, /^checks: 0 passed, 1 failed, 0 skipped$/m);
  assert.equal(status, 1);
});
