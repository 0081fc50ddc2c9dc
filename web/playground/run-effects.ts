// What a run came to: the obligations that it broke, its result, its writes and what it printed.

import { standingSign } from "../editor/standing.ts";
import type { MethodRun } from "../pkg/types.js";
import { jml, prose } from "../ui/code.ts";
import { type Child, h, scroller } from "../ui/dom.ts";

export function runEffects({ broken, result, writes, output }: MethodRun): Child[] {
  const faults = broken.map((sentence) =>
    h("li", { class: "obligation" }, standingSign("refuted"), h("p", {}, ...prose(sentence))),
  );
  const places = writes.map(({ name, value }) => h("li", {}, name, " = ", ...jml(value)));
  const rows = [
    result !== null && row("Result", h("span", { class: "mono returned" }, ...jml(result))),
    places.length > 0 && row("Writes", h("ul", { class: "mono variables writes" }, ...places)),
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
