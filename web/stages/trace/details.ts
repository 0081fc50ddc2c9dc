// What one step of the trace did: its rule, its passive form, the store and the path condition.

import type { ShownInvariant, StepKind, StoreEntry, TraceNode } from "../../pkg/types.js";
import { jml, prose } from "../../ui/code.ts";
import { type Child, h } from "../../ui/dom.ts";

const LOOP_PARTS: Partial<Record<StepKind, string>> = {
  "loop-entry": "Entry",
  "loop-iteration": "One arbitrary iteration",
  "loop-exit": "Exit",
};

export function details(node: TraceNode): HTMLElement[] {
  const conjuncts = node.condition.map(({ text, changed }, index) =>
    formula(changed, index > 0 && h("span", { class: "quiet" }, "∧ "), ...jml(text)),
  );
  return [
    rule(node),
    column(
      "passive",
      "Passive form",
      node.passive.map((text) => formula(true, ...jml(text))),
      "nothing new",
    ),
    column("store", "Store", node.store.map(entry), "empty"),
    column("condition", "Path condition", conjuncts, "true"),
  ];
}

function rule({ kind, rule, note, invariants }: TraceNode): HTMLElement {
  return h(
    "div",
    { class: "rule" },
    h(
      "div",
      { class: "rule-head" },
      h("span", { class: "caption" }, `Rule · ${kind in LOOP_PARTS ? "Loop" : rule.name}`),
      kind in LOOP_PARTS && loopParts(kind),
      h("span", { class: "general" }, rule.general),
    ),
    h("div", { class: "filled" }, ...jml(rule.filled)),
    note && h("p", { class: "remark" }, ...prose(note)),
    invariants.length > 0 && h("ul", { class: "invariants" }, ...invariants.map(invariant)),
  );
}

function loopParts(current: StepKind): HTMLElement {
  const parts = Object.entries(LOOP_PARTS).map(([kind, title]) =>
    h("li", { "aria-current": kind === current && "step" }, title),
  );
  return h("ol", { class: "loop-parts", "aria-label": "The parts of the loop rule" }, ...parts);
}

function invariant({ text, origin }: ShownInvariant): HTMLElement {
  return h(
    "li",
    {},
    h("span", { class: "mono" }, ...jml(text)),
    " ",
    h("span", { class: "quiet" }, ...prose(origin)),
  );
}

function entry({ name, value, changed }: StoreEntry): HTMLElement {
  return formula(changed, name, h("span", { class: "quiet" }, " ↦ "), ...jml(value));
}

function formula(changed: boolean, ...content: Child[]): HTMLElement {
  return h("li", {}, h(changed ? "mark" : "span", {}, ...content));
}

function column(className: string, title: string, items: HTMLElement[], empty: string): HTMLElement {
  const list = h(
    "ul",
    { class: "mono" },
    ...(items.length > 0 ? items : [h("li", { class: "quiet" }, empty)]),
  );
  return h("div", { class: className }, h("span", { class: "caption" }, title), list);
}
