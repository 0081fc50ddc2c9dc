// Marks on the source, in layers that are set independently.

import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Range } from "../pkg/types.js";

export interface Marks {
  ranges: Range[];
  className: string;
}

/** A layer's marks follow the text through edits until they are set again. */
function layer<Value>(draw: (value: Value, text: Text) => DecorationSet) {
  const set = StateEffect.define<Value>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(marks, transaction) {
      const effect = transaction.effects.findLast((each) => each.is(set));
      return effect ? draw(effect.value, transaction.newDoc) : marks.map(transaction.changes);
    },
    provide: (self) => EditorView.outerDecorations.from(self),
  });
  return { set, field };
}

export function markLayer() {
  return layer(decorate);
}

/** A layer that gives a class to whole lines, by their numbers. */
export function lineLayer(className: string) {
  const mark = Decoration.line({ class: className });
  return layer((lines: number[], text) => {
    const present = [...new Set(lines)].filter((line) => line >= 1 && line <= text.lines);
    return Decoration.set(
      present.map((line) => mark.range(text.line(line).from)),
      true,
    );
  });
}

function decorate({ ranges, className }: Marks, { length }: Text): DecorationSet {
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
