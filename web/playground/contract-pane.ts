// The right pane: the contract, each line in the colour of its case.

import type { ContractLine, Range } from "../pkg/types.js";
import { caseChip } from "../stages/cases.ts";
import { messageList, reasonsOf, statusBadge } from "../stages/status.ts";
import { linked } from "../story/links.ts";
import { hue, type Story } from "../story/story.ts";
import { jml } from "../ui/code.ts";
import { button, fill, h, scroller, set } from "../ui/dom.ts";
import { icon } from "../ui/icons.ts";

export interface ContractActions {
  copyContract(): void;
  copyAnnotated(): void;
  selectSource(range: Range): void;
}

export class ContractPane {
  readonly element: HTMLElement;
  readonly #actions: ContractActions;
  readonly #status = h("span");
  readonly #stale = h("p", { class: "banner stale-note", role: "status" });
  readonly #body = scroller("contract-body", "Contract text");
  readonly #buttons: HTMLButtonElement[];

  constructor(actions: ContractActions) {
    this.#actions = actions;
    this.#buttons = [
      button({ class: "button primary" }, actions.copyContract, icon("copy"), "Copy JML"),
      button({ class: "button" }, actions.copyAnnotated, "Copy annotated source"),
    ];
    this.element = h(
      "div",
      { class: "pane contract", role: "group", "aria-label": "Inferred contract" },
      h("div", { class: "pane-head" }, h("span", { class: "title" }, "Contract"), this.#status),
      this.#stale,
      this.#body,
      h("div", { class: "pane-foot" }, ...this.#buttons),
    );
  }

  load(story: Story | undefined, empty: string): void {
    for (const each of this.#buttons) each.disabled = !story?.method.contract;
    fill(this.#status, story && statusBadge(story.method.status));
    if (!story) {
      fill(this.#body, h("p", { class: "empty" }, empty));
      return;
    }
    const { modifiers } = story.method;
    fill(
      this.#body,
      h("div", { class: "jml" }, ...lineViews(story)),
      modifiers.length > 0 &&
        h(
          "p",
          { class: "modifiers quiet" },
          "The method is marked ",
          h("code", {}, ...jml(modifiers.join(" "))),
          ".",
        ),
      messageList(reasonsOf(story.method), this.#actions.selectSource),
    );
  }

  /** Says why the contract on screen is out of date. With no reason, it is shown as current. */
  showStale(why: string | undefined): void {
    fill(this.#stale, why && h("b", {}, "Stale. "), why);
  }
}

function lineViews(story: Story): HTMLElement[] {
  const { lines } = story.explanation.contract;
  const plain = (text: string): ContractLine => ({ text, cases: [], ranges: [] });
  const named = new Set<number>();
  return (lines.length > 0 ? lines : story.method.contract.split("\n").map(plain)).map(
    ({ text, cases, ranges }) => {
      const only = cases.length === 1 ? cases[0] : undefined;
      // The case's name goes in the margin, which the line with `/*@` does not have.
      const chip = only !== undefined && !named.has(only) && text.startsWith(" ") && caseChip(only);
      if (chip) named.add(only);
      const code = h("span", { class: "text" }, ...jml(text));
      // A line that wraps continues below its own clause, not below the margin.
      code.style.setProperty("--hang", `${Math.min(text.search(/[^\s@]|$/) + 2, 16)}ch`);
      // The chip's name is drawn by CSS, so that selecting the contract by hand copies only JML.
      if (chip) fill(set(chip, { "data-name": chip.textContent }));
      const line = h("div", { class: `line ${hue(only)}` }, code, chip);
      return cases.length > 0 ? linked(line, story.pathsOfCases(cases), ranges) : line;
    },
  );
}
