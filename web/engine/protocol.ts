// The messages between the engine's client and its worker.

import type { Explanation, InputValue, MethodRun, Options, PlacedObligation, Report } from "../pkg/types.js";

export interface Program {
  source: string;
  options: Options;
}

/** Which method to explain: the one so named, else the one around `offset`, else the first. */
export interface Wanted {
  name?: string | undefined;
  offset?: number | undefined;
}

export interface Analysis {
  report: Report;
  obligations: PlacedObligation[];
  /** Absent if the source has no method. */
  explained?: { method: number; explanation: Explanation };
}

export type Request = Program &
  (
    | { kind: "infer" }
    | { kind: "analyse"; wanted: Wanted }
    | { kind: "run"; method: number; inputs: InputValue[] }
  );

export interface Answers {
  infer: Report;
  analyse: Analysis;
  run: MethodRun;
}

export type ToWorker = Request | { kind: "start"; module: WebAssembly.Module };
export type FromWorker = { answer: unknown } | { failure: string };
