// Stage 4: FAR's graph and residual tree, with the pseudo-code beside them.

import type { Story } from "../../story/story.ts";
import { prose } from "../../ui/code.ts";
import { fill, h, scroller, set } from "../../ui/dom.ts";
import { Canvas } from "../canvas.ts";
import type { Moment, StageActions, StageView } from "../stage.ts";
import { pseudocode } from "./pseudocode.ts";
import { FarScene } from "./scene.ts";

/** Below this width the cards are set narrow. */
const NARROW = 420;

export class FarStage implements StageView {
  readonly #actions: StageActions;
  readonly #canvas = new Canvas("FAR's graph and residual tree", "far.svg", (width) => this.#resize(width));
  readonly #code = scroller("pseudocode", "Pseudo-code");
  readonly #banner = h("p", { class: "banner", hidden: true });
  readonly element = h("div", { class: "far" }, this.#banner, this.#canvas.element, this.#code);
  #story: Story | undefined;
  #scene: FarScene | undefined;
  #step = 0;
  #narrow = false;

  constructor(actions: StageActions) {
    this.#actions = actions;
  }

  load(story: Story): void {
    const { summary, rounds, stop } = story.explanation.far;
    this.#story = story;
    this.#scene = new FarScene(story, this.#narrow);
    fill(this.#canvas.layer, ...this.#scene.elements);
    this.#canvas.frame(this.#scene.layout.bounds);
    const remark = summary ?? (rounds.length === 0 ? stop : "");
    set(fill(this.#banner, ...prose(remark)), { hidden: !remark });
  }

  show({ step, duration }: Pick<Moment, "step" | "duration">): void {
    const current = this.#scene?.steps[step];
    if (!this.#story || !this.#scene || !current) return;
    this.#step = step;
    this.#canvas.lookAt(this.#scene.show(step, duration), duration);
    set(this.element, { "data-phase": current.phase });
    fill(this.#code, ...pseudocode(current, this.#story.explanation.far.rounds.length, this.#story.nested));
  }

  destroy(): void {
    this.#canvas.destroy();
  }

  #resize(width: number): void {
    if (this.#narrow === width < NARROW || !this.#story) return;
    this.#narrow = width < NARROW;
    this.load(this.#story);
    this.show({ step: this.#step, duration: 0 });
    this.#actions.redrawn();
  }
}
