// The switches for the preset and the arithmetic, and the panel with the other options.

import type { Explanation, Options } from "../pkg/types.js";
import { PassSwitches } from "../stages/pass-switches.ts";
import { h, set } from "../ui/dom.ts";
import { labelledButton } from "../ui/icons.ts";

type Name = "preset" | "arithmetic" | "far" | "relation";
type Choices = { [N in Name]: NonNullable<Options[N]> };

const GROUPS: { [N in Name]: { title: string; choices: Record<Choices[N], [label: string, help: string]> } } =
  {
    preset: {
      title: "Preset",
      choices: {
        concise: ["Concise", "Every tidy pass, nested FAR and the logical relation."],
        paper: ["Paper", "Only the paper's clean-ups, and FAR as published."],
      },
    },
    arithmetic: {
      title: "Arithmetic",
      choices: {
        java: ["Java math", "Integers wrap around, and the contract says so."],
        safe: ["Safe math", "The contract requires that nothing overflows."],
      },
    },
    far: {
      title: "FAR mode",
      choices: {
        nested: ["Nested", "A merged pair goes back into the graph, so blocks can nest."],
        paper: ["As published", "Each case merges at most once."],
        off: ["Off", "The cases stay flat."],
      },
    },
    relation: {
      title: "Relation",
      choices: {
        logical: ["Logical", "Two preconditions are shared if they are proved equivalent."],
        lexical: ["Lexical", "Two preconditions are shared if they read the same."],
      },
    },
  };

/** The choices in force: the user's where there is one, and otherwise the preset's. */
export function choicesOf({ preset = "concise", arithmetic = "java", far, relation }: Options): Choices {
  const isPaper = preset === "paper";
  return {
    preset,
    arithmetic,
    far: far ?? (isPaper ? "paper" : "nested"),
    relation: relation ?? (isPaper ? "lexical" : "logical"),
  };
}

export class OptionsBar {
  readonly element: HTMLElement;
  readonly #onChange: () => void;
  readonly #passes = new PassSwitches((name, on) => this.setPass(name, on));
  readonly #help = new Map<Name, HTMLElement>();
  #options: Options = {};

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    const panel = h(
      "div",
      { class: "popup", role: "group", "aria-label": "Options", hidden: true },
      ...(["far", "relation"] as const).map((name) => this.#section(name)),
      h("div", {}, h("span", { class: "caption" }, "Tidy passes"), this.#passes.element),
    );
    // The form keeps these radio groups apart from those of other playgrounds on the page.
    const switches = [this.#switch("preset"), this.#switch("arithmetic")];
    this.element = h("form", { class: "options" }, ...switches, disclosure(panel));
  }

  get options(): Options {
    return this.#options;
  }

  set options(options: Options) {
    this.#options = options;
    const choices = choicesOf(options);
    for (const radio of this.element.querySelectorAll<HTMLInputElement>("[type=radio]")) {
      radio.checked = choices[radio.name as Name] === radio.value;
      if (radio.checked) this.#help.get(radio.name as Name)?.replaceChildren(radio.title);
    }
  }

  showPasses(explanation: Explanation): void {
    this.#passes.load(explanation);
  }

  setPass(name: string, on: boolean): void {
    const others = (this.#options.skip ?? []).filter((each) => each !== name);
    this.#change({ ...this.#options, skip: on ? others : [...others, name] });
  }

  #change(options: Options): void {
    this.options = options;
    this.#onChange();
  }

  /** Choosing a preset clears the choices that overrode the previous preset. */
  #choose(name: Name, value: string): void {
    const { arithmetic } = this.#options;
    this.#change({ ...(name === "preset" ? arithmetic && { arithmetic } : this.#options), [name]: value });
  }

  #switch(name: Name): HTMLElement {
    const { title, choices } = GROUPS[name];
    const radios = Object.entries(choices).map(([value, [label, help]]) => {
      const radio = h("input", { type: "radio", name, value, title: help });
      radio.addEventListener("change", () => this.#choose(name, value));
      return h("label", {}, radio, h("span", {}, label));
    });
    return h("div", { class: "switch", role: "radiogroup", "aria-label": title }, ...radios);
  }

  #section(name: Name): HTMLElement {
    const help = h("p", { class: "quiet" });
    this.#help.set(name, help);
    return h("div", {}, h("span", { class: "caption" }, GROUPS[name].title), this.#switch(name), help);
  }
}

/** A button that shows a panel until Escape, or until the focus goes elsewhere. */
function disclosure(panel: HTMLElement): HTMLElement {
  const show = (open: boolean) => {
    panel.hidden = !open;
    set(opener, { "aria-expanded": String(open) });
  };
  const opener = labelledButton("options", "Options", () => {
    show(Boolean(panel.hidden));
    // Safari does not focus a button on a click, and without the focus nothing would close the panel.
    opener.focus({ preventScroll: true });
  });
  const element = h("div", { class: "disclosure" }, opener, set(panel, { tabindex: -1 }));
  // The focus is looked at afterwards, since a redrawn switch loses it for a moment.
  element.addEventListener("focusout", () =>
    setTimeout(() => element.matches(":focus-within") || show(false)),
  );
  element.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    show(false);
    opener.focus();
  });
  show(false);
  return element;
}
