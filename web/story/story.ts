// A `Story` is one explained method, with the look-ups that link its paths, cases and source.

import type { Explanation, MethodReport, Range, TraceNode } from "../pkg/types.js";

const HUES = 8;

/** The class that gives a case its colour. Anything that is not of one case is grey. */
export function hue(caseIndex: number | null | undefined): string {
  return caseIndex == null ? "hue-none" : `hue-${caseIndex % HUES}`;
}

export function caseName(caseIndex: number): string {
  return `C${caseIndex + 1}`;
}

export class Story {
  readonly method: MethodReport;
  readonly explanation: Explanation;
  /** The whole source with its contracts. */
  readonly annotated: string;
  /** Whether FAR ran in `nested` mode. */
  readonly nested: boolean;
  /** For each node of the trace, the finished paths that pass through it. */
  readonly #through: Set<number>[];

  constructor(method: MethodReport, explanation: Explanation, annotated: string, nested: boolean) {
    this.nested = nested;
    this.method = method;
    this.explanation = explanation;
    this.annotated = annotated;
    const { nodes, paths } = explanation.trace;
    this.#through = nodes.map(() => new Set());
    for (const [path, { leaf }] of paths.entries()) this.#through[leaf ?? -1]?.add(path);
    // Parents come before their children, so one pass from the end reaches every ancestor.
    for (let node = nodes.length - 1; node >= 0; node--) {
      for (const parent of nodes[node]?.parents ?? []) {
        for (const path of this.pathsThrough(node)) this.#through[parent]?.add(path);
      }
    }
  }

  pathsThrough(node: number): number[] {
    return [...(this.#through[node] ?? [])].sort((a, b) => a - b);
  }

  isOnPath(node: number, path: number): boolean {
    return this.#through[node]?.has(path) ?? false;
  }

  pathsOfCases(cases: number[]): number[] {
    return cases.flatMap((index) => this.explanation.cases[index]?.case.paths ?? []);
  }

  /** The one case that all these paths end in, if there is one. */
  caseOf(paths: number[]): number | undefined {
    const [first, ...others] = paths.map((path) => this.explanation.trace.paths[path]?.case);
    return others.every((other) => other === first) ? (first ?? undefined) : undefined;
  }

  /** The source that these paths run through. */
  rangesOf(paths: number[]): Range[] {
    return this.explanation.trace.nodes
      .filter((node, index) => isStatement(node) && paths.some((path) => this.isOnPath(index, path)))
      .map((node) => node.range);
  }

  /** The paths that run through a line of the source. */
  pathsAt({ from, to }: Range): number[] {
    const paths = this.explanation.trace.nodes.flatMap((node, index) =>
      isStatement(node) && from <= node.range.from && node.range.from <= to ? this.pathsThrough(index) : [],
    );
    return [...new Set(paths)];
  }
}

/** The entry and a join stand for no code of their own. */
function isStatement({ kind }: TraceNode): boolean {
  return kind !== "entry" && kind !== "join";
}
