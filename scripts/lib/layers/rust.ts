// The top-level modules of a crate, and the imports between them.

import { type Code, type Import, placeOf, readSources, type Source } from "./imports.ts";
import { pathsIn, type RustPath, readTree, tokensOf } from "./rust-paths.ts";

/** These only declare modules and re-export their items, so they belong to no layer. */
const ROOTS = ["lib.rs", "main.rs"];

/** `folder` is the crate's `src`. */
export function readRust(folder: string): Code {
  const sources = readSources(folder, /\.rs$/);
  const testOnly = sources.flatMap(testModules);
  const isTest = (source: Source) =>
    testOnly.some((module) => `${moduleOf(source).join("/")}/`.startsWith(module));
  const inModules = sources.filter((source) => !ROOTS.includes(source.path) && !isTest(source));
  const modules = [...new Set(inModules.map((source) => moduleOf(source)[0] ?? ""))];
  const origins = reExports(sources.find(({ path }) => path === "lib.rs")?.text ?? "");
  // A module and a function may share a name. Only the module can have more segments after it.
  const target = ([first = "", ...rest]: string[]) =>
    (rest.length > 0 ? [first, origins.get(first)] : [origins.get(first), first]).find(
      (name) => name !== undefined && modules.includes(name),
    );
  const importsOf = (source: Source): Import[] => {
    const home = moduleOf(source);
    return pathsIn(tokensOf(source.text), home).map(({ segments, offset }) => ({
      from: home[0] ?? "",
      to: target(segments),
      place: placeOf(source, offset),
      text: ["crate", ...segments].join("::"),
    }));
  };
  return { modules, imports: inModules.flatMap(importsOf) };
}

/** `a/b.rs` and `a/b/mod.rs` are both the module `a::b`. */
function moduleOf({ path }: Source): string[] {
  return path.replace(/(\/mod)?\.rs$/, "").split("/");
}

/** The modules that a file declares as `#[cfg(test)] mod name;`, as `a/name/`. A test may use any layer. */
function testModules(source: Source): string[] {
  const home = ROOTS.includes(source.path) ? [] : moduleOf(source);
  const declarations = source.text.matchAll(/^#\[cfg\(test\)\]\s+(?:pub\S* )?mod (\w+);/gm);
  return [...declarations].map(([, name]) => `${[...home, name].join("/")}/`);
}

/** For each name that the crate's root imports, the module that it comes from. */
function reExports(root: string): Map<string, string | undefined> {
  const tokens = tokensOf(root);
  const paths: RustPath[] = [];
  for (const [at, { text }] of tokens.entries()) if (text === "use") readTree(tokens, at + 1, [], paths);
  return new Map(paths.filter(({ name }) => name !== "*").map(({ name, segments }) => [name, segments[0]]));
}
