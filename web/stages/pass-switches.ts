// The tidy passes, each with a switch.

import type { Explanation, TidyPass } from "../pkg/types.js";
import { shownPasses } from "../story/timeline.ts";
import { button, fill, h, plural, set } from "../ui/dom.ts";

export class PassSwitches {
  readonly element = h("ul", { class: "passes" });
  readonly #setPass: (name: string, on: boolean) => void;
  readonly #goTo: ((step: number) => void) | undefined;

  /** With `goTo`, a pass that has a step also has a button that leads there. */
  constructor(setPass: (name: string, on: boolean) => void, goTo?: (step: number) => void) {
    this.#setPass = setPass;
    this.#goTo = goTo;
  }

  load(explanation: Explanation): void {
    const shown = shownPasses(explanation);
    const focused = this.element.querySelector("input:focus")?.closest("li")?.dataset.pass;
    fill(this.element, ...explanation.tidy.map((pass) => this.#row(pass, shown.indexOf(pass))));
    // Flipping a switch redraws the list, so the keyboard focus has to be put back.
    this.#rows
      .find((row) => row.dataset.pass === focused)
      ?.querySelector("input")
      ?.focus({ preventScroll: true });
  }

  markCurrent(name: string | undefined): void {
    for (const row of this.#rows) set(row, { "aria-current": row.dataset.pass === name && "step" });
  }

  get #rows(): HTMLLIElement[] {
    return [...this.element.querySelectorAll("li")];
  }

  #row({ name, title, optional, skipped, changes }: TidyPass, step: number): HTMLElement {
    const box = h("input", { type: "checkbox", checked: !skipped, disabled: !optional });
    box.addEventListener("change", () => this.#setPass(name, box.checked));
    const goTo = this.#goTo;
    const count = `Show its ${plural(changes.length, "change")}`;
    return h(
      "li",
      { "data-pass": name, class: step < 0 && "idle" },
      h("label", { title: !optional && "A contract needs this pass." }, box, title),
      goTo &&
        changes.length > 0 &&
        button(
          { class: "tally", "aria-label": count, title: count },
          () => goTo(step),
          String(changes.length),
        ),
    );
  }
}
