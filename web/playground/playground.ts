// A whole playground, mountable in a document or in a shadow root.
// It touches nothing outside its own element: no address, no storage, no listener on the document.

import { Editor } from "../editor/editor.ts";
import { fullName, methodAround } from "../engine/methods.ts";
import type { Diagnostic, InputValue, MethodRun, PlacedObligation, Range } from "../pkg/types.js";
import { readOptions, type State } from "../share/state.ts";
import { Highlighter, type Link } from "../story/links.ts";
import { hue, type Story } from "../story/story.ts";
import { adoptStyles } from "../styles/styles.ts";
import { normalise, withLineEndsOf } from "../text/line-ends.ts";
import { fill, h, set } from "../ui/dom.ts";
import { copyText } from "../ui/export.ts";
import { Analyser, type Result } from "./analyser.ts";
import { CheckPane } from "./check-pane.ts";
import { type Config, PANES, type Pane, type Theme } from "./config.ts";
import { ContractPane } from "./contract-pane.ts";
import { OptionsBar } from "./options.ts";
import { SourcePane } from "./source-pane.ts";
import { splitter } from "./splitter.ts";
import { Stepper } from "./stepper.ts";
import { TryPane } from "./try-pane.ts";

/** A text longer than this is inferred only when typing pauses. A shorter one is, at every key. */
const LONG_TEXT = 6000;
const PAUSE_MS = 200;
const TOAST_MS = 2500;
const NO_METHOD = "Write or paste a Java method to see its contract.";

export class Playground {
  readonly element = h("div", { class: "farspec" });
  readonly #config: Config;
  readonly #editor: Editor;
  readonly #analyser: Analyser;
  readonly #stepper: Stepper;
  readonly #source: SourcePane;
  readonly #contract: ContractPane;
  readonly #try: TryPane;
  readonly #check: CheckPane;
  readonly #options = new OptionsBar(() => this.#changed());
  readonly #highlighter = new Highlighter(this.element, (link) => this.#markLinked(link));
  readonly #toast = h("div", { class: "toast", role: "status" });
  /** The text as it was given, with its own line ends. */
  #original = "";
  #method: string | undefined;
  /** Whether the result's ranges still fit the text in the editor. */
  #isFresh = false;
  /** A counter-example to run as soon as its method is in view. */
  #awaited: InputValue[] | undefined;
  #pause: ReturnType<typeof setTimeout> | undefined;
  #toastTimer: ReturnType<typeof setTimeout> | undefined;

