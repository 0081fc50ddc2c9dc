// How a host sets a playground up.

import type { Engine } from "../engine/engine.ts";
import type { State } from "../share/state.ts";

/** `options` is the preset switch and the options button in the bar. */
export const PANES = ["source", "steps", "contract", "try", "check", "options"] as const;
export type Pane = (typeof PANES)[number];

/** `auto` follows the system. */
export type Theme = "light" | "dark" | "auto";

export interface Config {
  engine: Engine;
  state: State;
  /** By default all of them. */
  panes?: readonly Pane[] | undefined;
  readOnly?: boolean | undefined;
  theme?: Theme | undefined;
  /** As tall as its content, for use inside a text. Otherwise it fills its host where that is wide. */
  compact?: boolean | undefined;
  /** The host's own elements: at the two ends of the bar, below the bar, and above the editor. */
  slots?: { start?: Node; end?: Node; notice?: Node; note?: Node } | undefined;
  /** The user changed the text, an option, the method or the step. */
  onChange?: (() => void) | undefined;
  /** A run has ended or failed, and its result is on screen. */
  onResult?: (() => void) | undefined;
}
