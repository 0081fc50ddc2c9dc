// Marks on the source, in layers that are set independently.

import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Range } from "../pkg/types.js";

export interface Marks {
  ranges: Range[];
  className: string;
}

/** A layer's marks follow the text through edits until they are set again. */
export function markLayer() {
  const set = StateEffect.define<Marks>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(marks, transaction) {
      const effect = transaction.effects.findLast((each) => each.is(set));
      return effect ? decorate(effect.value, transaction.newDoc.length) : marks.map(transaction.changes);
    },
    provide: (self) => EditorView.outerDecorations.from(self),
  });
  return { set, field };
}

function decorate({ ranges, className }: Marks, length: number): DecorationSet {
  const mark = Decoration.mark({ class: className });
  return Decoration.set(
    disjoint(ranges.filter(({ from, to }) => from < to && to <= length)).map(({ from, to }) =>
      mark.range(from, to),
    ),
  );
}

/** Joins overlapping ranges, so that no text is tinted twice. */
function disjoint(ranges: Range[]): Range[] {
  const joined: Range[] = [];
  for (const range of ranges.toSorted((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && range.from <= last.to) last.to = Math.max(last.to, range.to);
    else joined.push({ ...range });
  }
  return joined;
}
