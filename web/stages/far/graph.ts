// The edges and the component outlines of one round.

import type { FarEdge, FarRound } from "../../pkg/types.js";
import { svg } from "../../ui/dom.ts";
import { translate } from "../canvas.ts";
import { cardHeight } from "./card.ts";
import { type FarLayout, OUTLINE_PADDING, type Place, reach } from "./layout.ts";

const OUTLINE_COLOURS = 4;

function middle({ graph, text }: Place): number {
  return graph.y + cardHeight(text) / 2;
}

/** An edge as an arc, and its weight, which is drawn apart so that no other arc crosses over it. */
export function drawEdge({ places }: FarLayout, edge: FarEdge): SVGElement[] {
  const [left, right] = [places[edge.left], places[edge.right]];
  if (!left || !right) return [];
  const [top, bottom] = [Math.min(middle(left), middle(right)), Math.max(middle(left), middle(right))];
  const out = reach(places, edge);
  const pair = `${left.vertex.name} ${right.vertex.name}`;
  return [
    svg("path", { class: "arc", d: `M0,${top}A${out},${(bottom - top) / 2} 0 0 0 0,${bottom}` }),
    svg(
      "g",
      { class: "weight", "data-pair": pair, transform: translate({ x: -out, y: (top + bottom) / 2 }) },
      svg("title", {}, `${left.vertex.name} and ${right.vertex.name}: weight ${edge.weight}`),
      svg("circle", { r: 9.5 }),
      svg("text", { y: 4 }, String(edge.weight)),
    ),
  ];
}

/** One outline for each component, or for each stretch of it if another's vertex stands between. */
export function drawOutlines(layout: FarLayout, { components, edges }: FarRound): SVGElement[] {
  const { places, rows, cardWidth } = layout;
  const rowOf = (vertex: number) => places[vertex]?.row ?? 0;
  const column = components.flat().sort((a, b) => rowOf(a) - rowOf(b));
  const merging = components.filter((component) => component.length > 1);
  return components.flatMap((component) => {
    const colour = component.length > 1 ? `outline-${merging.indexOf(component) % OUTLINE_COLOURS}` : "alone";
    const reaches = edges
      .filter((edge) => component.includes(edge.left))
      .map((edge) => reach(places, edge) + 9);
    const x = -Math.max(0, ...reaches) - OUTLINE_PADDING;
    return stretches(column, component).flatMap(([first, last]) => {
      const [top, bottom] = [rows[rowOf(first)], rows[rowOf(last)]];
      if (!top || !bottom) return [];
      const y = top.y - OUTLINE_PADDING;
      const size = {
        width: cardWidth + OUTLINE_PADDING - x,
        height: bottom.y + bottom.height + OUTLINE_PADDING - y,
      };
      return [svg("rect", { class: `outline ${colour}`, x, y, ...size, rx: 12 })];
    });
  });
}

/** The first and last vertex of each run of a component's members in the column. */
function stretches(column: number[], component: number[]): [number, number][] {
  const runs: [number, number][] = [];
  for (const [index, vertex] of column.entries()) {
    if (!component.includes(vertex)) continue;
    const run = runs.at(-1);
    if (run && run[1] === column[index - 1]) run[1] = vertex;
    else runs.push([vertex, vertex]);
  }
  return runs;
}
