// What the gutter says about the obligations of one line: as a tooltip, and aloud.

import type { PlacedObligation } from "../pkg/types.js";
import { jml, prose } from "../ui/code.ts";
import { h } from "../ui/dom.ts";
import { standingOf, standingSign, tally, WORDS } from "./standing.ts";

/** A class invariant has an obligation for each method, and a tooltip must fit on the screen. */
const MOST_ENTRIES = 5;

export function summaryOf(obligations: PlacedObligation[]): string {
  return tally(obligations)
    .map(({ text }) => text)
    .join(", ");
}

/** `obligations` has the worst first. */
export function verdictNote(obligations: PlacedObligation[]): HTMLElement {
  const more = obligations.length - MOST_ENTRIES;
  return h(
    "div",
    { class: "verdict-note", role: "tooltip" },
    obligations.length > 1 && h("p", { class: "title" }, summaryOf(obligations)),
    h("ul", {}, ...obligations.slice(0, MOST_ENTRIES).map(entry)),
    more > 0 && h("p", { class: "quiet" }, `And ${more} more.`),
  );
}

export function spokenNote(obligations: PlacedObligation[]): string {
  const entries = obligations.slice(0, MOST_ENTRIES).map((placed) => {
    const { text, method, message } = placed.obligation;
    return `${text}, ${WORDS[standingOf(placed)]} in ${method}: ${message.replaceAll("`", "")}`;
  });
  return [`${summaryOf(obligations)}.`, ...entries].join(" ");
}

function entry(placed: PlacedObligation): HTMLElement {
  const { text, method, message } = placed.obligation;
  const standing = standingOf(placed);
  return h(
    "li",
    { class: "obligation" },
    standingSign(standing),
    h("p", { class: "mono" }, ...jml(text)),
    h(
      "p",
      {},
      h("span", { class: `standing ${standing}` }, WORDS[standing]),
      ` in ${method}. `,
      ...prose(message),
    ),
  );
}
