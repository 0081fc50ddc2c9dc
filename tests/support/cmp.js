// The paper's example, which every way of installing or embedding farspec must infer.

import assert from "node:assert/strict";

export const CMP = `int cmp(int a, int b) {
  int c = a;
  if (c < b) return -1;
  if (c > b) return 1;
  return 0;
}`;

export function assertContractOfCmp(contract) {
  assert.deepEqual(contract.match(/(?<=ensures \\result == )-?\d/g)?.sort(), ["-1", "0", "1"], contract);
  assert.match(contract, /requires a < b;/);
  assert.doesNotMatch(contract, /\b(c|true)\b/);
}
