// The element's attributes, read as settings and written from them.

import { PANES, type Pane, type Theme } from "../playground/config.ts";
import { CHOICES, readOptions, STAGES, type State } from "../share/state.ts";

/** How a widget looks. */
export interface Look {
  panes: readonly Pane[];
  readOnly: boolean;
  theme: Theme;
}

export interface Settings extends Look {
  start: Omit<State, "source">;
  /** What was wrong with the attributes, in sentences for the author. */
  complaints: string[];
}

export const THEMES: readonly Theme[] = ["auto", "light", "dark"];

export const DEFAULT_LOOK: Look = { panes: ["source", "steps", "contract"], readOnly: false, theme: "auto" };

export const LOOK_ATTRIBUTES = ["panes", "readonly", "theme"];

export const ATTRIBUTES = [
  ...["src", "playground", "method", "stage", "step", "skip"],
  ...Object.keys(CHOICES),
  ...LOOK_ATTRIBUTES,
];

/** A wrong value gives the default, and a message for the author. */
export function readSettings(attribute: (name: string) => string | null): Settings {
  const complaints: string[] = [];
  const choose = <T extends string>(name: string, choices: readonly T[], value = attribute(name)) => {
    const choice = choices.find((choice) => choice === value);
    if (value !== null && !choice) complaints.push(`${name}: "${value}" is none of ${choices.join(", ")}.`);
    return choice;
  };
  const chosen = Object.entries(CHOICES).map(([name, choices]) => [name, choose<string>(name, choices)]);
  const options = readOptions({ ...Object.fromEntries(chosen), skip: words(attribute("skip")) });
  const stage = choose("stage", STAGES) ?? "trace";
  const step = readStep(attribute("step") ?? "1");
  if (step === undefined) complaints.push(`step: "${attribute("step")}" is no number from 1, nor last.`);
  const panes = words(attribute("panes")).flatMap((word) => choose("panes", PANES, word) ?? []);
  return {
    start: { options, method: attribute("method") ?? undefined, stage, step: step ?? 0 },
    panes: panes.length > 0 ? panes : DEFAULT_LOOK.panes,
    readOnly: ![null, "false"].includes(attribute("readonly")),
    theme: choose("theme", THEMES) ?? DEFAULT_LOOK.theme,
    complaints,
  };
}

/** The attributes that make a widget open in this state, except for its source. Defaults are left out. */
export function stateAttributes({ options, method, stage, step }: State): Record<string, string> {
  const { skip, ...choices } = readOptions(options);
  return {
    ...(method && { method }),
    ...(stage !== "trace" && { stage }),
    ...(step > 0 && { step: String(step + 1) }),
    ...(choices as Record<string, string>),
    ...(skip && { skip: skip.join(" ") }),
  };
}

/** The attributes that give a look. Defaults are left out. */
export function lookAttributes({ panes, readOnly, theme }: Look): Record<string, string> {
  return {
    ...(panes.join() !== DEFAULT_LOOK.panes.join() && { panes: panes.join(" ") }),
    ...(readOnly && { readonly: "" }),
    ...(theme !== DEFAULT_LOOK.theme && { theme }),
  };
}

/** Authors count from 1, and a state from 0. */
function readStep(text: string): number | undefined {
  if (text === "last") return Number.MAX_SAFE_INTEGER;
  return /^[1-9]\d{0,8}$/.test(text) ? Number(text) - 1 : undefined;
}

function words(text: string | null): string[] {
  return text?.match(/[^\s,]+/g) ?? [];
}
