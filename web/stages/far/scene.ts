// The whole picture of FAR at one step. It draws what the core recorded, and decides nothing.

import { select } from "d3-selection";
import type { Far, FarEdge, FarMerge } from "../../pkg/types.js";
import { type FarStep, farSteps, type Progress, progressAt } from "../../story/far-steps.ts";
import type { Story } from "../../story/story.ts";
import { fill, set, svg, toggle } from "../../ui/dom.ts";
import { translate, tween } from "../canvas.ts";
import type { Point } from "../geometry.ts";
import { Card, drawRow, rowPoint } from "./card.ts";
import { drawEdge, drawOutlines } from "./graph.ts";
import { type FarLayout, layOut, type Place, ROOT_HEIGHT } from "./layout.ts";

interface Drawn {
  place: Place;
  /** A case's only card, or a parent's card in the tree. */
  card: Card;
  /** A parent that goes back into the graph stands there too. */
  double: Card | undefined;
  branch: SVGPathElement;
}

export class FarScene {
  readonly layout: FarLayout;
  readonly steps: FarStep[];
  readonly elements: SVGElement[];
  readonly #far: Far;
  readonly #drawn: Drawn[];
  readonly #outlines = svg("g", { class: "outlines" });
  readonly #edges = svg("g", { class: "edges" });
  readonly #flying = svg("g", { class: "flying", "aria-hidden": "true" });
  #round: { index: number | undefined; edges: Map<FarEdge, SVGElement[]> } | undefined;

