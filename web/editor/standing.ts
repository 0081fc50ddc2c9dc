// How an obligation stands: its verdict, with a conditional proof told apart from a plain one.

import type { PlacedObligation } from "../pkg/types.js";
import { h } from "../ui/dom.ts";
import { icon } from "../ui/icons.ts";

/** The worst comes first. */
const STANDINGS = ["refuted", "undecided", "conditional", "proved"] as const;
export type Standing = (typeof STANDINGS)[number];

export const WORDS: Record<Standing, string> = {
  refuted: "refuted",
  undecided: "undecided",
  conditional: "conditionally proved",
  proved: "proved",
};

export function standingOf({ obligation, isConditional }: PlacedObligation): Standing {
  return obligation.verdict === "proved" && isConditional ? "conditional" : obligation.verdict;
}

/** Obligations that stand alike keep their order. */
export function worstFirst(obligations: PlacedObligation[]): PlacedObligation[] {
  const rank = (each: PlacedObligation) => STANDINGS.indexOf(standingOf(each));
  return obligations.toSorted((a, b) => rank(a) - rank(b));
}

/** For each standing that occurs, the worst first, a text such as `2 refuted`. */
export function tally(obligations: PlacedObligation[]): { standing: Standing; text: string }[] {
  return STANDINGS.flatMap((standing) => {
    const count = obligations.filter((each) => standingOf(each) === standing).length;
    return count > 0 ? [{ standing, text: `${count} ${WORDS[standing]}` }] : [];
  });
}

/** Each standing has a shape of its own, so that it can be told without its colour. */
export function standingSign(standing: Standing): HTMLElement {
  return h("span", { class: `sign ${standing}`, "data-standing": standing }, icon(standing));
}
