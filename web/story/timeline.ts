// The one sequence of steps that runs through all five stages.

import type { Explanation, TidyPass } from "../pkg/types.js";
import { STAGES, type Stage } from "../share/state.ts";
import { farSteps } from "./far-steps.ts";

export interface Position {
  stage: Stage;
  /** Within the stage, from 0. */
  step: number;
}

export interface Step extends Position {
  sentence: string;
}

/** The passes that get a step: those that changed something, and those switched off. */
export function shownPasses({ tidy }: Explanation): TidyPass[] {
  return tidy.filter((pass) => pass.skipped || pass.changes.length > 0);
}

/** Every stage has at least one step, unless the method was never run. */
export function stepsOf(explanation: Explanation): Step[] {
  if (explanation.trace.nodes.length === 0) return [];
  const passes = shownPasses(explanation);
  const sentences: Record<Stage, string[]> = {
    trace: explanation.trace.nodes.map((node) => node.sentence),
    raw: [explanation.raw.sentence],
    tidy: passes.length > 0 ? passes.map((pass) => pass.sentence) : ["No pass found anything to tidy."],
    far: farSteps(explanation.far).map((step) => step.sentence),
    contract: [explanation.contract.sentence],
  };
  return STAGES.flatMap((stage) => sentences[stage].map((sentence, step) => ({ stage, step, sentence })));
}

/** The index of a position's step, or of the last before it in its stage. */
export function indexOf(steps: Step[], { stage, step }: Position): number {
  return steps.findLastIndex((each) => each.stage === stage && each.step <= step);
}
