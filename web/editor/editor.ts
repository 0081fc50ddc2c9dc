// The source editor. Its text always has "\n" for a line end, and ranges count in that text.

import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  type ViewUpdate,
} from "@codemirror/view";
import type { Diagnostic, PlacedObligation, Range } from "../pkg/types.js";
import { javaWithJml } from "./jml.ts";
import { lineLayer, type Marks, markLayer } from "./marks.ts";
import { setVerdicts, verdictGutter } from "./verdict-gutter.ts";
import { verdictTooltip } from "./verdict-tooltip.ts";
import { wrapLines } from "./wrap.ts";

export interface EditorSetup {
  root: Document | ShadowRoot;
  readOnly: boolean;
  /** The user changed the text. */
  onEdit(): void;
  /** The user moved the cursor without changing the text. */
  onCursor(offset: number): void;
  /** The pointer is over this line, or has left the text. */
  onHover(line: Range | undefined): void;
}

const layers = { step: markLayer(), linked: markLayer() };
const linesRun = lineLayer("ran-line");
const byProgram = Annotation.define<boolean>();

function common(label: string): Extension {
  return [
    javaWithJml,
    highlightSpecialChars(),
    wrapLines,
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
  ];
}

/** Replaces the text, if it differs. Undo brings the old text back. */
export function replaceText(view: EditorView, text: string): void {
  if (view.state.doc.toString() === text) return;
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    selection: { anchor: 0 },
    annotations: [byProgram.of(true), isolateHistory.of("full")],
  });
}

/** Scrolls an offset into view. Unlike CodeMirror's own way, it never scrolls the page around it. */
export function scrollTo(view: EditorView, offset: number): void {
  view.requestMeasure({
    key: scrollTo,
    read: () => view.lineBlockAt(Math.min(offset, view.state.doc.length)),
    write({ top, bottom }) {
      const { scrollTop, clientHeight } = view.scrollDOM;
      const margin = view.defaultLineHeight;
      if (top < scrollTop || bottom + margin > scrollTop + clientHeight) {
        view.scrollDOM.scrollTop = top - clientHeight / 4;
      }
    },
  });
}

/** A view of Java that cannot be edited. It has no line numbers, since messages count those of the source. */
export function codeView(root: Document | ShadowRoot, label: string): EditorView {
  return new EditorView({ root, extensions: [common(label), EditorState.readOnly.of(true)] });
}

export class Editor {
  readonly #view: EditorView;

  constructor(setup: EditorSetup) {
    this.#view = new EditorView({
      root: setup.root,
      extensions: [
        common("Java source"),
        lineNumbers(),
        verdictGutter,
        verdictTooltip,
        history(),
        indentOnInput(),
        indentUnit.of("  "),
        bracketMatching(),
        placeholder("Paste a Java method or a whole file."),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        layers.step.field,
        layers.linked.field,
        linesRun.field,
        EditorState.readOnly.of(setup.readOnly),
        EditorView.updateListener.of((update) => report(update, setup)),
        // The editor's owner opens a dropped file, since it must handle the file's encoding and name.
        EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      ],
    });
    this.#watchPointer(setup.onHover);
  }

  get element(): HTMLElement {
    return this.#view.dom;
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  set text(text: string) {
    replaceText(this.#view, text);
  }

  get length(): number {
    return this.#view.state.doc.length;
  }

  get cursor(): number {
    return this.#view.state.selection.main.head;
  }

  mark(layer: keyof typeof layers, marks: Marks): void {
    this.#view.dispatch({ effects: layers[layer].set.of(marks) });
  }

  markLinesRun(lines: number[]): void {
    this.#view.dispatch({ effects: linesRun.set.of(lines) });
  }

  showVerdicts(obligations: PlacedObligation[]): void {
    this.#view.dispatch({ effects: setVerdicts.of(obligations) });
  }

  /** Scrolls to an offset, unless the user is working in the editor. */
  reveal(offset: number): void {
    if (!this.#view.hasFocus) scrollTo(this.#view, offset);
  }

  /** Selects a range and moves the focus to it. */
  select(range: Range): void {
    const { from, to } = this.#clamp(range);
    this.#view.dispatch({ selection: { anchor: from, head: to }, annotations: byProgram.of(true) });
    scrollTo(this.#view, from);
    this.#view.contentDOM.scrollIntoView({ block: "nearest" });
    this.#view.focus();
  }

  underline(diagnostics: Diagnostic[]): void {
    const marks = diagnostics.map(({ severity, message, range }) => ({
      ...this.#clamp(range),
      severity: severity === "note" ? ("info" as const) : severity,
      message,
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }

  destroy(): void {
    this.#view.destroy();
  }

  #clamp({ from, to }: Range): Range {
    return { from: Math.min(from, this.length), to: Math.min(to, this.length) };
  }

  #watchPointer(onHover: EditorSetup["onHover"]): void {
    const view = this.#view;
    let hovered: number | undefined;
    const hover = (line?: Range) => {
      if (line?.from !== hovered) onHover(line && { from: line.from, to: line.to });
      hovered = line?.from;
    };
    view.dom.addEventListener("pointerleave", () => hover());
    view.dom.addEventListener("pointermove", ({ clientY }) => {
      const height = clientY - view.documentTop;
      const line = view.lineBlockAtHeight(height);
      hover(height >= line.top && height <= line.bottom ? line : undefined);
    });
  }
}

function report(update: ViewUpdate, { onEdit, onCursor }: EditorSetup): void {
  if (update.transactions.some((transaction) => transaction.annotation(byProgram))) return;
  if (update.docChanged) onEdit();
  else if (update.selectionSet && update.state.selection.main.empty)
    onCursor(update.state.selection.main.head);
}
