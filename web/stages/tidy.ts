// Stage 3: each tidy pass as a before and after.

import type { ShownCase, TidyPass } from "../pkg/types.js";
import { linked } from "../story/links.ts";
import type { Story } from "../story/story.ts";
import { shownPasses } from "../story/timeline.ts";
import { prose } from "../ui/code.ts";
import { type Child, fill, h, plural, scroller } from "../ui/dom.ts";
import { caseCard, leftOut, MOST_CARDS } from "./cases.ts";
import { PassSwitches } from "./pass-switches.ts";
import type { Moment, StageActions, StageView } from "./stage.ts";

/** The cases that stand for the same paths before and after a pass. */
interface Row {
  paths: Set<number>;
  before: ShownCase[];
  after: ShownCase[];
}

export class TidyStage implements StageView {
  readonly element: HTMLElement;
  readonly #switches: PassSwitches;
  readonly #comparison = scroller("comparison", "Before and after");
  #story: Story | undefined;

  constructor({ setPass, goTo }: StageActions) {
    this.#switches = new PassSwitches(setPass, (step) => goTo({ stage: "tidy", step }));
    const passes = h(
      "div",
      { class: "scroll pass-list" },
      h("span", { class: "caption" }, "Passes, in order"),
      this.#switches.element,
    );
    this.element = h("div", { class: "tidy" }, this.#comparison, passes);
  }

  load(story: Story): void {
    this.#story = story;
    this.#switches.load(story.explanation);
  }

  show({ step }: Moment): void {
    if (!this.#story) return;
    const pass = shownPasses(this.#story.explanation)[step];
    this.#switches.markCurrent(pass?.name);
    fill(this.#comparison, ...(pass ? comparison(this.#story, pass) : []));
    this.#comparison.scrollTop = 0;
  }
}

function comparison(story: Story, pass: TidyPass): Child[] {
  const title = h("p", { class: "title" }, pass.title);
  if (pass.skipped)
    return [title, h("p", { class: "quiet" }, "This pass is switched off. Tick its box to run it.")];
  const rows = pairUp(pass);
  const changed = rows.filter(({ before, after }) => fingerprint(before) !== fingerprint(after));
  const told = new Set<string>();
  const views = changed
    .slice(0, MOST_CARDS)
    .map((row) => rowView(story, row, newReasons(pass, row.paths, told)));
  const untold = changed.length > MOST_CARDS ? [] : newReasons(pass, undefined, told);
  const same = rows.length - changed.length;
  return [
    title,
    ...untold,
    changed.length > 0 &&
      h("div", { class: "sides caption" }, h("span", {}, "Before"), h("span", {}, "After")),
    ...views,
    leftOut(changed.length, "change"),
    same > 0 &&
      changed.length > 0 &&
      h("p", { class: "quiet" }, `${plural(same, "other case")} did not change.`),
  ];
}

/** The reasons for changes to these paths, or to any, that have not been given further up. */
function newReasons({ changes }: TidyPass, paths: Set<number> | undefined, told: Set<string>): HTMLElement[] {
  return changes.flatMap((change) => {
    if (told.has(change.reason) || (paths && !change.paths.some((path) => paths.has(path)))) return [];
    told.add(change.reason);
    return [linked(h("p", { class: "reason" }, ...prose(change.reason)), change.paths)];
  });
}

function pairUp(pass: TidyPass): Row[] {
  const rows: Row[] = [];
  for (const side of ["before", "after"] as const) {
    for (const shown of pass[side]) {
      const [first, ...others] = rows.filter((row) => shown.paths.some((path) => row.paths.has(path)));
      const row = first ?? { paths: new Set(), before: [], after: [] };
      if (!first) rows.push(row);
      for (const other of others) {
        rows.splice(rows.indexOf(other), 1);
        row.before.push(...other.before);
        row.after.push(...other.after);
      }
      row[side].push(shown);
      row.paths = new Set([...row.before, ...row.after].flatMap((each) => each.paths));
    }
  }
  return rows;
}

function clauseTexts(cases: ShownCase[]): string[] {
  return cases.flatMap(({ pre, rest }) => [...pre, ...rest].map((clause) => clause.text));
}

function fingerprint(cases: ShownCase[]): string {
  return JSON.stringify(cases.map((shown) => [shown.behavior, clauseTexts([shown])]));
}

function rowView(story: Story, { before, after }: Row, reasons: HTMLElement[]): HTMLElement {
  const old = new Set(clauseTexts(before));
  const kept = new Set(clauseTexts(after).filter((text) => old.has(text)));
  const side = (cases: ShownCase[], tag: "del" | "ins", others: ShownCase[], empty: string) => {
    const difference = { tag, kept, others: clauseTexts(others).filter((text) => !kept.has(text)) };
    const cards = cases.slice(0, MOST_CARDS).map((shown) => caseCard(story, shown, difference));
    return h("div", { class: "side" }, ...(cards.length > 0 ? cards : [h("p", { class: "gone" }, empty)]));
  };
  const arrow = h("span", { class: "arrow", "aria-hidden": "true" }, "→");
  const sides = h(
    "div",
    { class: "sides" },
    side(before, "del", after, "new"),
    arrow,
    side(after, "ins", before, "dropped"),
  );
  return h("div", { class: "change" }, sides, ...reasons);
}
