// Long lines wrap, and continue at their own indentation, so that the code keeps its shape.

import type { Extension, Range } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

const DEEPEST = 16;

function hangingLines({ state, viewport }: EditorView): DecorationSet {
  const lines: Range<Decoration>[] = [];
  for (let at = viewport.from; at <= viewport.to; at = state.doc.lineAt(at).to + 1) {
    const { from, text } = state.doc.lineAt(at);
    // Tab stops would shift with the indentation.
    if (text.includes("\t")) continue;
    const hang = Math.min(text.search(/[^ ]|$/) + 2, DEEPEST);
    lines.push(Decoration.line({ attributes: { style: `--hang: ${hang}ch` } }).range(from));
  }
  return Decoration.set(lines);
}

export const wrapLines: Extension = [EditorView.lineWrapping, EditorView.decorations.of(hangingLines)];
