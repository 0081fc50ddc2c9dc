// What a link, a draft or an embedded example holds.

import type { Options } from "../pkg/types.js";

export const STAGES = ["trace", "raw", "tidy", "far", "contract"] as const;
export type Stage = (typeof STAGES)[number];

export interface State {
  source: string;
  options: Options;
  /** As `Account.deposit(int)`, `Account.deposit` or `deposit`. By default the first method. */
  method?: string | undefined;
  stage: Stage;
  /** Within the stage, from 0. A step past its end means its last. */
  step: number;
}

export const CHOICES = {
  preset: ["concise", "paper"],
  arithmetic: ["java", "safe"],
  far: ["nested", "paper", "off"],
  relation: ["logical", "lexical"],
} satisfies { [Name in keyof Options]: Options[Name][] };

function fields(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

/** Keeps the options that the core knows, and nothing else. */
export function readOptions(value: unknown): Options {
  const given = fields(value);
  const known = Object.entries(CHOICES).filter(([name, choices]) => choices.some((c) => c === given[name]));
  const options: Options = Object.fromEntries(known.map(([name]) => [name, given[name]]));
  const skip = Array.isArray(given.skip) ? given.skip.filter((name) => typeof name === "string") : [];
  return skip.length > 0 ? { ...options, skip } : options;
}

/** Makes a valid state of data from outside. Only the source is needed; the rest has defaults. */
export function readState(value: unknown): State | undefined {
  const { source, options, method, stage, step } = fields(value);
  if (typeof source !== "string") return undefined;
  return {
    source,
    options: readOptions(options),
    ...(typeof method === "string" && { method }),
    stage: STAGES.find((name) => name === stage) ?? "trace",
    step: typeof step === "number" && Number.isSafeInteger(step) && step > 0 ? step : 0,
  };
}
