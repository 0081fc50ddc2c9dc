// The folders of web/, and the imports between them.

import { posix } from "node:path";
import { type ESTree, parseSync, Visitor } from "vite";
import { Failure } from "../shell.ts";
import { type Code, type Import, placeOf, readSources, type Source } from "./imports.ts";

/** The build writes this folder, so it counts as a module whether it is there or not, and is not read. */
const GENERATED = "pkg";

/** An imported path, or nothing if it is computed. */
interface Reference {
  path: string | undefined;
  offset: number;
}

/** A file at the top of `folder` counts as a module of its own. */
export function readWeb(folder: string): Code {
  const sources = readSources(folder, /\.([jt]s|css|html)$/).filter(({ path }) => top(path) !== GENERATED);
  const modules = [...new Set([GENERATED, ...sources.map(({ path }) => top(path))])];
  const importsOf = (source: Source): Import[] =>
    (/\.[jt]s$/.test(source.path) ? inScript(source) : inMarkup(source))
      // Any other path names a package.
      .filter(({ path }) => path === undefined || /^[./]/.test(path))
      .map(({ path, offset }) => {
        const target = path?.startsWith(".") && top(posix.join(posix.dirname(source.path), path));
        const to = modules.find((module) => module === target);
        return {
          from: top(source.path),
          to,
          place: placeOf(source, offset),
          text: path ?? "a computed path",
        };
      });
  return { modules, imports: sources.flatMap(importsOf) };
}

function top(path: string): string {
  return path.split(/[/?]/)[0] ?? "";
}

function inScript({ path, text }: Source): Reference[] {
  const { program, errors } = parseSync(path, text);
  if (errors.length > 0) throw new Failure(`${path} does not parse: ${errors[0]?.message}`);
  const references: Reference[] = [];
  const add = (node: ESTree.Node | null | undefined) => {
    if (!node) return;
    const isText = node.type === "Literal" && typeof node.value === "string";
    references.push({ path: isText ? String(node.value) : undefined, offset: node.start });
  };
  const addSource = (node: { source: ESTree.Node | null }) => add(node.source);
  const spells = (node: ESTree.Node | undefined, code: string) =>
    node !== undefined && text.slice(node.start, node.end) === code;
  new Visitor({
    ImportDeclaration: addSource,
    ExportNamedDeclaration: addSource,
    ExportAllDeclaration: addSource,
    ImportExpression: addSource,
    TSImportType: addSource,
    // Vite bundles the files that these two forms name. It leaves a computed `new URL` to run time.
    CallExpression: ({ callee, arguments: [pattern] }) => spells(callee, "import.meta.glob") && add(pattern),
    NewExpression: ({ arguments: [address, base] }) =>
      spells(base, "import.meta.url") && address?.type === "Literal" && add(address),
  }).visit(program);
  return references;
}

/** The files that a page or a style sheet links to. */
function inMarkup({ text }: Source): Reference[] {
  const links = text.matchAll(/(?:\bsrc=|\bhref=|\burl\(|@import\s+)["']?(\.[^"')\s]*)/g);
  return [...links].map((link) => ({ path: link[1], offset: link.index }));
}
