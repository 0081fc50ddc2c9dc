// Steps through a recorded run: what comes next, and the call stack with its variables.

import type { MethodRun, RunFrame, RunStep, RunVariable } from "../pkg/types.js";
import { jml, prose } from "../ui/code.ts";
import { fill, h, set } from "../ui/dom.ts";
import { iconButton } from "../ui/icons.ts";

export class RunStepper {
  readonly element: HTMLElement;
  readonly #onMove: () => void;
  readonly #backward = [
    iconButton("first", "Start of the run", () => this.#move(0)),
    iconButton("back", "Back in the run", () => this.#move(this.#index - 1)),
  ];
  readonly #forward = [
    iconButton("forward", "Next in the run", () => this.#move(this.#index + 1)),
    iconButton("last", "End of the run", () => this.#move(this.#steps.length - 1)),
  ];
  readonly #slider = h("input", { type: "range", min: 1, "aria-label": "Step of the run" });
  readonly #count = h("span", { class: "run-count" });
  readonly #sentence = h("p", { class: "run-sentence" });
  readonly #stack = h("ol", { class: "stack", "aria-label": "Call stack, the innermost call first" });
  readonly #cut = h("p", { class: "quiet cut-short" });
  #steps: RunStep[] = [];
  #index = 0;

  /** `onMove` is called when the user goes to another step. */
  constructor(onMove: () => void) {
    this.#onMove = onMove;
    this.#slider.addEventListener("input", () => this.#move(this.#slider.valueAsNumber - 1));
    const keys = h("div", { class: "keys" }, ...this.#backward, ...this.#forward);
    this.element = h(
      "div",
      { class: "run", role: "group", "aria-label": "Steps of the run", tabindex: -1, hidden: true },
      h("div", { class: "run-controls" }, keys, this.#slider, this.#count),
      this.#sentence,
      this.#stack,
      this.#cut,
    );
    this.element.addEventListener("keydown", (event) => this.#handleKey(event));
  }

  get step(): RunStep | undefined {
    return this.#steps[this.#index];
  }

  /** Shows the first step of a run. */
  load(run: MethodRun | undefined): void {
    this.#steps = run?.steps ?? [];
    this.#index = 0;
    this.element.hidden = this.#steps.length === 0;
    this.#slider.max = String(this.#steps.length);
    fill(
      this.#cut,
      run?.isCutShort && "The run is too long to show whole, so the last step skips to its end.",
    );
    // Only a move is announced, so that a screen reader does not speak while the user types.
    set(this.#sentence, { "aria-live": "off" });
    this.#draw();
  }

  /** The playground gives these keys to its own timeline, unless they are taken here. */
  #handleKey(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (event.key === "ArrowRight") this.#move(this.#index + 1);
    else if (event.key === "ArrowLeft") this.#move(this.#index - 1);
    else if (event.key === "Home") this.#move(0);
    else if (event.key === "End") this.#move(this.#steps.length - 1);
    else return;
    event.preventDefault();
  }

  #move(index: number): void {
    if (!this.#steps[index]) return;
    this.#index = index;
    set(this.#sentence, { "aria-live": "polite" });
    this.#draw();
    this.#onMove();
  }

  #draw(): void {
    const { line, sentence = "", frames = [] } = this.step ?? {};
    const [number, total] = [this.#index + 1, this.#steps.length];
    // Unlike `disabled`, this leaves the focus on the button when the run reaches its end.
    for (const each of this.#backward) set(each, { "aria-disabled": String(number === 1) });
    for (const each of this.#forward) set(each, { "aria-disabled": String(number === total) });
    this.#slider.valueAsNumber = number;
    set(this.#slider, { "aria-valuetext": `Step ${number} of ${total}` });
    fill(this.#count, `${number} / ${total}`);
    // The count keeps one width, so that the slider does not change under the pointer.
    this.#count.style.minWidth = `${2 * String(total).length + 2}ch`;
    fill(this.#sentence, ...prose(sentence), " ", h("span", { class: "quiet unbroken" }, `Line ${line}`));
    fill(this.#stack, ...frames.toReversed().map(frameView));
  }
}

function frameView({ name, variables }: RunFrame): HTMLElement {
  return h(
    "li",
    { class: "stack-frame mono" },
    h("span", { class: "callee" }, name),
    h("ul", { class: "variables" }, ...variables.map(variableView)),
  );
}

function variableView({ name, value, isChanged }: RunVariable): HTMLElement {
  return h(
    "li",
    {},
    h(isChanged ? "mark" : "span", {}, name, " = ", ...jml(value)),
    isChanged && h("span", { class: "unseen" }, " (changed)"),
  );
}
