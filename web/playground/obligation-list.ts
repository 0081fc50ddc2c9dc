// The obligations of a file as a list: a group for each method, with the worst first.

import { standingOf, standingSign, WORDS, worstFirst } from "../editor/standing.ts";
import { fullName } from "../engine/methods.ts";
import type { InputValue, MethodReport, PlacedObligation, Range } from "../pkg/types.js";
import { linked } from "../story/links.ts";
import { jml, prose } from "../ui/code.ts";
import { button, type Child, fill, h } from "../ui/dom.ts";
import { spell } from "./try-pane.ts";

/** In a list longer than this, what is plainly proved is folded away. */
const LONGEST_UNFOLDED = 4;
/** Values longer than this are left to the message, and not said again on their button. */
const LONGEST_VALUES = 36;

export interface ObligationActions {
  selectSource(range: Range): void;
  /** Runs a refuted obligation's counter-example. */
  runCounterexample(placed: PlacedObligation): void;
}

export class ObligationList {
  readonly element = h("div", { class: "verdicts" });
  readonly #actions: ObligationActions;
  /** The methods whose proved obligations the user has unfolded. They stay so through edits. */
  readonly #unfolded = new Set<string>();
  #listed = "";

  constructor(actions: ObligationActions) {
    this.#actions = actions;
  }

  load(obligations: PlacedObligation[], methods: MethodReport[]): void {
    const groups = new Map<string, PlacedObligation[]>();
    for (const placed of worstFirst(obligations)) {
      const name = ownerOf(placed, methods);
      groups.set(name, [...(groups.get(name) ?? []), placed]);
    }
    // Picking another method brings the same list again, and must not take the focus out of it.
    const listed = JSON.stringify([...groups]);
    if (listed === this.#listed) return;
    this.#listed = listed;
    const folds = obligations.length > LONGEST_UNFOLDED;
    fill(this.element, ...[...groups].map(([name, members]) => this.#group(name, members, folds)));
  }

  #group(name: string, members: PlacedObligation[], folds: boolean): HTMLElement {
    const isFolded = (placed: PlacedObligation) => folds && standingOf(placed) === "proved";
    const shown = members.filter((placed) => !isFolded(placed));
    const folded = members.filter(isFolded);
    return h(
      "div",
      { class: "duties", role: "group", "aria-label": name },
      h("p", { class: "owner mono" }, name),
      shown.length > 0 && this.#items(shown),
      folded.length > 0 && this.#fold(name, folded),
    );
  }

  /** Its items are made only when it opens, since a long file has thousands. */
  #fold(name: string, proved: PlacedObligation[]): HTMLElement {
    const summary = h("summary", {}, standingSign("proved"), `${proved.length} proved`);
    const fold = h("details", { open: this.#unfolded.has(name) }, summary);
    const update = () => {
      if (fold.open) this.#unfolded.add(name);
      else this.#unfolded.delete(name);
      if (fold.open && fold.lastChild === summary) fold.append(this.#items(proved));
    };
    fold.addEventListener("toggle", update);
    update();
    return fold;
  }

  #items(obligations: PlacedObligation[]): HTMLElement {
    return h("ul", {}, ...obligations.map((placed) => this.#item(placed)));
  }

  #item(placed: PlacedObligation): HTMLElement {
    const { obligation, range, clause, method } = placed;
    const { text, line, message, counterexample } = obligation;
    const standing = standingOf(placed);
    const item = h(
      "li",
      { class: "obligation" },
      standingSign(standing),
      button(
        { class: "place", title: "Show it in the source" },
        () => this.#actions.selectSource(range),
        h("span", { class: "mono" }, ...jml(text)),
        " ",
        h("span", { class: "link" }, `line ${line}`),
      ),
      h("p", {}, h("span", { class: `standing ${standing}` }, WORDS[standing]), ". ", ...prose(message)),
      counterexample &&
        method !== null &&
        button(
          { class: "link counterexample" },
          () => this.#actions.runCounterexample(placed),
          ...runLabel(counterexample),
        ),
    );
    return linked(item, [], clause ? [range, clause] : [range]);
  }
}

function runLabel(counterexample: InputValue[]): Child[] {
  const values = spell(counterexample);
  return counterexample.length > 0 && values.length <= LONGEST_VALUES
    ? ["Run with ", h("span", { class: "mono" }, values)]
    : ["Run the counter-example"];
}

/** An implicit constructor and a class initialiser have obligations, but are not among the methods. */
function ownerOf({ obligation, method }: PlacedObligation, methods: MethodReport[]): string {
  const report = methods[method ?? -1];
  return report ? fullName(report) : [obligation.class, obligation.method].filter(Boolean).join(".");
}
