// Stage 5: how much shorter the contract got, its status, and the source with the contract in place.

import type { EditorView } from "@codemirror/view";
import { codeView, replaceText, scrollTo } from "../editor/editor.ts";
import type { ContractSize, PrintedContract } from "../pkg/types.js";
import type { Story } from "../story/story.ts";
import { fill, h, scroller } from "../ui/dom.ts";
import type { StageActions, StageView } from "./stage.ts";
import { MEANINGS, messageList, reasonsOf, statusBadge } from "./status.ts";

export class ContractStage implements StageView {
  readonly element: HTMLElement;
  readonly #actions: StageActions;
  readonly #summary = scroller("summary", "Size and status");
  readonly #annotated: EditorView;

  constructor(actions: StageActions) {
    this.#actions = actions;
    this.#annotated = codeView(actions.root, "Annotated source");
    const source = h(
      "div",
      { class: "annotated" },
      h("span", { class: "caption" }, "Annotated source"),
      this.#annotated.dom,
    );
    this.element = h("div", { class: "result" }, this.#summary, source);
  }

  load({ method, explanation, annotated }: Story): void {
    fill(
      this.#summary,
      sizes(explanation.contract),
      h("p", { class: "verdict" }, statusBadge(method.status), " ", MEANINGS[method.status]),
      messageList(reasonsOf(method), this.#actions.selectSource),
    );
    replaceText(this.#annotated, annotated);
    scrollTo(this.#annotated, offsetOfContract(annotated, method.contract, method.range.from));
  }

  /** The stage has one step. */
  show(): void {}

  destroy(): void {
    this.#annotated.destroy();
  }
}

/** Splicing only adds text, so the contract is at or after where its method began. */
function offsetOfContract(annotated: string, contract: string, from: number): number {
  const lines = contract.split("\n").slice(0, 12);
  const pattern = lines.map((line) => line.trim().replace(/[^\w\s]/g, "\\$&")).join("\\s*");
  return from + Math.max(0, annotated.slice(from).search(new RegExp(pattern)));
}

function sizes({ raw, tidied, factored }: PrintedContract): HTMLElement {
  const longest = Math.max(raw.lines, tidied.lines, factored.lines, 1);
  const row = (title: string, { lines, nesting }: ContractSize) => {
    const bar = h("span", { class: "meter" });
    bar.style.width = `${(85 * lines) / longest}%`;
    return h(
      "tr",
      {},
      h("th", { scope: "row" }, title),
      h("td", {}, bar, String(lines)),
      h("td", {}, String(nesting)),
    );
  };
  const head = ["Stage", "Lines", "Nesting"].map((title) =>
    h("th", { scope: "col", class: "caption" }, title),
  );
  return h(
    "table",
    { class: "sizes" },
    h("thead", {}, h("tr", {}, ...head)),
    h("tbody", {}, row("Raw", raw), row("Tidied", tidied), row("After FAR", factored)),
  );
}
