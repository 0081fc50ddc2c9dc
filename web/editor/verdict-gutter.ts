// The gutter that shows the worst verdict of each line. Its marks follow the text through edits.

import {
  type EditorState,
  type Extension,
  MapMode,
  StateEffect,
  StateField,
  type Text,
  type Transaction,
} from "@codemirror/state";
import { GutterMarker, gutter } from "@codemirror/view";
import type { PlacedObligation } from "../pkg/types.js";
import { type Standing, standingOf, standingSign, worstFirst } from "./standing.ts";

class VerdictMarker extends GutterMarker {
  readonly obligations: PlacedObligation[];
  readonly #worst: Standing;

  constructor(obligations: PlacedObligation[]) {
    super();
    this.obligations = worstFirst(obligations);
    this.#worst = this.obligations.map(standingOf)[0] ?? "proved";
  }

  override eq(other: VerdictMarker): boolean {
    return other.#worst === this.#worst;
  }

  override toDOM(): Node {
    return standingSign(this.#worst);
  }
}

export const setVerdicts = StateEffect.define<PlacedObligation[]>();

/** The marker of each marked line, by the offset at which the line starts. */
type Lines = Map<number, VerdictMarker>;

const lines = StateField.define<Lines>({
  create: () => new Map(),
  update(before, transaction) {
    const effect = transaction.effects.findLast((each) => each.is(setVerdicts));
    if (effect) return markLines(effect.value, transaction.newDoc);
    return transaction.docChanged ? follow(before, transaction) : before;
  },
});

/** An obligation is marked where its duty lies, and at its clause if that stands elsewhere. */
function markLines(obligations: PlacedObligation[], text: Text): Lines {
  const groups = new Map<number, Set<PlacedObligation>>();
  for (const placed of obligations) {
    for (const range of [placed.range, placed.clause]) {
      if (!range || range.from > text.length) continue;
      const { from } = text.lineAt(range.from);
      groups.set(from, (groups.get(from) ?? new Set()).add(placed));
    }
  }
  return new Map([...groups].map(([from, group]) => [from, new VerdictMarker([...group])]));
}

/** A mark goes where the first character of its line goes, and is lost with it. */
function follow(before: Lines, { changes, newDoc }: Transaction): Lines {
  const after: Lines = new Map();
  for (const [from, marker] of before) {
    const moved = changes.mapPos(from, 1, MapMode.TrackAfter);
    if (moved !== null) after.set(newDoc.lineAt(moved).from, marker);
  }
  return after;
}

/** The obligations of the line around an offset, the worst first. */
export function verdictsAt(state: EditorState, offset: number): PlacedObligation[] {
  return state.field(lines).get(state.doc.lineAt(offset).from)?.obligations ?? [];
}

/** Where each marked line starts, in order. */
export function markedLines(state: EditorState): number[] {
  return [...state.field(lines).keys()].sort((a, b) => a - b);
}

export const verdictGutter: Extension = [
  lines,
  gutter({
    class: "verdict-gutter",
    lineMarker: ({ state }, { from }) => state.field(lines).get(from) ?? null,
    lineMarkerChange: ({ startState, state }) => startState.field(lines) !== state.field(lines),
  }),
];
