// FAR in a few lines, with the line that the current step carries out.

import type { FarPhase, FarStep } from "../../story/far-steps.ts";
import { prose } from "../../ui/code.ts";
import { h } from "../../ui/dom.ts";

interface Line {
  depth: number;
  text: string;
  phase?: FarPhase;
  /** Shows the line only in `nested` mode, or only outside it. */
  nested?: boolean;
}

const LINES: Line[] = [
  { depth: 0, text: "V ← the cases", phase: "start" },
  { depth: 0, text: "repeat" },
  { depth: 1, text: "weigh each pair in V", phase: "weigh" },
  { depth: 1, text: "find the components", phase: "components" },
  { depth: 1, text: "for each with an edge" },
  { depth: 2, text: "L, R ← heaviest pair", phase: "choose" },
  { depth: 2, text: "P ← what they share", phase: "lift" },
  { depth: 2, text: "move L, R under P", phase: "attach" },
  { depth: 2, text: "put P into V", phase: "attach", nested: true },
  { depth: 2, text: "hang P under the root", phase: "attach", nested: false },
  { depth: 0, text: "until there is no edge", phase: "stop" },
  { depth: 0, text: "hang V under the root", phase: "finish" },
];

const LEGEND = [
  "A case has its `requires` above the dashes, and its `ensures` below.",
  "A pair's weight is the number of preconditions that the two share.",
];

export function pseudocode({ phase, round }: FarStep, rounds: number, nested: boolean): HTMLElement[] {
  const items = LINES.filter((line) => line.nested !== !nested).map((line) => {
    const [, keyword, rest] = /^(repeat|until|for each)?(.*)$/.exec(line.text) ?? [];
    const attributes = { class: `depth-${line.depth}`, "aria-current": line.phase === phase && "step" };
    return h("li", attributes, keyword && h("b", {}, keyword), rest);
  });
  return [
    h("span", { class: "caption" }, round === undefined ? "FAR" : `FAR, round ${round + 1} of ${rounds}`),
    h("ol", {}, ...items),
    ...LEGEND.map((line) => h("p", { class: "quiet" }, ...prose(line))),
  ];
}
