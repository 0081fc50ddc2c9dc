// A drawing as an SVG file that needs no style sheet.

import { set, svg } from "../ui/dom.ts";
import type { Box } from "./geometry.ts";

const COLOURS = ["fill", "stroke"];
const OTHER_STYLES = ["fill-opacity", "stroke-width", "stroke-dasharray", "opacity"];
const TEXT_STYLES = ["font-family", "font-size", "font-weight", "text-anchor", "text-decoration"];

export function standaloneSvg(layer: SVGGElement, { x, y, width, height }: Box, title: string): string {
  const paper = getComputedStyle(layer.ownerSVGElement ?? layer).backgroundColor;
  const drawing = copy(layer);
  const file = svg(
    "svg",
    { viewBox: `${x} ${y} ${width} ${height}`, width, height, "xml:space": "preserve" },
    svg("title", {}, title),
    svg("rect", { x, y, width, height, fill: plainColour(paper) }),
    drawing && set(drawing, { transform: null }),
  );
  return new XMLSerializer().serializeToString(file);
}

/** Copies what can be seen of an element, with its styles as attributes. */
function copy(element: Element): Element | undefined {
  const style = getComputedStyle(element);
  if (style.opacity === "0" || style.display === "none") return undefined;
  const twin = set(element.cloneNode() as Element, { tabindex: null, role: null, style: null });
  for (const name of COLOURS) twin.setAttribute(name, plainColour(style.getPropertyValue(name)));
  for (const name of element instanceof SVGTextContentElement
    ? [...OTHER_STYLES, ...TEXT_STYLES]
    : OTHER_STYLES) {
    twin.setAttribute(name, style.getPropertyValue(name));
  }
  for (const child of element.childNodes) {
    twin.append(child instanceof Element ? (copy(child) ?? "") : child.cloneNode());
  }
  return twin;
}

/** Mixed colours compute to `color(srgb …)`, which drawing programs do not read. */
function plainColour(colour: string): string {
  const channels = /^color\(srgb ([^/)]+)/.exec(colour)?.[1]?.trim().split(" ");
  return channels ? `rgb(${channels.map((part) => Math.round(Number(part) * 255)).join(", ")})` : colour;
}
