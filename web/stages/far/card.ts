// A vertex as a card: its name on a strip, its preconditions, a dividing line, and the rest.

import type { FarVertex, ShownClause } from "../../pkg/types.js";
import { linked } from "../../story/links.ts";
import { hue } from "../../story/story.ts";
import { jml } from "../../ui/code.ts";
import { svg, toggle } from "../../ui/dom.ts";
import { CHARACTER_WIDTH, translate, tween } from "../canvas.ts";
import type { Point } from "../geometry.ts";

const LINE_HEIGHT = 17;
const PADDING = 5;
const STRIP_WIDTH = 26;
const TEXT_LEFT = STRIP_WIDTH + 7;
const DIVIDER = 6;
const MOST_LINES = 4;
const MOST_REST = 4;

export interface Row {
  clause: ShownClause;
  lines: string[];
}

export interface CardText {
  pre: Row[];
  rest: Row[];
}

export interface CardStyle {
  narrow: boolean;
  /** The method is `pure`, so no case shows a frame, as in the contract. */
  pure: boolean;
}

/** To keep cards narrow, only the dividing line separates `requires` from `ensures`. */
export function cardText({ pre, rest: all }: FarVertex, { narrow, pure }: CardStyle): CardText {
  const rest = all.filter(({ text }) => !(pure && all.length > 1 && text === "assignable \\nothing"));
  const row = (clause: ShownClause): Row => {
    const text = clause.text.replace(/^(requires|ensures) /, "");
    return { clause, lines: wrap(text, narrow ? 16 : 22) };
  };
  const more = { text: `and ${rest.length - MOST_REST + 1} more`, ranges: [] };
  return {
    pre: pre.map(row),
    rest: (rest.length > MOST_REST ? [...rest.slice(0, MOST_REST - 1), more] : rest).map(row),
  };
}

/** Breaks at spaces where it can, and indents the lines after the first. */
function wrap(text: string, columns: number): string[] {
  const pieces = text.match(new RegExp(`\\S.{0,${columns - 1}}(?=\\s|$)|\\S{1,${columns}}`, "gu")) ?? [];
  const lines = pieces.slice(0, MOST_LINES).map((piece, index) => (index > 0 ? ` ${piece}` : piece));
  return pieces.length > MOST_LINES ? lines.with(-1, `${lines.at(-1)}…`) : lines;
}

/** All cards are as wide as the widest. */
export function cardWidth(texts: CardText[]): number {
  const lines = texts.flatMap(({ pre, rest }) => [...pre, ...rest].flatMap((row) => row.lines));
  return TEXT_LEFT + Math.max(10, ...lines.map((line) => [...line].length)) * CHARACTER_WIDTH + 8;
}

/** Where each row starts once the preconditions at `without` are gone. */
function measure({ pre, rest }: CardText, without: number[]) {
  let y = PADDING;
  const advance = (row: Row, kept = true) => {
    const top = y;
    if (kept) y += row.lines.length * LINE_HEIGHT;
    return top;
  };
  const preTops = pre.map((row, index) => advance(row, !without.includes(index)));
  const divider = y > PADDING && rest.length > 0 ? y + DIVIDER / 2 : undefined;
  if (divider) y += DIVIDER;
  const restTops = rest.map((row) => advance(row));
  return { tops: [...preTops, ...restTops], divider, height: Math.max(y, PADDING + LINE_HEIGHT) + PADDING };
}

export function cardHeight(text: CardText, without: number[] = []): number {
  return measure(text, without).height;
}

/** Where a precondition stands when its whole card is at `at`. */
export function rowPoint(text: CardText, index: number, at: Point): Point {
  return { x: at.x, y: at.y + (measure(text, []).tops[index] ?? PADDING) };
}

export function drawRow({ clause, lines }: Row, width: number): SVGGElement {
  const tspan = (className: string, text: string) => svg("tspan", { class: className }, text);
  return svg(
    "g",
    { class: "row" },
    svg("title", {}, clause.text),
    svg("rect", { x: TEXT_LEFT - 4, width: width - TEXT_LEFT, height: lines.length * LINE_HEIGHT, rx: 3 }),
    ...lines.map((line, index) =>
      svg("text", { x: TEXT_LEFT, y: index * LINE_HEIGHT + 12.5 }, ...jml(line, tspan)),
    ),
  );
}

export interface CardState {
  at: Point;
  visible: boolean;
  chosen: boolean;
  /** The preconditions to mark as shared. */
  shared: number[];
  /** The preconditions that have left, and whether the card has closed up over them. */
  lifted: number[];
  closed: boolean;
}

export class Card {
  readonly element: SVGGElement;
  readonly #text: CardText;
  readonly #boxes: SVGRectElement[];
  readonly #rows: SVGGElement[];
  readonly #divider: SVGLineElement;
  /** Fading has a group of its own, since its timing differs from that of moving. */
  readonly #body: SVGGElement;

  constructor(vertex: FarVertex, text: CardText, width: number, paths: number[]) {
    this.#text = text;
    this.#boxes = [
      svg("rect", { class: "face", width, rx: 6 }),
      svg("rect", { class: "strip", width: STRIP_WIDTH, rx: 6 }),
    ];
    this.#rows = [...text.pre, ...text.rest].map((row) =>
      linked(drawRow(row, width), paths, row.clause.ranges),
    );
    this.#divider = svg("line", { class: "divider", x1: TEXT_LEFT, x2: width - 8 });
    const name = svg("text", { class: "name", x: STRIP_WIDTH / 2, y: PADDING + 12.5 }, vertex.name);
    this.#body = svg("g", {}, ...this.#boxes, name, this.#divider, ...this.#rows);
    const attributes = { class: `vertex ${hue(vertex.case)}`, "data-name": vertex.name };
    this.element = linked(svg("g", attributes, this.#body), paths);
  }

  show({ at, visible, chosen, shared, lifted, closed }: CardState, duration: number, delay = 0): void {
    const { tops, divider, height } = measure(this.#text, closed ? lifted : []);
    toggle(this.element, { chosen, absent: !visible });
    this.element.ariaHidden = String(!visible);
    tween(this.element, { transform: translate(at) }, duration);
    // A card appears before it starts to move, and fades out only when it has arrived.
    const start = visible ? delay : duration * 0.7;
    tween(this.#body, { opacity: Number(visible) }, start + duration * 0.3, start);
    for (const box of this.#boxes) tween(box, { height }, duration);
    const y = divider ?? PADDING;
    tween(this.#divider, { y1: y, y2: y, opacity: Number(divider !== undefined) }, duration);
    for (const [index, row] of this.#rows.entries()) {
      const gone = lifted.includes(index);
      toggle(row, { shared: shared.includes(index), gone });
      const opacity = gone ? (closed ? 0 : 0.35) : 1;
      tween(row, { transform: translate({ x: 0, y: tops[index] ?? 0 }), opacity }, duration);
    }
  }
}
