// Keeps the shown result in step with the text: one run at a time, and the last good one kept.

import type { Engine } from "../engine/engine.ts";
import { fullName } from "../engine/methods.ts";
import type { Analysis, Program, Wanted } from "../engine/protocol.ts";
import type { Diagnostic, InputValue, MethodReport, MethodRun, PlacedObligation } from "../pkg/types.js";
import { Story } from "../story/story.ts";
import { choicesOf } from "./options.ts";

/** After this long, the page shows that a run is in progress. */
const NOTICEABLE_MS = 400;

/** A run that is worth showing. */
export interface Result {
  program: Program;
  methods: MethodReport[];
  obligations: PlacedObligation[];
  selected: number;
  story: Story | undefined;
}

export interface AnalyserEvents {
  /** There is a new result. */
  onResult(result: Result): void;
  /** A run has ended; `trouble` says why it gave no new result. */
  onEnd(diagnostics: Diagnostic[], trouble: string | undefined): void;
  onSlow(): void;
}

export class Analyser {
  readonly #engine: Engine;
  readonly #events: AnalyserEvents;
  #running: AbortController | undefined;
  #result: Result | undefined;

  constructor(engine: Engine, events: AnalyserEvents) {
    this.#engine = engine;
    this.#events = events;
  }

  get result(): Result | undefined {
    return this.#result;
  }

  /** The name of the method in view. */
  get method(): string | undefined {
    return this.#result?.story && fullName(this.#result.story.method);
  }

  /** Forgets the last result, because another document is about to replace this one. */
  forget(): void {
    this.#result = undefined;
  }

  cancel(): void {
    this.#running?.abort();
  }

  async run(program: Program, wanted: Wanted): Promise<void> {
    this.cancel();
    this.#running = new AbortController();
    const { signal } = this.#running;
    const slow = setTimeout(() => signal.aborted || this.#events.onSlow(), NOTICEABLE_MS);
    const answer = await this.#engine
      .ask({ kind: "analyse", ...program, wanted }, signal)
      .catch((error: Error) => error);
    clearTimeout(slow);
    if (signal.aborted) return;
    if (answer instanceof Error) this.#events.onEnd([], answer.message);
    else this.#accept(program, answer);
  }

  /** Runs the method in view on these values, as it was when it last gave a result. */
  runInput(inputs: InputValue[], signal: AbortSignal): Promise<MethodRun> {
    if (!this.#result) return Promise.reject(new Error("There is no method to try."));
    return this.#engine.ask(
      { kind: "run", ...this.#result.program, method: this.#result.selected, inputs },
      signal,
    );
  }

  #accept(program: Program, { report, obligations, explained }: Analysis): void {
    const { methods = [], diagnostics = [], annotated = "" } = report.files[0] ?? {};
    const method = methods[explained?.method ?? -1];
    const last = this.#result;
    const hasError = diagnostics.some(({ severity }) => severity === "error");
    // A stray brace can make the method in view vanish from the report. Do not switch to another then.
    const isLost =
      hasError &&
      (!method || (methods.length < (last?.methods.length ?? 0) && fullName(method) !== this.method));
    const wasGood =
      last?.story && last.story.method.status !== "error" && last.program.source !== program.source;
    if (wasGood && program.source.trim() && (isLost || method?.status === "error")) {
      this.#events.onEnd(diagnostics, "The text has an error, so this is the last good result.");
      return;
    }
    const nested = choicesOf(program.options).far === "nested";
    const story = method && explained && new Story(method, explained.explanation, annotated, nested);
    this.#result = { program, methods, obligations, selected: explained?.method ?? -1, story };
    this.#events.onResult(this.#result);
    this.#events.onEnd(diagnostics, undefined);
  }
}
