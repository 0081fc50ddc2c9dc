// Gives every vertex one place in the graph and one in the residual tree, for the whole run.
//
// The graph is an arc diagram: one column of vertices with the edges beside it, so that no edge
// runs through a vertex and no two weights meet. The tree is an outline, indented as the contract
// will be. Places do not depend on the step, so a vertex moves only when it merges.

import type { Far, FarEdge, FarMerge, FarVertex } from "../../pkg/types.js";
import type { Box, Point } from "../geometry.ts";
import { type CardStyle, type CardText, cardHeight, cardText, cardWidth } from "./card.ts";

const GRAPH_GAP = 28;
const TREE_GAP = 11;
const FIRST_ARC = 26;
const ARC_STEP = 21;
const TOP = 30;
export const ROOT_HEIGHT = 22;
/** The room between a vertex and its component's outline. */
export const OUTLINE_PADDING = 8;

export interface Place {
  vertex: FarVertex;
  text: CardText;
  /** The cases at or below it. */
  cases: number[];
  /** Its row in the graph's column. A parent that re-enters the graph takes the upper row of its pair. */
  row: number;
  graph: Point;
  tree: Point;
}

export interface FarLayout {
  places: Place[];
  /** The box of each row of the graph's column. */
  rows: Box[];
  cardWidth: number;
  root: Point;
  bounds: Box;
}

export function layOut(far: Far, style: CardStyle): FarLayout {
  const { narrow } = style;
  const places = far.vertices.map((vertex): Place => {
    const cases = vertex.case === null ? [] : [vertex.case];
    return {
      vertex,
      text: cardText(vertex, style),
      cases,
      row: 0,
      graph: { x: 0, y: 0 },
      tree: { x: 0, y: 0 },
    };
  });
  const width = cardWidth(places.map(({ text }) => text));
  const rows = placeGraph(far, places, width);
  const root = { x: width + (narrow ? 20 : 36), y: TOP - 4 };
  const treeEnd = placeTree(far, places, root, narrow ? 14 : 20);
  const reaches = far.rounds.flatMap(({ edges }) => edges.map((edge) => reach(places, edge)));
  const left = -Math.max(0, ...reaches.map((each) => each + 12)) - OUTLINE_PADDING;
  const right = Math.max(root.x, ...places.map(({ tree }) => tree.x)) + width;
  const height = Math.max(treeEnd, ...rows.map((row) => row.y + row.height + OUTLINE_PADDING));
  return { places, rows, cardWidth: width, root, bounds: { x: left, y: 0, width: right - left, height } };
}

function merges(far: Far): FarMerge[] {
  return far.rounds.flatMap((round) => round.merges);
}

/** How far an edge's arc stands out: the more rows it spans, the further. */
export function reach(places: Place[], { left, right }: FarEdge): number {
  const span = Math.abs((places[left]?.row ?? 0) - (places[right]?.row ?? 0));
  return FIRST_ARC + (span - 1) * ARC_STEP;
}

function placeGraph(far: Far, places: Place[], width: number): Box[] {
  // The members of a component stand together, so that one outline can hold them.
  const components = far.rounds[0]?.components ?? [];
  const order = [...new Set([...components.flat(), ...places.keys()])];
  const cases = order.flatMap((index) => (places[index]?.cases.length ? [places[index]] : []));
  const heights = cases.map(({ text }) => cardHeight(text));
  for (const [row, place] of cases.entries()) place.row = row;
  for (const { edge, parent } of merges(far)) {
    const [place, left, right] = [parent, edge.left, edge.right].map((index) => places[index]);
    if (!place || !left || !right) continue;
    place.row = Math.min(left.row, right.row);
    place.cases = [...left.cases, ...right.cases];
    heights[place.row] = Math.max(heights[place.row] ?? 0, cardHeight(place.text));
  }
  let y = TOP;
  const rows = heights.map((height) => {
    y += height + GRAPH_GAP;
    return { x: 0, y: y - height - GRAPH_GAP, width, height };
  });
  for (const place of places) place.graph = rows[place.row] ?? place.graph;
  return rows;
}

/** Returns where the tree ends. */
function placeTree(far: Far, places: Place[], root: Point, indent: number): number {
  const madeBy = new Map(merges(far).map((merge) => [merge.parent, merge]));
  const lifted = new Map(
    merges(far).flatMap(({ edge, leftShared, rightShared }) => [
      [edge.left, leftShared],
      [edge.right, rightShared],
    ]),
  );
  const firstCase = (index: number) => Math.min(...(places[index]?.cases ?? []));
  const inOrder = (indices: number[]) => indices.toSorted((a, b) => firstCase(a) - firstCase(b));
  let y = root.y + ROOT_HEIGHT + TREE_GAP;

  const visit = (index: number, x: number, top: number) => {
    const place = places[index];
    if (!place) return;
    const merge = madeBy.get(index);
    place.tree = { x, y: top };
    // A parent is drawn in the tree before its shared clauses move up, and a case only afterwards.
    y = Math.max(y, top + cardHeight(place.text, merge ? [] : lifted.get(index)) + TREE_GAP);
    for (const [position, part] of inOrder(merge ? [merge.edge.left, merge.edge.right] : []).entries()) {
      // A parent that will lose all its clauses shares the place of its own parent, if nothing is between them.
      if (place.vertex.children.includes(part)) visit(part, x + indent, y);
      else visit(part, x, position === 0 ? top : y);
    }
  };
  for (const index of inOrder([...places.keys()].filter((each) => !lifted.has(each)))) {
    visit(index, root.x + indent, y);
  }
  return y - TREE_GAP;
}
