// A case as a card of clauses, for the raw specification and the tidy passes.

import type { CaseBehavior, ShownCase, ShownClause } from "../pkg/types.js";
import { linked } from "../story/links.ts";
import { caseName, hue, type Story } from "../story/story.ts";
import { jml } from "../ui/code.ts";
import { h, plural } from "../ui/dom.ts";
import { changedPieces } from "./difference.ts";

/** More cards than this are of no use to a reader, and slow to draw. */
export const MOST_CARDS = 60;

const BEHAVIORS: Record<CaseBehavior, string> = { normal: "", exceptional: "throws", either: "may throw" };

export function caseChip(caseIndex: number): HTMLElement {
  return h("span", { class: `chip ${hue(caseIndex)}` }, caseName(caseIndex));
}

/** Marks what a pass removed or added. */
export interface Difference {
  tag: "del" | "ins";
  /** The clauses that are the same on both sides. */
  kept: Set<string>;
  /** The other side's clauses that are not. */
  others: string[];
}

export function caseCard(story: Story, shown: ShownCase, difference?: Difference): HTMLElement {
  const caseIndex = story.caseOf(shown.paths);
  const clause = ({ text, ranges }: ShownClause) =>
    linked(h("li", {}, ...marked(text, difference)), shown.paths, ranges);
  const part = (name: "pre" | "rest") =>
    shown[name].length > 0 &&
    h(
      "div",
      { class: "part" },
      h("span", { class: "quiet" }, name),
      h("ul", { class: "mono" }, ...shown[name].map(clause)),
    );
  const head = h(
    "div",
    { class: "case-head" },
    pathsTitle(shown.paths),
    h("span", { class: "quiet" }, BEHAVIORS[shown.behavior]),
    caseIndex !== undefined && caseChip(caseIndex),
  );
  return linked(h("div", { class: `case ${hue(caseIndex)}` }, head, part("pre"), part("rest")), shown.paths);
}

function marked(clause: string, difference: Difference | undefined): (Node | string)[] {
  if (!difference || difference.kept.has(clause)) return jml(clause);
  return changedPieces(clause, difference.others).flatMap(({ text, changed }) =>
    changed ? [h(difference.tag, {}, ...jml(text))] : jml(text),
  );
}

function pathsTitle(paths: number[]): string {
  if (paths.length === 0 || paths.length > 5) return plural(paths.length, "path");
  return `${paths.length === 1 ? "Path" : "Paths"} ${paths.map((path) => path + 1).join(", ")}`;
}

/** Says how many of a list were left out, if any were. */
export function leftOut(total: number, noun: string): HTMLElement | false {
  return (
    total > MOST_CARDS && h("p", { class: "quiet" }, `And ${plural(total - MOST_CARDS, `more ${noun}`)}.`)
  );
}
