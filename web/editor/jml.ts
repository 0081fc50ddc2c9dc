// Highlighting: Java from its grammar, and JML inside the comments that hold it.

import { javaLanguage } from "@codemirror/lang-java";
import { HighlightStyle, syntaxHighlighting, syntaxTree } from "@codemirror/language";
import { type Extension, Prec, type Range } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { jmlTokens } from "../ui/code.ts";

const javaStyle = HighlightStyle.define([
  { tag: tags.keyword, class: "tok-keyword" },
  { tag: tags.typeName, class: "tok-type" },
  { tag: [tags.number, tags.bool, tags.null], class: "tok-literal" },
  { tag: [tags.string, tags.character], class: "tok-string" },
  { tag: tags.comment, class: "tok-comment" },
]);

const annotation = Decoration.mark({ class: "tok-jml" });

function jmlMarks(view: EditorView): DecorationSet {
  const marks: Range<Decoration>[] = [];
  syntaxTree(view.state).iterate({
    ...view.viewport,
    enter({ name, from, to }) {
      if (!name.endsWith("Comment") || view.state.sliceDoc(from + 2, from + 3) !== "@") return;
      marks.push(annotation.range(from, to));
      for (const token of jmlTokens(view.state.sliceDoc(from, to))) {
        marks.push(Decoration.mark({ class: `tok-${token.kind}` }).range(from + token.from, from + token.to));
      }
    },
  });
  return Decoration.set(marks, true);
}

export const javaWithJml: Extension = [
  javaLanguage,
  syntaxHighlighting(javaStyle),
  // The higher precedence nests these marks inside the comment's own, so their colours win.
  Prec.highest(
    ViewPlugin.define(
      (view) => ({
        marks: jmlMarks(view),
        update(update: ViewUpdate) {
          const reparsed = syntaxTree(update.startState) !== syntaxTree(update.state);
          if (reparsed || update.docChanged || update.viewportChanged) this.marks = jmlMarks(update.view);
        },
      }),
      { decorations: (plugin) => plugin.marks },
    ),
  ),
];
