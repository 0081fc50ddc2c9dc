// Places the nodes of the execution tree, once for the whole trace, so that none moves as it grows.
//
// Each node owns a column as wide as its subtree. A join belongs to the fork that it
// closes, and goes below that fork's arms. Columns never cross, so nodes never overlap.

import type { TraceNode } from "../../pkg/types.js";
import { CHARACTER_WIDTH } from "../canvas.ts";
import type { Box } from "../geometry.ts";

const NODE_HEIGHT = 26;
const ROW_HEIGHT = 46;
/** Where a path does not fork, its nodes stand closer. */
const CHAIN_HEIGHT = 36;
const GAP = 12;
const PADDING = 10;
const LONGEST_LABEL = 26;
/** The room below a leaf for its case's name. */
export const TAG_HEIGHT = 24;

export function shortLabel({ label }: TraceNode): string {
  const characters = [...label];
  return characters.length > LONGEST_LABEL ? `${characters.slice(0, LONGEST_LABEL - 1).join("")}…` : label;
}

interface Block {
  box: Box;
  owner: Block | undefined;
  depth: number;
  arms: Block[];
  joins: Block[];
  /** Of the whole column. */
  width: number;
}

export function layOut(nodes: TraceNode[]): { boxes: Box[]; bounds: Box } {
  const blocks = toBlocks(nodes);
  for (const block of blocks.toReversed()) {
    block.width = Math.max(block.box.width, widthOf(block.arms), ...block.joins.map((join) => join.width));
  }
  const roots = blocks.filter((block) => !block.owner);
  const width = widthOf(roots);
  const height = placeRow(roots, 0, 0) - ROW_HEIGHT + NODE_HEIGHT + TAG_HEIGHT;
  return { boxes: blocks.map((block) => block.box), bounds: { x: -width / 2, y: 0, width, height } };
}

function toBlocks(nodes: TraceNode[]): Block[] {
  const blocks: Block[] = [];
  for (const node of nodes) {
    const [first, ...others] = node.parents.map((parent) => blocks[parent]);
    const owner = others.reduce(commonOwner, first);
    const width = Math.max(44, [...shortLabel(node)].length * CHARACTER_WIDTH + 2 * PADDING);
    const box = { x: 0, y: 0, width, height: NODE_HEIGHT };
    const block = { box, owner, depth: (owner?.depth ?? -1) + 1, arms: [], joins: [], width };
    (others.length > 0 ? owner?.joins : owner?.arms)?.push(block);
    blocks.push(block);
  }
  return blocks;
}

function commonOwner(one: Block | undefined, other: Block | undefined): Block | undefined {
  let [a, b] = [one, other];
  while (a && b && a !== b) {
    if (a.depth > b.depth) a = a.owner;
    else b = b.owner;
  }
  return a && b;
}

function widthOf(row: Block[]): number {
  return row.reduce((sum, block) => sum + block.width + GAP, -GAP);
}

/** Places blocks side by side around `centre`, and returns where the next row below them starts. */
function placeRow(row: Block[], centre: number, top: number): number {
  let left = centre - widthOf(row) / 2;
  let bottom = top;
  for (const block of row) {
    bottom = Math.max(bottom, place(block, left + block.width / 2, top));
    left += block.width + GAP;
  }
  return bottom;
}

function place({ box, arms, joins }: Block, centre: number, top: number): number {
  box.x = centre - box.width / 2;
  box.y = top;
  const belowArms = placeRow(arms, centre, top + (arms.length === 1 ? CHAIN_HEIGHT : ROW_HEIGHT));
  return joins.reduce((next, join) => place(join, centre, next + TAG_HEIGHT / 2), belowArms);
}

/** The line from a parent to a child: down, then over just above the child. */
export function edgePath(parent: Box, child: Box): string {
  const [x1, y1] = [parent.x + parent.width / 2, parent.y + parent.height];
  const [x2, y2] = [child.x + child.width / 2, child.y];
  const turn = Math.max(y1, y2 - (ROW_HEIGHT - NODE_HEIGHT));
  const middle = (turn + y2) / 2;
  return `M${x1},${y1}V${turn}C${x1},${middle + 4} ${x2},${middle - 4} ${x2},${y2}`;
}
