// Reading the gutter's verdicts: with the pointer, a finger, the keyboard or a screen reader.
// CodeMirror hides its gutters from the last two, so they reach a verdict through the cursor.

import { EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { type Command, EditorView, keymap, showTooltip, type Tooltip, ViewPlugin } from "@codemirror/view";
import { markedLines, setVerdicts, verdictsAt } from "./verdict-gutter.ts";
import { spokenNote, summaryOf, verdictNote } from "./verdict-note.ts";

/** Opens the tooltip of the line that starts at an offset, or closes it. */
const showLine = StateEffect.define<number | null>();

const tooltip = StateField.define<Tooltip | null>({
  create: () => null,
  update(shown, { effects, docChanged, selection, state }) {
    const effect = effects.findLast((each) => each.is(showLine));
    if (effect) return effect.value === null ? null : tooltipAt(state, effect.value);
    if (!shown || docChanged || selection) return null;
    return effects.some((each) => each.is(setVerdicts)) ? tooltipAt(state, shown.pos) : shown;
  },
  provide: (self) => showTooltip.from(self),
});

function tooltipAt(state: EditorState, pos: number): Tooltip | null {
  const obligations = verdictsAt(state, pos);
  if (obligations.length === 0) return null;
  const create = (view: EditorView) => ({
    dom: verdictNote(obligations),
    // It hangs below all rows of a wrapped line, and beside the gutter, whose other marks stay in reach.
    getCoords() {
      const { top, bottom } = view.lineBlockAt(pos);
      const left = view.contentDOM.getBoundingClientRect().left;
      return { left, right: left, top: view.documentTop + top, bottom: view.documentTop + bottom };
    },
  });
  return { pos, create };
}

/** Tells whether that changed anything. */
function show(view: EditorView, line: number | null): boolean {
  if (line === (view.state.field(tooltip)?.pos ?? null)) return false;
  view.dispatch({ effects: showLine.of(line) });
  return true;
}

const pointer = ViewPlugin.define((view) => {
  const point = ({ target, clientY }: PointerEvent) => {
    if (!(target instanceof Element) || target.closest(".verdict-note")) return;
    const { from } = view.lineBlockAtHeight(clientY - view.documentTop);
    // The pointer's way from a mark to its tooltip leads over the mark's line.
    const staysOpen = from === view.state.field(tooltip)?.pos;
    show(view, staysOpen || target.closest(".verdict-gutter .cm-gutterElement") ? from : null);
  };
  view.dom.addEventListener("pointerover", point);
  // A finger leaves as soon as it lifts. Its tooltip stays until the next touch.
  view.dom.addEventListener("pointerleave", ({ pointerType }) => pointerType === "touch" || show(view, null));
  view.dom.addEventListener("focusout", ({ relatedTarget }) => {
    if (!view.dom.contains(relatedTarget as Node | null)) show(view, null);
  });
  return {};
});

/** Moves the cursor to the next marked line or the one before, going round at the ends. */
function jump(by: 1 | -1): Command {
  return (view) => {
    const { state } = view;
    const here = state.doc.lineAt(state.selection.main.head).from;
    const lines = by > 0 ? markedLines(state) : markedLines(state).reverse();
    const next = lines.find((from) => (from - here) * by > 0) ?? lines[0];
    if (next === undefined) return false;
    const { number, text } = state.doc.lineAt(next);
    const spoken = `Line ${number}: ${spokenNote(verdictsAt(state, next))}`;
    view.dispatch({
      selection: { anchor: next + text.search(/\S|$/) },
      effects: [showLine.of(next), EditorView.announce.of(spoken)],
      scrollIntoView: true,
    });
    return true;
  };
}

/** When the user moves the cursor onto a marked line, a screen reader says how that line stands. */
const announceLine = EditorState.transactionExtender.of((transaction) => {
  if (!transaction.isUserEvent("select")) return null;
  const { startState, newSelection } = transaction;
  const line = startState.doc.lineAt(newSelection.main.head);
  const isNew = line.from !== startState.doc.lineAt(startState.selection.main.head).from;
  const summary = isNew && summaryOf(verdictsAt(startState, line.from));
  return summary ? { effects: EditorView.announce.of(`Line ${line.number}: ${summary}.`) } : null;
});

export const verdictTooltip: Extension = [
  tooltip,
  pointer,
  announceLine,
  keymap.of([
    { key: "F8", run: jump(1), shift: jump(-1) },
    { key: "Escape", run: (view) => show(view, null) },
  ]),
  EditorView.contentAttributes.of({ "aria-description": "F8 reads the next verdict on your JML." }),
];
