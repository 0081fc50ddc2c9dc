// The left pane: the method picker, the editor and its messages.

import type { Editor } from "../editor/editor.ts";
import { fullName } from "../engine/methods.ts";
import type { Diagnostic, MethodReport, PlacedObligation } from "../pkg/types.js";
import { messageList } from "../stages/status.ts";
import { fill, h } from "../ui/dom.ts";

const SEVERITIES = ["error", "warning", "note"];

export class SourcePane {
  readonly element: HTMLElement;
  readonly #editor: Editor;
  readonly #picker = h("select", { class: "picker", "aria-label": "Method" });
  readonly #messages = h("div", { class: "scroll diagnostics" });
  #listed = "";

  constructor(editor: Editor, note: Node | undefined, onPick: (index: number) => void) {
    this.#editor = editor;
    this.#picker.addEventListener("change", () => onPick(this.#picker.selectedIndex));
    this.element = h(
      "div",
      { class: "pane source", role: "group", "aria-label": "Source" },
      h("div", { class: "pane-head" }, h("span", { class: "title" }, "Java"), this.#picker),
      note,
      editor.element,
      this.#messages,
    );
    this.showMethods([], -1);
  }

  showMethods(methods: MethodReport[], selected: number): void {
    const labels = methods.map(
      (method) => fullName(method) + (method.status === "exact" ? "" : ` · ${method.status}`),
    );
    // A long file has hundreds of methods, and most edits change none of their names.
    if (labels.join("\n") !== this.#listed)
      fill(this.#picker, ...labels.map((label) => h("option", {}, label)));
    this.#listed = labels.join("\n");
    this.#picker.selectedIndex = selected;
    this.#picker.hidden = methods.length === 0;
  }

  /** Underlines all the diagnostics, and lists those that do not repeat an obligation listed elsewhere. */
  showDiagnostics(diagnostics: Diagnostic[], listedElsewhere: PlacedObligation[] = []): void {
    const messages = diagnostics
      .filter((diagnostic) => !listedElsewhere.some((placed) => repeats(diagnostic, placed)))
      .map((diagnostic) => ({ ...diagnostic, label: diagnostic.severity }))
      .sort((a, b) => SEVERITIES.indexOf(a.label) - SEVERITIES.indexOf(b.label));
    this.#editor.underline(diagnostics);
    fill(
      this.#messages,
      messageList(messages, (range) => this.#editor.select(range)),
    );
  }
}

/** The core also reports each refuted obligation as a warning, without the capital and the full stop. */
function repeats({ message, range }: Diagnostic, placed: PlacedObligation): boolean {
  const isThere = range.from === placed.range.from && range.to === placed.range.to;
  return isThere && placed.obligation.message.slice(1, -1) === message.slice(1);
}
