// Marking the words that a tidy pass changed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { changedPieces } from "../../web/stages/difference.ts";

const marked = (clause, ...others) =>
  changedPieces(clause, others)
    .map(({ text, changed }) => (changed ? `[${text}]` : text))
    .join("");

test("only the words that changed are marked", () => {
  assert.equal(marked("requires age₀ < 18", "requires member", "requires age < 18"), "requires [age₀] < 18");
  assert.equal(marked("requires !(a < b)", "requires a >= b"), "requires [!(]a [<] b[)]");
  assert.equal(marked("ensures r == x + y * 2", "ensures r == x"), "ensures r == x [+ y * 2]");
});

test("a clause with no counterpart of its kind is marked whole", () => {
  assert.equal(marked("requires true", "ensures true"), "[requires true]");
});
