// The core's record of FAR, cut into steps.

import type { Far, FarMerge } from "../pkg/types.js";

export type FarPhase = "start" | "weigh" | "components" | "choose" | "lift" | "attach" | "stop" | "finish";

export interface FarStep {
  phase: FarPhase;
  sentence: string;
  /** An index into the rounds, from weighing to attaching. */
  round?: number;
  /** From choosing to attaching. */
  merge?: FarMerge;
}

export function farSteps(far: Far): FarStep[] {
  const rounds = far.rounds.flatMap(({ edgesSentence, componentsSentence, merges }, round): FarStep[] => [
    { phase: "weigh", round, sentence: edgesSentence },
    { phase: "components", round, sentence: componentsSentence },
    ...merges.flatMap((merge): FarStep[] => [
      { phase: "choose", round, merge, sentence: merge.chooseSentence },
      { phase: "lift", round, merge, sentence: merge.liftSentence },
      { phase: "attach", round, merge, sentence: merge.attachSentence },
    ]),
  ]);
  return [
    { phase: "start", sentence: far.sentence },
    ...rounds,
    { phase: "stop", sentence: far.stop },
    { phase: "finish", sentence: far.finish },
  ];
}

/** What the merges have done by some step. */
export interface Progress {
  /** For each vertex, the indices of its clauses that have moved up into a parent. */
  lifted: Map<number, number[]>;
  /** The parents that exist. */
  made: Set<number>;
  /** The vertices of the graph, V. */
  inGraph: Set<number>;
  /** For each vertex in the residual tree, the parent that it hangs under. */
  holder: Map<number, number | "root">;
}

/** Replays the steps up to and including `last`. */
export function progressAt(far: Far, steps: FarStep[], last: number): Progress {
  const cases = far.vertices.flatMap((vertex, index) => (vertex.case === null ? [] : [index]));
  const progress: Progress = {
    lifted: new Map(),
    made: new Set(),
    inGraph: new Set(cases),
    holder: new Map(),
  };
  const { lifted, made, inGraph, holder } = progress;
  for (const { phase, merge } of steps.slice(0, last + 1)) {
    if (merge && phase === "lift") {
      lifted.set(merge.edge.left, merge.leftShared).set(merge.edge.right, merge.rightShared);
      made.add(merge.parent);
    } else if (merge && phase === "attach") {
      inGraph.delete(merge.edge.left);
      inGraph.delete(merge.edge.right);
      for (const child of far.vertices[merge.parent]?.children ?? []) holder.set(child, merge.parent);
      if (merge.reenters) inGraph.add(merge.parent);
      else holder.set(merge.parent, "root");
    } else if (phase === "finish") {
      for (const vertex of inGraph) holder.set(vertex, "root");
      inGraph.clear();
    }
  }
  return progress;
}