  constructor(story: Story, narrow: boolean) {
    const { far } = story.explanation;
    this.#far = far;
    this.steps = farSteps(far);
    this.layout = layOut(far, { narrow, pure: story.method.modifiers.includes("pure") });
    const returning = new Set(this.steps.flatMap(({ merge }) => (merge?.reenters ? [merge.parent] : [])));
    this.#drawn = this.layout.places.map((place, index) => {
      const card = () =>
        new Card(place.vertex, place.text, this.layout.cardWidth, story.pathsOfCases(place.cases));
      const double = returning.has(index) ? card() : undefined;
      double?.element.classList.add("double");
      return { place, card: card(), double, branch: svg("path", { class: "branch" }) };
    });
    this.elements = [
      this.#outlines,
      ...backdrop(this.layout),
      this.#edges,
      ...this.#drawn.map(({ branch }) => branch),
      // Cases come last, so that they glide over the parents and not under them.
      ...this.#drawn
        .toReversed()
        .flatMap(({ card, double }) => (double ? [double.element, card.element] : [card.element])),
      this.#flying,
    ];
  }

  /** Draws a step, and returns the point that it is about. */
  show(index: number, duration: number): Point {
    const step = this.steps[index] as FarStep;
    const progress = progressAt(this.#far, this.steps, index);
    for (const [vertex, drawn] of this.#drawn.entries()) {
      this.#showVertex(vertex, drawn, step, progress, duration);
      this.#showBranch(drawn, progress.holder.get(vertex), duration);
    }
    this.#showRound(step, progress, duration);
    fill(this.#flying);
    if (step.merge && step.phase === "lift" && duration > 0) this.#fly(step.merge, duration);
    return this.#focus(step);
  }

  #showVertex(
    vertex: number,
    { place, card, double }: Drawn,
    step: FarStep,
    progress: Progress,
    duration: number,
  ): void {
    const { merge, phase } = step;
    const inGraph = progress.inGraph.has(vertex);
    const isPaired = vertex === merge?.edge.left || vertex === merge?.edge.right;
    const isNew = vertex === merge?.parent && phase !== "choose";
    const state = {
      at: inGraph ? place.graph : place.tree,
      chosen: isPaired || isNew,
      shared: isNew
        ? [...place.text.pre.keys()]
        : isPaired && phase === "choose"
          ? sharedBy(vertex, merge)
          : [],
      lifted: progress.lifted.get(vertex) ?? [],
      closed: !inGraph,
    };
    if (place.vertex.case !== null) {
      card.show({ ...state, visible: true }, duration);
      return;
    }
    const isDissolved =
      state.lifted.length > 0 && !this.#far.vertices.some(({ children }) => children.includes(vertex));
    // A new parent waits for its clauses to arrive.
    const delay = isNew && phase === "lift" ? duration * 0.6 : 0;
    card.show(
      { ...state, at: place.tree, visible: progress.made.has(vertex) && !isDissolved },
      duration,
      delay,
    );
    double?.show({ ...state, visible: inGraph }, duration);
  }

  #showBranch({ place, branch }: Drawn, holder: number | "root" | undefined, duration: number): void {
    const from = holder === "root" ? this.layout.root : this.layout.places[holder ?? -1]?.tree;
    set(branch, { d: from && `M${from.x + 7},${from.y + ROOT_HEIGHT}V${place.tree.y + 13}H${place.tree.x}` });
    tween(branch, { opacity: Number(Boolean(from)) }, from ? duration : 0, duration / 2);
  }

  #showRound({ round: index, phase, merge }: FarStep, { inGraph }: Progress, duration: number): void {
    const round = this.#far.rounds[index ?? -1];
    if (!this.#round || this.#round.index !== index) {
      const edges = new Map(round?.edges.map((edge) => [edge, drawEdge(this.layout, edge)]));
      const parts = [...edges.values()].flat().map((part) => set(part, { opacity: 0 }));
      fill(
        this.#edges,
        ...parts.filter((part) => part.matches(".arc")),
        ...parts.filter((part) => part.matches(".weight")),
      );
      fill(set(this.#outlines, { opacity: 0 }), ...(round ? drawOutlines(this.layout, round) : []));
      this.#round = { index, edges };
    }
    tween(this.#outlines, { opacity: Number(round !== undefined && phase !== "weigh") }, duration);
    for (const [{ left, right }, parts] of this.#round.edges) {
      const isThere = inGraph.has(left) && inGraph.has(right);
      const chosen = [left, right].every((end) => end === merge?.edge.left || end === merge?.edge.right);
      for (const part of parts) {
        toggle(part, { chosen, absent: !isThere });
        tween(part, { opacity: Number(isThere) }, isThere ? duration : duration / 3);
      }
    }
  }

  /** Sends a copy of each shared clause from the pair to the parent. The copies last only that long. */
  #fly(merge: FarMerge, duration: number): void {
    const parent = this.layout.places[merge.parent];
    for (const vertex of [merge.edge.left, merge.edge.right]) {
      const place = this.layout.places[vertex];
      for (const [position, index] of sharedBy(vertex, merge).entries()) {
        const row = place?.text.pre[index];
        if (!parent || !place || !row) continue;
        const twin = parent.text.pre.findIndex(({ clause }) => clause.text === row.clause.text);
        const copy = drawRow(row, this.layout.cardWidth);
        set(copy, { class: "row shared", transform: translate(rowPoint(place.text, index, place.graph)) });
        this.#flying.append(copy);
        const target = rowPoint(parent.text, twin < 0 ? position : twin, parent.tree);
        select(copy).transition().duration(duration).attr("transform", translate(target)).remove();
      }
    }
  }

  #focus({ phase, merge, round }: FarStep): Point {
    const { places, cardWidth, root } = this.layout;
    const first = places[(merge ?? this.#far.rounds[round ?? -1]?.merges[0])?.edge.left ?? -1];
    const point = phase === "lift" || phase === "attach" ? places[merge?.parent ?? -1]?.tree : first?.graph;
    const { x, y } = point ?? (phase === "finish" ? root : { x: 0, y: 0 });
    return { x: x + cardWidth / 2, y: y + 80 };
  }
}

function sharedBy(vertex: number, merge: FarMerge | undefined): number[] {
  return (vertex === merge?.edge.left ? merge.leftShared : merge?.rightShared) ?? [];
}

/** What never changes: the two headings, the root, and a faint box where each case began. */
function backdrop({ rows, root }: FarLayout): SVGElement[] {
  return [
    svg("text", { class: "heading", x: 0, y: 10 }, "GRAPH V"),
    svg("text", { class: "heading", x: root.x, y: 10 }, "RESIDUAL TREE"),
    ...rows.map((row) => svg("rect", { class: "vacancy", ...row, rx: 6 })),
    svg(
      "g",
      { class: "root", transform: translate(root) },
      svg("rect", { width: 48, height: ROOT_HEIGHT, rx: 6 }),
      svg("text", { x: 24, y: 15 }, "root"),
    ),
  ];
}
