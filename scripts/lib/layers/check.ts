// Holds the imports of the crate and of web/ against the tables of docs/architecture.md.
// A module may import those that its row builds on, and whatever they may import.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Code, Import } from "./imports.ts";
import { readRust } from "./rust.ts";
import { type Layers, readLayers } from "./table.ts";
import { readWeb } from "./web.ts";

const PAGE = "docs/architecture.md";

/** Each body of code, with the title of its table's first column. */
const PARTS = [
  { folder: "crate/src", title: "Module", read: readRust },
  { folder: "web", title: "Folder", read: readWeb },
];

/** One line for each way in which the checkout at `root` and its architecture page disagree. */
export function layerFaults(root: string): string[] {
  const page = readFileSync(join(root, PAGE), "utf8");
  return PARTS.flatMap(({ folder, title, read }) => {
    const code = read(join(root, folder));
    const { layers, repeated } = readLayers(page, title);
    const inTable = [...repeated.map((name) => `${name} has two rows`), ...tableFaults(layers, code, folder)];
    return [
      ...inTable.map((fault) => `${PAGE}: ${fault}`),
      ...code.imports.flatMap((each) => importFault(each, layers) ?? []).map((fault) => `${folder}/${fault}`),
      ...cycles(importGraph(code)).map((cycle) => `${folder}: the imports form a cycle: ${cycle}`),
    ];
  });
}

function tableFaults(layers: Layers, { modules }: Code, folder: string): string[] {
  const named = new Set([...layers.keys(), ...[...layers.values()].flat()]);
  return [
    ...modules.filter((name) => !layers.has(name)).map((name) => `${name} is in ${folder} but has no row`),
    ...[...named].filter((name) => !modules.includes(name)).map((name) => `${name} is not in ${folder}`),
    ...cycles(layers).map((cycle) => `the rows form a cycle: ${cycle}`),
  ];
}

function importFault({ from, to, place, text }: Import, layers: Layers): string | undefined {
  if (to === undefined) return `${place}: ${text} does not lead to one module that can be checked`;
  // A missing row is reported once, and not again for each import.
  if (to === from || !layers.has(from) || !layers.has(to) || routesFrom(from, layers).has(to)) return;
  const why = routesFrom(to, layers).has(from) ? "is above it" : "it does not build on";
  return `${place}: ${from} imports ${to}, which ${why} (${text})`;
}

function importGraph({ modules, imports }: Code): Layers {
  const targets = (module: string) =>
    imports.flatMap(({ from, to }) => (from === module && to !== undefined && to !== module ? [to] : []));
  return new Map(modules.map((module) => [module, targets(module)]));
}

/** A shortest route to each module that can be reached from `start` in one step or more. */
function routesFrom(start: string, graph: Layers): Map<string, string[]> {
  const routes = new Map((graph.get(start) ?? []).map((next) => [next, [start, next]]));
  // Iterating a Map also visits the entries that are added meanwhile, so this is a breadth-first search.
  for (const [module, route] of routes) {
    for (const next of graph.get(module) ?? []) if (!routes.has(next)) routes.set(next, [...route, next]);
  }
  return routes;
}

/** A shortest cycle through each module that is on one, with no cycle listed twice. */
function cycles(graph: Layers): string[] {
  const found = new Map<string, string>();
  for (const module of [...graph.keys()].sort()) {
    const cycle = routesFrom(module, graph).get(module);
    const members = cycle?.slice(1).sort().join();
    if (cycle && members && !found.has(members)) found.set(members, cycle.join(" -> "));
  }
  return [...found.values()];
}
