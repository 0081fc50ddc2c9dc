// The snippets of the docs, so that tests run what a reader would copy.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/lib/shell.ts";

export function docsPage(page) {
  return readFileSync(join(root, "docs", page), "utf8");
}

/** The fenced blocks of a page of docs/ that are in one language. There must be some. */
export function snippets(page, language) {
  const fences = docsPage(page).matchAll(/^(`{3,})(\w*)\n(.*?)^\1$/gms);
  const found = [...fences].filter((fence) => fence[2] === language).map((fence) => fence[3]);
  assert.notEqual(found.length, 0, `docs/${page} has no ${language} block`);
  return found;
}
