// What survives a reload: the draft and the theme. Storage may be full or forbidden; the page works without.

import type { Theme } from "../playground/config.ts";
import { readState, type State } from "../share/state.ts";

const DRAFT = "farspec.draft";
const OPENING = "farspec.opening";
const THEME = "farspec.theme";

function read(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

function write(key: string, value: string | undefined): void {
  try {
    // If the new value does not fit, the old one must not come back in its place.
    localStorage.removeItem(key);
    if (value !== undefined) localStorage.setItem(key, value);
  } catch {
    // Nothing is kept.
  }
}

export function loadDraft(): State | undefined {
  try {
    return readState(JSON.parse(read(DRAFT) ?? "null"));
  } catch {
    return undefined;
  }
}

export function saveDraft(state: State): void {
  write(DRAFT, JSON.stringify(state));
}

/**
 * The mark is set while a draft is being opened, and cleared at its first result or when the page
 * is closed normally. If it is still there at the next visit, that draft hung or crashed the tab.
 */
export function markOpening(opening: boolean): void {
  write(OPENING, opening ? "yes" : undefined);
}

export function lastOpeningFailed(): boolean {
  return read(OPENING) !== null;
}

export function loadTheme(): Theme {
  const theme = read(THEME);
  return theme === "light" || theme === "dark" ? theme : "auto";
}

export function saveTheme(theme: Theme): void {
  write(THEME, theme);
}
