// "Check my contract": a verdict on each clause that the user wrote.

import type { CheckedClause, ContractCheck } from "../pkg/types.js";
import { linked } from "../story/links.ts";
import { jml, prose } from "../ui/code.ts";
import { button, fill, h, scroller } from "../ui/dom.ts";
import { spell } from "./try-pane.ts";

const HINT = "Write `//@ ensures \\result >= 0;` or the like above the method, to have it proved or refuted.";

export class CheckPane {
  readonly #body = scroller("pane-body", "Verdicts");
  readonly element = h(
    "div",
    { class: "pane check", role: "group", "aria-label": "Check my contract" },
    h("div", { class: "pane-head" }, h("span", { class: "title" }, "Check my contract")),
    this.#body,
  );
  readonly #showRefutation: (clause: CheckedClause) => void;

  constructor(showRefutation: (clause: CheckedClause) => void) {
    this.#showRefutation = showRefutation;
  }

  load(check: ContractCheck | null | undefined): void {
    this.element.classList.toggle("idle", !check);
    fill(
      this.#body,
      check && h("ul", { class: "verdicts" }, ...check.clauses.map((clause) => this.#verdict(clause))),
      h("p", { class: check ? "stronger" : "quiet" }, ...prose(check?.sentence ?? HINT)),
    );
  }

  #verdict(clause: CheckedClause): HTMLElement {
    const { text, range, verdict, sentence, counterexample, path } = clause;
    const show = () => this.#showRefutation(clause);
    const item = h(
      "li",
      { "data-verdict": verdict },
      h("span", { class: `badge ${verdict}` }, verdict),
      h("span", { class: "mono" }, ...jml(text)),
      h("p", {}, ...prose(sentence)),
      verdict === "refuted" &&
        button(
          { class: "link" },
          show,
          path === null ? "Try " : `Show path ${path + 1} with `,
          h("span", { class: "mono" }, spell(counterexample)),
        ),
    );
    return linked(item, path === null ? [] : [path], [range]);
  }
}
