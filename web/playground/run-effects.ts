// What a run came to, beyond the sentence with its result: what it broke, wrote and printed.

import { standingSign } from "../editor/standing.ts";
import type { MethodRun } from "../pkg/types.js";
import { jml, prose } from "../ui/code.ts";
import { type Child, h, scroller } from "../ui/dom.ts";

export function runEffects({ trial, broken, writes, output }: MethodRun): Child[] {
  const faults = broken.map((sentence) =>
    h("li", { class: "obligation" }, standingSign("refuted"), h("p", {}, ...prose(sentence))),
  );
  const places = writes.map(({ name, value }) => h("li", {}, name, " = ", ...jml(value)));
  // The sentence names the first few writes, and often those are all.
  const areAllSaid = writes.every(({ name, value }) => trial.sentence.includes(`\`${name} = ${value}\``));
  const rows = [
    !areAllSaid && row("Writes", h("ul", { class: "mono variables writes" }, ...places)),
    output !== "" && row("Prints", scroller("mono printed", "Printed output", output)),
  ];
  return [
    faults.length > 0 && h("ul", { class: "broken", "aria-label": "What this run broke" }, ...faults),
    rows.some(Boolean) && h("dl", {}, ...rows),
  ];
}

function row(title: string, content: HTMLElement): HTMLElement {
  return h("div", {}, h("dt", { class: "caption" }, title), h("dd", {}, content));
}
