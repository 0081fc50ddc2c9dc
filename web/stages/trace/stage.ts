// Stage 1: the execution tree, and below it what the current step did.

import type { TraceNode } from "../../pkg/types.js";
import { linked } from "../../story/links.ts";
import { caseName, hue, type Story } from "../../story/story.ts";
import { button, fill, h, scroller, set, svg, toggle } from "../../ui/dom.ts";
import { icon } from "../../ui/icons.ts";
import { Canvas, translate } from "../canvas.ts";
import type { Box } from "../geometry.ts";
import type { Moment, StageActions, StageView } from "../stage.ts";
import { details } from "./details.ts";
import { edgePath, layOut, shortLabel } from "./layout.ts";

interface Drawn {
  node: TraceNode;
  box: Box;
  shape: SVGGElement;
  edges: SVGPathElement[];
}

export class TraceStage implements StageView {
  readonly #actions: StageActions;
  readonly #canvas = new Canvas("Execution tree", "trace.svg");
  readonly #following = h("div", { class: "following" });
  readonly #truncated = h("p", { class: "banner", hidden: true });
  readonly #details = scroller("details", "This step");
  readonly element = h("div", { class: "trace" }, this.#truncated, this.#canvas.element, this.#details);
  #story: Story | undefined;
  #drawn: Drawn[] = [];

  constructor(actions: StageActions) {
    this.#actions = actions;
    this.#canvas.element.append(this.#following);
  }

  load(story: Story): void {
    const { nodes, truncated } = story.explanation.trace;
    const { boxes, bounds } = layOut(nodes);
    this.#story = story;
    this.#drawn = nodes.map((node, index) => this.#draw(story, node, index, boxes));
    fill(
      this.#canvas.layer,
      ...this.#drawn.flatMap(({ edges }) => edges),
      ...this.#drawn.map(({ shape }) => shape),
    );
    this.#canvas.frame(bounds);
    toggle(this.element, { loops: nodes.some(({ invariants }) => invariants.length > 0) });
    set(fill(this.#truncated, truncated), { hidden: !truncated });
  }

  show({ step, duration, followed }: Moment): void {
    for (const [index, { shape, edges }] of this.#drawn.entries()) {
      const aside = followed !== undefined && !this.#story?.isOnPath(index, followed);
      for (const part of [shape, ...edges])
        toggle(part, { future: index > step, current: index === step, aside });
    }
    const current = this.#drawn[step];
    if (!current) return;
    fill(this.#details, ...details(current.node));
    this.#showFollowed(followed, step);
    this.#canvas.lookAt({ x: current.box.x + current.box.width / 2, y: current.box.y }, duration);
  }

  destroy(): void {
    this.#canvas.destroy();
  }

  #showFollowed(path: number | undefined, step: number): void {
    const hasLeaf = this.#story?.explanation.trace.paths.some(({ leaf }) => leaf !== null && leaf <= step);
    const stop = () => this.#actions.follow(undefined);
    const label = `Following path ${(path ?? 0) + 1}`;
    fill(
      this.#following,
      path === undefined
        ? h(
            "span",
            { class: "quiet" },
            hasLeaf ? "Click a leaf to follow its path." : "Step forward to grow the tree.",
          )
        : button({ class: "button", "aria-label": `${label}. Show all paths` }, stop, label, icon("close")),
    );
  }

  #draw(story: Story, node: TraceNode, index: number, boxes: Box[]): Drawn {
    const box = boxes[index] as Box;
    const paths = story.pathsThrough(index);
    const colour = hue(story.caseOf(paths));
    const shape = svg(
      "g",
      { class: `node kind-${node.kind} ${colour}`, transform: translate(box) },
      svg("title", {}, node.label),
      svg("rect", { width: box.width, height: box.height, rx: node.kind === "branch" ? box.height / 2 : 5 }),
      svg("text", { x: box.width / 2, y: 17 }, shortLabel(node)),
    );
    const path = story.explanation.trace.paths.findIndex(({ leaf }) => leaf === index);
    if (path >= 0) this.#makeLeaf(story, shape, box, path);
    else shape.addEventListener("click", () => this.#actions.goTo({ stage: "trace", step: index }));
    if (node.kind === "dead") shape.append(tag(box, "dead"));
    const edges = node.parents.map((parent) => {
      const attributes = {
        class: `edge kind-${node.kind} ${colour}`,
        d: edgePath(boxes[parent] ?? box, box),
      };
      return linked(svg("path", attributes), paths);
    });
    return { node, box, edges, shape: linked(shape, paths, path >= 0 ? [] : [node.range]) };
  }

  #makeLeaf(story: Story, shape: SVGGElement, box: Box, path: number): void {
    const { outcome, case: caseIndex } = story.explanation.trace.paths[path] ?? {};
    shape.classList.add("leaf");
    const name = caseIndex == null ? "no case" : caseName(caseIndex);
    const label = `${shape.lastChild?.textContent} ${name}. Follow path ${path + 1}, which ${outcome}`;
    shape.append(" ", tag(box, name));
    set(shape, { role: "button", tabindex: 0, "aria-label": label });
    shape.addEventListener("click", () => this.#actions.follow(path));
    shape.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      this.#actions.follow(path);
    });
  }
}

function tag(box: Box, text: string): SVGTextElement {
  return svg("text", { class: "tag", x: box.width / 2, y: box.height + 15 }, text);
}