  /** `host` must already be in its document or shadow root. */
  constructor(host: Element | ShadowRoot, config: Config) {
    const root = host.getRootNode() as Document | ShadowRoot;
    const selectSource = (range: Range) => this.#editor.select(range);
    this.#config = config;
    this.#editor = new Editor({
      root,
      readOnly: config.readOnly ?? false,
      onEdit: () => this.#edited(),
      onCursor: (offset) => this.#followCursor(offset),
      onHover: (line) => this.#pointAtLine(line),
    });
    this.#analyser = new Analyser(config.engine, {
      onResult: (result) => this.#showResult(result),
      onEnd: (diagnostics, trouble) => this.#showEnd(diagnostics, trouble),
      onSlow: () => this.#story && this.#showStale("Still working on the new text…"),
    });
    this.#stepper = new Stepper({
      root,
      selectSource,
      setPass: (name, on) => this.#options.setPass(name, on),
      redrawn: () => this.#highlighter.refresh(),
      onStep: (moved) => this.#stepped(moved),
    });
    this.#source = new SourcePane(this.#editor, config.slots?.note, (index) => this.#pick(index));
    this.#contract = new ContractPane({
      selectSource,
      copyContract: () => this.copy(this.#story?.method.contract ?? "", "The contract is copied."),
      copyAnnotated: async () => this.copy(await this.annotated(), "The annotated source is copied."),
    });
    this.#try = new TryPane({
      run: (inputs, signal) => this.#analyser.runInput(inputs, signal),
      onRun: (run) => this.#showRun(run),
      onMove: () => this.#markRunStep(),
    });
    this.#check = new CheckPane({ selectSource, runCounterexample: (placed) => this.#refute(placed) });
    adoptStyles(root);
    this.#arrange();
    this.setTheme(config.theme ?? "auto");
    this.element.addEventListener("keydown", (event) => this.handleKey(event));
    host.append(this.element);
    this.setState(config.state);
  }

  getState(): State {
    const options = readOptions(this.#options.options);
    return { source: this.#editor.text, options, method: this.#method, ...this.#stepper.position };
  }

  setState({ source, options, method, stage, step }: State): void {
    this.#original = source;
    this.#editor.text = source;
    this.#editor.reveal(0);
    this.#options.options = options;
    this.#method = method;
    this.#isFresh = false;
    this.#analyser.forget();
    this.#source.showMethods([], -1);
    this.#source.showDiagnostics([]);
    this.#editor.showVerdicts([]);
    this.#showStale(undefined);
    this.#stepper.load(undefined, "", { stage, step });
    this.#showStory(undefined, "Inferring…");
    this.#infer();
  }

  setTheme(theme: Theme): void {
    set(this.element, { "data-theme": theme });
  }

  /** The text in the editor with its contracts, and with the line ends that it came with. */
  async annotated(): Promise<string> {
    const { source, options } = this.getState();
    // An unedited file goes to the core as it is, which keeps even mixed line ends.
    const isUnedited = source === normalise(this.#original);
    const report = await this.#config.engine.ask({
      kind: "infer",
      source: isUnedited ? this.#original : source,
      options,
    });
    const annotated = report.files[0]?.annotated ?? source;
    return isUnedited ? annotated : withLineEndsOf(this.#original, annotated);
  }

  /** Copies a text, and says `done` if that worked. */
  async copy(text: string, done: string): Promise<void> {
    const place = this.element.querySelector("dialog[open]") ?? this.element;
    this.say((await copyText(text, place)) ? done : "The browser did not allow copying.");
  }

  /** Shows a short message for a moment. */
  say(message: string): void {
    clearTimeout(this.#toastTimer);
    fill(this.#toast, message);
    this.#toastTimer = setTimeout(() => fill(this.#toast), TOAST_MS);
  }

  /** Steps on the arrow keys, Home and End. A host may pass on keys that were pressed outside. */
  handleKey(event: KeyboardEvent): void {
    const target = event.target as Element;
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (target.closest("input:not([type=checkbox]), select, textarea, dialog, .cm-editor")) return;
    if (event.key === "ArrowRight") this.#stepper.move(1);
    else if (event.key === "ArrowLeft") this.#stepper.move(-1);
    else if (event.key === "Home") this.#stepper.goToEnd("first");
    else if (event.key === "End") this.#stepper.goToEnd("last");
    else if (event.key === " " && target.matches("body, .drawing")) this.#stepper.togglePlay();
    else return;
    event.preventDefault();
  }

  destroy(): void {
    clearTimeout(this.#pause);
    this.#analyser.cancel();
    this.#try.clear();
    this.#stepper.destroy();
    this.#editor.destroy();
    this.element.remove();
  }

  get #story(): Story | undefined {
    return this.#analyser.result?.story;
  }

  #arrange(): void {
    const { panes: wanted = PANES, slots = {}, compact = false } = this.#config;
    const only = (pane: Pane, { element }: { element: HTMLElement }) => wanted.includes(pane) && element;
    const group = (className: string, ...children: (Node | false | undefined)[]) =>
      children.some(Boolean) && h("div", { class: className }, ...children);
    const columns = [
      group("column left", only("source", this.#source), only("try", this.#try)),
      group("column middle", only("steps", this.#stepper)),
      group("column right", only("contract", this.#contract), only("check", this.#check)),
    ];
    const [left, middle, right] = columns;
    const panes = h("div", { class: "panes" });
    const fills = !compact && columns.every(Boolean);
    fill(
      panes,
      left,
      fills && splitter(panes, "left", "Width of the source", 27),
      middle,
      fills && splitter(panes, "right", "Width of the contract", 25),
      right,
    );
    const bar = group("bar", slots.start, only("options", this.#options), slots.end);
    this.element.classList.add(fills ? "full" : "compact");
    fill(this.element, h("div", { class: "frame" }, bar, slots.notice, panes), this.#toast);
  }

  #infer(offset?: number): void {
    clearTimeout(this.#pause);
    this.#awaited = undefined;
    const { source, options } = this.getState();
    set(this.element, { "data-state": "busy" });
    this.#analyser.run({ source, options }, { name: this.#method, offset });
  }

  #changed(): void {
    this.#infer();
    this.#config.onChange?.();
  }

  #edited(): void {
    this.#isFresh = false;
    if (this.#editor.length <= LONG_TEXT) this.#infer(this.#editor.cursor);
    else {
      clearTimeout(this.#pause);
      this.#analyser.cancel();
      set(this.element, { "data-state": "busy" });
      this.#pause = setTimeout(() => this.#infer(this.#editor.cursor), PAUSE_MS);
    }
    this.#config.onChange?.();
  }

  #pick(index: number): void {
    const method = this.#analyser.result?.methods[index];
    if (!method || fullName(method) === this.#method) return;
    this.#method = fullName(method);
    this.#try.clear();
    this.#stepper.goTo({ stage: this.#stepper.position.stage, step: 0 });
    if (this.#isFresh) this.#editor.reveal(method.range.from);
    this.#changed();
  }

  #followCursor(offset: number): void {
    if (this.#isFresh) this.#pick(methodAround(this.#analyser.result?.methods ?? [], offset));
  }

  #showResult({ methods, obligations, selected, story }: Result): void {
    const isFirst = !this.#isFresh && this.#editor.cursor === 0;
    this.#isFresh = true;
    this.#method = this.#analyser.method;
    this.#source.showMethods(methods, selected);
    this.#editor.showVerdicts(obligations);
    this.#showStory(story, story ? "There are no steps, since this method was not run." : NO_METHOD);
    if (story && isFirst) this.#editor.reveal(story.method.range.from);
    if (this.#awaited) this.#runCounterexample(this.#awaited);
  }

  #showStory(story: Story | undefined, empty: string): void {
    this.#highlighter.point(undefined);
    this.#contract.load(story, empty);
    this.#check.load(this.#analyser.result);
    this.#stepper.load(story, empty);
    this.#try.load(story);
    if (story) this.#options.showPasses(story.explanation);
  }

  #showEnd(diagnostics: Diagnostic[], trouble: string | undefined): void {
    if (trouble && !this.#story) this.#showStory(undefined, trouble);
    if (trouble) {
      this.#markStep(undefined);
      this.#editor.markLinesRun([]);
      if (this.#awaited) this.say(trouble);
    }
    const isListed = !trouble && this.#check.element.isConnected;
    this.#source.showDiagnostics(diagnostics, isListed ? this.#analyser.result?.obligations : []);
    this.#showStale(this.#story && trouble);
    set(this.element, { "data-state": trouble ? (this.#story ? "stale" : "failed") : "ready" });
    this.#config.onResult?.();
  }

  #showStale(why: string | undefined): void {
    this.#contract.showStale(why);
    this.element.classList.toggle("stale", Boolean(why));
  }

  #stepped(moved: boolean): void {
    const range = this.#tracedRange;
    this.#markStep(range);
    this.#highlighter.refresh();
    if (!moved) return;
    if (range) this.#editor.reveal(range.from);
    this.#config.onChange?.();
  }

  /** The code of the timeline's step, while that is in the trace. */
  get #tracedRange(): Range | undefined {
    const { stage, step } = this.#stepper.position;
    const isTraced = this.#isFresh && stage === "trace" && this.#stepper.element.isConnected;
    return isTraced ? this.#story?.explanation.trace.nodes[step]?.range : undefined;
  }

  /** The timeline and the run share one mark. It shows the step of the one that moved last. */
  #markStep(range: Range | undefined): void {
    this.#editor.mark("step", { ranges: range ? [range] : [], className: "step-mark" });
  }

  #markRunStep(): void {
    const range = this.#isFresh && this.#try.element.isConnected ? this.#try.step?.range : undefined;
    this.#markStep(range ?? this.#tracedRange);
    if (range) this.#editor.reveal(range.from);
  }

  #showRun(run: MethodRun | undefined): void {
    this.#highlighter.take(run?.trial.paths ?? []);
    this.#editor.markLinesRun(run && this.#isFresh ? run.lines : []);
    this.#markRunStep();
  }

  #pointAtLine(line: Range | undefined): void {
    const paths = line && this.#isFresh ? (this.#story?.pathsAt(line) ?? []) : [];
    this.#highlighter.point(line && paths.length > 0 ? { paths, ranges: [line] } : undefined);
  }

  #markLinked(link: Link | undefined): void {
    const story = this.#isFresh ? this.#story : undefined;
    const { paths = [], ranges = [] } = link ?? {};
    const marked = story && (ranges.length > 0 ? ranges : story.rangesOf(paths));
    this.#editor.mark("linked", {
      ranges: marked ?? [],
      className: `linked-mark ${hue(story?.caseOf(paths))}`,
    });
  }

  #refute({ obligation, method }: PlacedObligation): void {
    const values = obligation.counterexample ?? [];
    if (method === this.#analyser.result?.selected && this.#method === this.#analyser.method) {
      this.#runCounterexample(values);
    } else if (method !== null) {
      this.#pick(method);
      this.#awaited = values;
    }
  }

  async #runCounterexample(values: InputValue[]): Promise<void> {
    this.#awaited = undefined;
    const run = await this.#try.try(values);
    if (!run) return;
    if (run.trial.paths.length === 1) this.#stepper.follow(run.trial.paths[0]);
    this.#markRunStep();
    this.#try.focus();
  }
}
