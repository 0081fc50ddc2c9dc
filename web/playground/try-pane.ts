// "Try it": values for the inputs, and the case that they take.

import type { InputValue, Trial } from "../pkg/types.js";
import { caseChip, MOST_CARDS } from "../stages/cases.ts";
import { linked } from "../story/links.ts";
import { hue, type Story } from "../story/story.ts";
import { prose } from "../ui/code.ts";
import { button, fill, h, set } from "../ui/dom.ts";

export function spell(values: InputValue[]): string {
  return values.map(({ name, value }) => `${name} = ${value}`).join(", ") || "any input";
}

export interface TryActions {
  run(inputs: InputValue[], signal: AbortSignal): Promise<Trial>;
  /** Reports the paths that the values take. */
  light(paths: number[]): void;
}

export class TryPane {
  readonly element: HTMLElement;
  readonly #actions: TryActions;
  readonly #form = h("div", { class: "inputs" });
  readonly #outcome = h("p", { class: "outcome", role: "status" });
  readonly #examples = h("ul", { class: "examples", "aria-label": "An example input for each case" });
  readonly #clear = button({ class: "link", hidden: true }, () => this.clear(), "Clear");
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
      h("div", { class: "scroll pane-body" }, this.#form, this.#outcome, this.#examples),
    );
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
      const content = [
        caseChip(index),
        h("span", { class: example ? "mono" : "quiet" }, example ? spell(example) : "no example found"),
      ];
      const row = button(
        { class: `example ${hue(index)}`, disabled: !example },
        () => this.try(example ?? []),
        ...content,
      );
      return h("li", {}, linked(row, paths));
    });
    fill(this.#examples, ...examples);
    this.element.hidden = cases.length === 0;
    const keepsValues = [...this.#fields.values()].some((field) => field.value);
    if (this.#running && keepsValues) this.#run();
    else this.clear();
  }

  try(values: InputValue[]): void {
    for (const [name, field] of this.#fields)
      field.value = values.find((each) => each.name === name)?.value ?? "";
    this.#run();
  }

  clear(): void {
    this.#running?.abort();
    this.#running = undefined;
    for (const field of this.#fields.values()) field.value = "";
    this.#show(undefined);
  }

  async #run(): Promise<void> {
    this.#running?.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    const inputs = [...this.#fields].map(([name, field]) => ({ name, value: field.value }));
    try {
      this.#show(await this.#actions.run(inputs, signal));
    } catch (error) {
      const sentence = (error as Error).message;
      if (!signal.aborted)
        this.#show({ status: "undetermined", sentence, paths: [], case: null, input: null });
    }
  }

  #show(trial: Trial | undefined): void {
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
    this.#actions.light(trial?.paths ?? []);
  }
}
