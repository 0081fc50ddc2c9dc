// "Try it": values for the inputs, and the run of the method on them.

import type { InputValue, MethodRun, RunStep, Trial } from "../pkg/types.js";
import { caseChip, MOST_CARDS } from "../stages/cases.ts";
import { linked } from "../story/links.ts";
import { hue, type Story } from "../story/story.ts";
import { prose } from "../ui/code.ts";
import { button, fill, h, set } from "../ui/dom.ts";
import { runEffects } from "./run-effects.ts";
import { RunStepper } from "./run-stepper.ts";

export function spell(values: InputValue[]): string {
  return values.map(({ name, value }) => `${name} = ${value}`).join(", ") || "any input";
}

export interface TryActions {
  run(inputs: InputValue[], signal: AbortSignal): Promise<MethodRun>;
  /** Another run is on screen, or none. */
  onRun(run: MethodRun | undefined): void;
  /** The user went to another step of the run. */
  onMove(): void;
}

export class TryPane {
  readonly element: HTMLElement;
  readonly #actions: TryActions;
  readonly #form = h("div", { class: "inputs" });
  readonly #outcome = h("p", { class: "outcome", role: "status" });
  readonly #effects = h("div", { class: "effects" });
  readonly #stepper = new RunStepper(() => this.#actions.onMove());
  readonly #examples = h("ul", { class: "examples", "aria-label": "An example input for each case" });
  readonly #clear = button({ class: "link", hidden: true }, () => this.clear(), "Clear");
  readonly #body = h(
    "div",
    { class: "scroll pane-body" },
    this.#form,
    this.#examples,
    this.#outcome,
    this.#effects,
    this.#stepper.element,
  );
  #fields = new Map<string, HTMLInputElement>();
  /** Set from the first value until the values are cleared. */
  #running: AbortController | undefined;

  constructor(actions: TryActions) {
    this.#actions = actions;
    this.#form.addEventListener("input", () => this.#run());
    this.element = h(
      "div",
      { class: "pane try", role: "group", "aria-label": "Try it" },
      h("div", { class: "pane-head" }, h("span", { class: "title" }, "Try it"), this.#clear),
      this.#body,
    );
  }

  /** The step of the run that is on screen. */
  get step(): RunStep | undefined {
    return this.#stepper.step;
  }

  /** Values survive an edit, and are tried again on the new method. */
  load(story: Story | undefined): void {
    const { inputs = [], cases = [] } = story?.explanation ?? {};
    const before = this.#fields;
    this.#fields = new Map();
    const labels = inputs.map(({ name, typeName }) => {
      const field = h("input", {
        type: "text",
        placeholder: typeName,
        spellcheck: "false",
        autocapitalize: "off",
        autocomplete: "off",
      });
      field.value = before.get(name)?.value ?? "";
      this.#fields.set(name, field);
      return h("label", {}, h("span", {}, name), field);
    });
    fill(this.#form, ...labels);
    const examples = cases.slice(0, MOST_CARDS).map(({ case: { paths }, example }, index) => {
      const values = example ? spell(example) : "no example found";
      const content = [caseChip(index), h("span", { class: `values ${example ? "mono" : "quiet"}` }, values)];
      const row = button(
        { class: `example ${hue(index)}`, title: values, disabled: !example },
        () => this.try(example ?? []),
        ...content,
      );
      return h("li", {}, linked(row, paths));
    });
    fill(this.#examples, ...examples);
    this.element.hidden = cases.length === 0 && inputs.length === 0;
    const keepsValues = inputs.length === 0 || [...this.#fields.values()].some((field) => field.value);
    if (this.#running && keepsValues) this.#run();
    else this.clear();
  }

  /** Runs the method on these values, with the other inputs left empty. Gives nothing if that is cut off. */
  try(values: InputValue[]): Promise<MethodRun | undefined> {
    for (const [name, field] of this.#fields)
      field.value = values.find((each) => each.name === name)?.value ?? "";
    return this.#run();
  }

  /** Brings the pane into view, and gives the arrow keys to its run. */
  focus(): void {
    // Where the pane is too short for everything, the inputs make way for the call stack.
    this.#body.scrollTop = this.#outcome.offsetTop - this.#body.offsetTop;
    this.#stepper.element.focus({ preventScroll: true });
    this.element.scrollIntoView({ block: "nearest" });
  }

  clear(): void {
    this.#running?.abort();
    this.#running = undefined;
    for (const field of this.#fields.values()) field.value = "";
    this.#show(undefined);
  }

  async #run(): Promise<MethodRun | undefined> {
    this.#running?.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    const inputs = [...this.#fields].map(([name, field]) => ({ name, value: field.value }));
    set(this.#body, { "aria-busy": "true" });
    const run = await this.#actions.run(inputs, signal).catch(({ message }: Error) => failedRun(message));
    if (signal.aborted) return undefined;
    this.#show(run);
    return run;
  }

  #show(run: MethodRun | undefined): void {
    const trial = run?.trial;
    set(this.#body, { "aria-busy": undefined });
    const hint =
      this.#fields.size > 0 ? "Type values, or pick a case's example." : "The method has no inputs.";
    set(this.#outcome, { "data-status": trial?.status });
    fill(
      this.#outcome,
      trial?.case != null && caseChip(trial.case),
      h("span", {}, ...prose(trial?.sentence ?? hint)),
    );
    for (const [name, field] of this.#fields)
      set(field, { "aria-invalid": name === trial?.input && field.value !== "" && "true" });
    this.#clear.hidden = !trial;
    this.element.classList.toggle("active", Boolean(run));
    fill(this.#effects, ...(run ? runEffects(run) : []));
    this.#stepper.load(run);
    this.#actions.onRun(run);
  }
}

/** Stands for a run when the engine gave none. */
function failedRun(sentence: string): MethodRun {
  const trial: Trial = { status: "undetermined", sentence, paths: [], case: null, input: null };
  return { trial, result: null, writes: [], output: "", lines: [], broken: [], steps: [], isCutShort: false };
}
