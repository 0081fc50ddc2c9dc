// The messages between the engine's client and its worker.

import type { Explanation, InputValue, Options, Report, Trial } from "../pkg/types.js";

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
  /** Absent if the source has no method. */
  explained?: { method: number; explanation: Explanation };
}

export type Request = Program &
  (
    | { kind: "infer" }
    | { kind: "analyse"; wanted: Wanted }
    | { kind: "try"; method: number; inputs: InputValue[] }
  );

export interface Answers {
  infer: Report;
  analyse: Analysis;
  try: Trial;
}

export type ToWorker = Request | { kind: "start"; module: WebAssembly.Module };
export type FromWorker = { answer: unknown } | { failure: string };
