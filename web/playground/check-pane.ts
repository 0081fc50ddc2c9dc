// "Check my contract": the verdict on each obligation of the file, and how the inferred contract compares.

import { standingSign, tally } from "../editor/standing.ts";
import { prose } from "../ui/code.ts";
import { fill, h, scroller } from "../ui/dom.ts";
import type { Result } from "./analyser.ts";
import { type ObligationActions, ObligationList } from "./obligation-list.ts";

const HINT = "Write `//@ ensures \\result >= 0;` or the like above the method, to have it proved or refuted.";

export class CheckPane {
  readonly element: HTMLElement;
  readonly #counts = h("ul", { class: "counts", "aria-label": "Summary" });
  readonly #list: ObligationList;
  readonly #remark = h("p");

  constructor(actions: ObligationActions) {
    this.#list = new ObligationList(actions);
    this.element = h(
      "div",
      { class: "pane check", role: "group", "aria-label": "Check my contract" },
      h("div", { class: "pane-head" }, h("span", { class: "title" }, "Check my contract")),
      this.#counts,
      scroller("pane-body", "Verdicts", this.#list.element, this.#remark),
    );
  }

  load(result: Result | undefined): void {
    const { obligations = [], methods = [], story } = result ?? {};
    const comparison = story?.explanation.check?.sentence;
    const isIdle = obligations.length === 0 && !comparison;
    this.element.classList.toggle("idle", isIdle);
    fill(
      this.#counts,
      ...tally(obligations).map(({ standing, text }) => h("li", {}, standingSign(standing), text)),
    );
    this.#list.load(obligations, methods);
    // The list is of all methods, and the comparison is of one.
    const subject = comparison && methods.length > 1 ? `For \`${story.method.name}\`: ` : "";
    this.#remark.className = isIdle ? "quiet" : "stronger";
    fill(this.#remark, ...prose(isIdle ? HINT : subject + (comparison ?? "")));
  }
}
