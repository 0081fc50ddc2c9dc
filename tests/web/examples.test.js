// Each example of the gallery shows what its line says.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { examples, explain, obligations } from "../support/core.js";

const kinds = ({ trace }, wanted) => trace.nodes.filter(({ kind }) => kind === wanted);
const says = (shown, pattern) => assert.match(shown.method.contract, pattern);
const omits = (shown, pattern) => assert.doesNotMatch(shown.method.contract, pattern);
const components = ({ far }) => far.rounds[0].components.map((component) => component.length);
const invariants = (shown) =>
  kinds(shown, "loop-exit").flatMap((node) => node.invariants.map(({ text }) => text));

/** Each gets the example's explanation, and a way to explain it under other options. */
const CLAIMS = {
  fare(shown) {
    assert.deepEqual(components(shown), [2, 2]);
    assert.deepEqual([shown.trace.paths.length, shown.far.rounds[0].merges.length], [4, 2]);
  },
  assignments(shown) {
    assert.match(
      kinds(shown, "assign")
        .flatMap((node) => node.passive)
        .join(),
      /t₁.*t₂/,
    );
    omits(shown, /\bt\b|[₀-₉]/);
  },
  max: (shown) =>
    assert.deepEqual(
      kinds(shown, "branch").map((node) => node.condition.length),
      [1, 1],
    ),
  "dead-branch"(shown) {
    assert.equal(kinds(shown, "dead").length, 1);
    omits(shown, /-1/);
  },
  "short-circuit": (shown) => says(shown, /^(?!.*signals).*size > 0.*people % size == 0/s),
  switch: (shown) => says(shown, /'G';[^;]*== 3;.*medal != 'G' && medal != 'S'/s),
  requires: (shown) => assert.match(kinds(shown, "dead")[0].label, /hour < 0/),
  cmp(shown, under) {
    assert.equal(shown.method.contract.split("!(a < b)").length, 2);
    assert.deepEqual([shown.far.rounds.length, under({}).far.rounds.length], [1, 0]);
  },
  "three-rounds": (shown) => assert.equal(shown.far.rounds.length, 3),
  relation: (shown, under) =>
    assert.deepEqual([shown, under({ relation: "lexical" })].map(components), [[4], [2, 2]]),
  old: (shown) => says(shown, /\\result == \\old\(value\)/),
  aliasing: (shown) => says(shown, /from != to ==> from.coins == 0/),
  account: (shown) => says(shown, /exceptional_behavior.*assignable \\nothing/s),
  "implicit-exceptions": (shown) => assert.equal(shown.method.contract.match(/signals_only/g).length, 2),
  catch(shown) {
    assert.equal(kinds(shown, "catch").length, 1);
    omits(shown, /signals/);
  },
  overflow: (shown) => assert.match(shown.cases[0].example[0].value, /^(Integer.MAX_VALUE|2147483647)$/),
  midpoint(shown, under) {
    says(shown, /\\java_math/);
    says(under({ arithmetic: "safe" }), /^(?!.*java_math).*requires/s);
  },
  calls(shown) {
    assert.ok(kinds(shown, "call").length > 0);
    omits(shown, /atLeast/);
  },
  "unknown-call": (shown) => assert.match(shown.method.reasons[0].message, /open/),
  "check-abs": (shown) =>
    assert.deepEqual(
      shown.check.clauses.map(({ verdict }) => verdict),
      ["refuted", "proved"],
    ),
  "check-invariant"() {
    const { up, down } = Object.fromEntries(
      obligations(examples["check-invariant"]).map(({ obligation }) => [obligation.method, obligation]),
    );
    assert.deepEqual([up.verdict, down.verdict], ["proved", "refuted"]);
    assert.deepEqual(down.counterexample, [{ name: "floor", value: "0" }]);
  },
  "check-induction"() {
    const all = obligations(examples["check-induction"]);
    const proved = all.filter(
      ({ obligation, isConditional }) => obligation.verdict === "proved" && !isConditional,
    );
    assert.deepEqual(proved, all);
    assert.deepEqual(all.map(({ obligation }) => obligation.kind).sort(), [
      "ensures",
      "measured_by",
      "precondition",
    ]);
  },
  "loop-given"(shown) {
    says(shown, /\\result == 2 \* n/);
    assert.deepEqual(shown.method.assumptions, []);
  },
  "loop-wrong"(shown) {
    assert.match(shown.file.diagnostics[0].message, /invariant/);
    says(shown, /\\result == 2 \* n/);
  },
  "loop-search": (shown) => assert.match(invariants(shown).join(), /\\forall.*a\S*\[k\] != key/),
  "loop-fill": (shown) => says(shown, /assignable a\[\*\].*\\forall.*== value/s),
  "loop-max": (shown) => says(shown, /^(?=.*\\forall)(?=.*\\exists)/s),
  "loop-gcd": (shown) => says(shown, /0 < \\result|\\result > 0/),
};

const PARTIAL = ["unknown-call", "loop-gcd"];

test("the catalogue lists every file of its folder", () => {
  const files = readdirSync(new URL("../../web/examples", import.meta.url)).filter((name) =>
    name.endsWith(".java"),
  );
  assert.deepEqual(
    Object.keys(examples)
      .map((name) => `${name}.java`)
      .sort(),
    files.sort(),
  );
});

for (const example of Object.values(examples)) {
  test(`${example.name}: ${example.notice}`, () => {
    const shown = explain(example);
    assert.equal(shown.method.status, PARTIAL.includes(example.name) ? "partial" : "exact");
    CLAIMS[example.name](shown, (options) => explain({ ...example, options }));
  });
}
