// The layer check, on small made-up checkouts: it must fail in each way that it is meant to.

import assert from "node:assert/strict";
import { test } from "node:test";
import { layerFaults } from "../../scripts/lib/layers/check.ts";
import { folderWith } from "../support/folders.js";

const PAGE = `
| Module | Its job | Builds on |
|---|---|---|
| \`low\` | not \`high\` | |
| \`left\`, \`right\` | | \`low\` |
| \`high\` | | \`left\` |

| Folder | Builds on |
|---|---|
| \`pkg/\` | |
| \`ui/\` | \`pkg\` |
| \`page/\` | \`ui\` |
| \`main.ts\` | \`page\` |
`;

const CHECKOUT = {
  "docs/architecture.md": PAGE,
  "crate/src/lib.rs": "pub use high::{Top, Other as Renamed}; pub use crate::low::Bottom;",
  "crate/src/low/mod.rs": "",
  "crate/src/low/inner.rs": "",
  "crate/src/left.rs": "use crate::low::Bottom;",
  "crate/src/right.rs": "",
  "crate/src/high.rs": "use crate::{left::Side, Bottom};",
  "web/ui/dom.ts": 'import type { A } from "../pkg/types.js"; import "a-package";',
  "web/page/page.ts": 'import "../ui/dom.ts"; import wasm from "../pkg/a.wasm?url";',
  "web/main.ts": 'import "./page/page.ts";',
};

const faults = (changes) => layerFaults(folderWith({ ...CHECKOUT, ...changes }));
const withPage = (before, after) => faults({ "docs/architecture.md": PAGE.replace(before, after) });

test("imports that follow the rows pass, through several rows too", () => {
  assert.deepEqual(faults({}), []);
});

test("an upward import is named with its line, and so is the cycle that it closes", () => {
  assert.deepEqual(faults({ "crate/src/left.rs": "\nuse crate::high::Top;" }), [
    "crate/src/left.rs:2: left imports high, which is above it (crate::high::Top)",
    "crate/src: the imports form a cycle: high -> left -> high",
  ]);
});

test("an import from beside fails, though it closes no cycle", () => {
  assert.deepEqual(faults({ "crate/src/high.rs": "use crate::right::Side;" }), [
    "crate/src/high.rs:1: high imports right, which it does not build on (crate::right::Side)",
  ]);
});

test("a cycle cannot be allowed by the page", () => {
  assert.deepEqual(withPage("not `high` | |", "| `high` |"), [
    "docs/architecture.md: the rows form a cycle: high -> left -> low -> high",
  ]);
});

test("a module with no row fails", () => {
  assert.deepEqual(faults({ "crate/src/new/mod.rs": "use crate::low;", "web/extra/a.ts": "" }), [
    "docs/architecture.md: new is in crate/src but has no row",
    "docs/architecture.md: extra is in web but has no row",
  ]);
  assert.equal(withPage(/Builds on/g, "Uses").length, 8);
});

test("a row or a name with no module fails, and so does a second row", () => {
  assert.deepEqual(withPage("`right`", "`right`, `gone`"), [
    "docs/architecture.md: gone is not in crate/src",
  ]);
  assert.deepEqual(withPage("| `ui` |", "| `ui`, `typo` |"), ["docs/architecture.md: typo is not in web"]);
  assert.deepEqual(withPage("`right`", "`right`, `right`"), ["docs/architecture.md: right has two rows"]);
});

const UPWARD_RUST = [
  "use crate::high;",
  "pub(crate) use crate::high::*;",
  "use crate::{low::{self, A as B}, high::{Top}};",
  "use {std::fmt, crate::high::Top};",
  "fn f() { crate::high::make::<u8>(); }",
  "fn f() { crate::low::make::<crate::high::Top>(); }",
  "fn f() { assert!(matches!(x, crate :: high :: Top)); }",
  "macro_rules! m { () => { $crate::high::Top } }",
  "use super::super::high::Top;",
  "use self::super::{super::high::Top};",
  "mod tests { fn f() {} use super::super::super::high::Top; }",
  "mod tests {} use super::super::high::Top;",
  "use crate::Top;",
  "use crate::Renamed;",
  "use farspec::high::Top;",
  "fn f<'a>(c: &'a char) { *c == '\"'; crate::high::f(\"\"); }",
];

for (const code of UPWARD_RUST) {
  test(`Rust: ${code}`, () => {
    const [first] = faults({ "crate/src/low/inner.rs": code });
    assert.match(first, /^crate\/src\/low\/inner.rs:1: low imports high, which is above it/);
  });
}

test("Rust that only looks like an upward import passes", () => {
  const code = `/// [crate::high::Top]
    /* /* nested */ crate::high */
    mod tests { use super::super::high; use super::*; }
    pub(crate) fn f(self) { ("\\" crate::high", r#"" crate::high"#, self as u8, super::high::Top); }`;
  assert.deepEqual(faults({ "crate/src/low/inner.rs": code }), []);
});

test("a file is left out only if it is compiled for tests alone", () => {
  const declared = (code) =>
    faults({ "crate/src/low/mod.rs": code, "crate/src/low/tests/a.rs": "use crate::Top;" });
  assert.deepEqual(declared("#[cfg(test)]\nmod tests;"), []);
  assert.match(declared("#[cfg(test)]\nmod test;\nmod tests;")[0], /low imports high/);
});

test("a path that would hide its module from the check fails", () => {
  const hiding = [
    "use crate::*;",
    "use super::*;",
    "use crate as c;",
    "extern crate self as c;",
    "crate::m!();",
  ];
  for (const code of hiding) {
    assert.match(faults({ "crate/src/right.rs": code }).join(), /right.rs:1: .* does not lead to one/, code);
  }
  for (const code of ["import(name);", 'import "../../scripts/a.ts";', 'import "/web/page/page.ts";']) {
    assert.match(faults({ "web/ui/dom.ts": code }).join(), /dom.ts:1: .* does not lead to one/, code);
  }
});

const UPWARD_WEB = [
  ["a.ts", 'import { A } from "../page/page.ts";'],
  ["a.ts", 'import type { A } from "../page/page.ts";'],
  ["a.ts", 'import "../page/page.css?inline";'],
  ["a.ts", 'export { A } from "../page/page.ts";'],
  ["a.ts", 'export * from "../page/page.ts";'],
  ["a.ts", 'const load = () => import("../page/page.ts");'],
  ["a.ts", 'type A = import("../page/page.ts").A;'],
  ["a.ts", '/* é😀 */ new Worker(new URL("../page/page.ts", import.meta.url));'],
  ["a.ts", 'import.meta.glob("../page/*.ts");'],
  ["deep/a.ts", 'import "../../page/page.ts";'],
  ["a.css", '@import "../page/page.css";'],
  ["a.html", '<link href="../page/logo.svg">'],
];

for (const [file, code] of UPWARD_WEB) {
  test(`web: ${code}`, () => {
    const [upward, cycle] = faults({ [`web/ui/${file}`]: code });
    assert.ok(upward.startsWith(`web/ui/${file}:1: ui imports page, which is above it`), upward);
    assert.equal(cycle, "web: the imports form a cycle: page -> ui -> page");
  });
}

test("TypeScript that only looks like an upward import passes", () => {
  const code = `// import "../page/page.ts";\nexport const text = 'import "../page/page.ts"';`;
  assert.deepEqual(faults({ "web/ui/a.ts": code }), []);
});
