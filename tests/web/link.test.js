// The share link's format.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { decode, encode, LinkError } from "../../web/share/link.ts";

const FIXED = JSON.parse(readFileSync(new URL("links-v1.json", import.meta.url), "utf8"));

const linkOf = (bytes) => `#v1=${deflateSync(bytes).toString("base64url")}`;

/** A seeded source of whole numbers below a bound. */
function random(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

test("links of format version 1 open for ever", async () => {
  for (const { fragment, state } of FIXED) assert.deepEqual(await decode(fragment), state);
});

test("any text comes back from its link, lone surrogates too", async () => {
  const below = random(1);
  for (let run = 0; run < 100; run++) {
    const units = Array.from({ length: below(300) }, () => below(below(2) ? 128 : 65536));
    const state = { ...FIXED[1].state, source: String.fromCharCode(...units), step: below(99) };
    const fragment = await encode(state);
    assert.match(fragment, /^#v1=[\w-]+$/);
    assert.deepEqual(await decode(fragment), state);
  }
});

test("a link cut anywhere is called cut", async () => {
  const { fragment } = FIXED[0];
  for (let length = 3; length < fragment.length; length++) {
    await assert.rejects(decode(fragment.slice(0, length)), /cut short or damaged/, `at ${length}`);
  }
});

test("a damaged link gives its own state or a clear error, never another state", async () => {
  const below = random(2);
  const alphabet = [..."ABCXYZabcxyz0189-_+/=%# é😀"];
  for (let run = 0; run < 1500; run++) {
    const { fragment, state } = FIXED[below(FIXED.length)];
    const characters = [...fragment];
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const added = Array.from({ length: below(3) }, () => alphabet[below(alphabet.length)]);
      characters.splice(4 + below(characters.length - 4), below(3), ...added);
    }
    const result = await decode(characters.join("")).catch((error) => error);
    if (!(result instanceof LinkError)) assert.deepEqual(result, state);
  }
});

test("what a whole link holds is checked", async () => {
  for (const json of ["null", "[]", '"text"', '{"source":1}', "{"]) {
    await assert.rejects(decode(linkOf(json)), LinkError);
  }
  const odd = {
    source: "",
    options: { far: "fast", preset: "paper", skip: [1], method: "m" },
    stage: 9,
    step: -1,
  };
  const plain = { source: "", options: { preset: "paper" }, stage: "trace", step: 0 };
  assert.deepEqual(await decode(linkOf(JSON.stringify(odd))), plain);
  await assert.rejects(decode(linkOf(Buffer.alloc(50_000_000, " "))), /may have 2 MB/);
});

test("another version is named, and a plain anchor is no link", async () => {
  await assert.rejects(decode("#v2=abc"), /format version 2/);
  for (const fragment of ["", "#", "#intro", "#v1beta"]) assert.equal(await decode(fragment), undefined);
});
