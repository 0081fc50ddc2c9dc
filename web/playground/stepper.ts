// The middle pane: the timeline, the current step's sentence and its stage's view.

import type { Stage } from "../share/state.ts";
import { ContractStage } from "../stages/contract.ts";
import { FarStage } from "../stages/far/stage.ts";
import { RawStage } from "../stages/raw.ts";
import type { StageActions, StageView } from "../stages/stage.ts";
import { TidyStage } from "../stages/tidy.ts";
import { TraceStage } from "../stages/trace/stage.ts";
import type { Story } from "../story/story.ts";
import { indexOf, type Position, type Step, stepsOf } from "../story/timeline.ts";
import { prose } from "../ui/code.ts";
import { fill, h, set } from "../ui/dom.ts";
import { Transport } from "./transport.ts";

/** At normal speed: how long a change takes, and how long Play stays on a step. */
const CHANGE_MS = 700;
const STEP_MS = 2200;

const VIEWS: Record<Stage, new (actions: StageActions) => StageView> = {
  trace: TraceStage,
  raw: RawStage,
  tidy: TidyStage,
  far: FarStage,
  contract: ContractStage,
};

export interface StepperSetup extends Omit<StageActions, "goTo" | "follow"> {
  /** A step was drawn; `moved` tells that the user or Play went there. */
  onStep(moved: boolean): void;
}

export class Stepper {
  readonly element: HTMLElement;
  readonly #setup: StepperSetup;
  readonly #transport: Transport;
  readonly #sentence = h("p", { class: "sentence" });
  readonly #body = h("div", { class: "stage" });
  /** A view is made, and given the story, only when it is first looked at. */
  readonly #views = new Map<Stage, { view: StageView; story?: Story }>();
  #story: Story | undefined;
  #steps: Step[] = [];
  /** The position as requested, even if out of range, so that an edit that shortens a stage for a moment does not lose the place. */
  #position: Position = { stage: "trace", step: 0 };
  #followed: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(setup: StepperSetup) {
    this.#setup = setup;
    this.#transport = new Transport({
      onStage: (stage) => this.goTo({ stage, step: 0 }),
      onMove: (by) => this.move(by),
      onScrub: (index) => this.goTo(this.#steps[index] ?? this.#position),
      onPlay: () => this.togglePlay(),
    });
    const attributes = { class: "pane stepper", role: "group", "aria-label": "Steps" };
    this.element = h("div", attributes, this.#transport.element, this.#sentence, this.#body);
  }

  get position(): Position {
    const { stage, step } = this.#steps[this.#index] ?? this.#position;
    return { stage, step };
  }

  /** Shows a story at the current position, or at `position`. `empty` says why there is none. */
  load(story: Story | undefined, empty: string, position = this.#position): void {
    this.#pause();
    this.#story = story;
    this.#steps = story ? stepsOf(story.explanation) : [];
    this.#position = position;
    this.#followed = undefined;
    this.#transport.load(this.#steps);
    // Only a move is announced, so that a screen reader does not speak while the user types.
    set(this.#sentence, { "aria-live": "off" });
    if (this.#steps.length === 0) fill(this.#body, h("p", { class: "empty" }, empty));
    this.#draw(0);
    this.#setup.onStep(false);
  }

  goTo(position: Position): void {
    this.#pause();
    this.#visit(position);
  }

  move(by: 1 | -1): void {
    const next = this.#neighbour(by);
    if (next) this.goTo(next);
  }

  goToEnd(end: "first" | "last"): void {
    this.goTo(this.#steps.at(end === "first" ? 0 : -1) ?? this.#position);
  }

  /** Restricts the trace's steps to one path, starting at its end. */
  follow(path: number | undefined): void {
    this.#followed = path;
    const leaf = this.#story?.explanation.trace.paths[path ?? -1]?.leaf;
    this.goTo(leaf == null ? this.#position : { stage: "trace", step: leaf });
  }

  togglePlay(): void {
    if (this.#timer !== undefined) {
      this.#pause();
      return;
    }
    this.#transport.showPlaying(true);
    this.#play(this.#neighbour(1) ?? this.#steps[0]);
  }

  destroy(): void {
    this.#pause();
    for (const { view } of this.#views.values()) view.destroy?.();
  }

  get #index(): number {
    return indexOf(this.#steps, this.#position);
  }

  #neighbour(by: 1 | -1): Step | undefined {
    const path = this.#followed;
    const isOnWay = ({ stage, step }: Step) =>
      stage !== "trace" || path === undefined || this.#story?.isOnPath(step, path);
    return by > 0
      ? this.#steps.slice(this.#index + 1).find(isOnWay)
      : this.#steps.slice(0, this.#index).findLast(isOnWay);
  }

  #play(step: Step | undefined): void {
    if (step) this.#visit(step);
    if (!this.#neighbour(1)) this.#pause();
    else this.#timer = setTimeout(() => this.#play(this.#neighbour(1)), STEP_MS / this.#transport.speed);
  }

  #pause(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#transport.showPlaying(false);
  }

  #visit({ stage, step }: Position): void {
    const still = stage !== this.#position.stage || matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.#position = { stage, step };
    if (stage === "trace" && !this.#story?.isOnPath(step, this.#followed ?? -1)) this.#followed = undefined;
    set(this.#sentence, { "aria-live": "polite" });
    this.#draw(still ? 0 : CHANGE_MS / this.#transport.speed);
    this.#setup.onStep(true);
  }

  #draw(duration: number): void {
    const current = this.#steps[this.#index];
    this.#transport.show(this.#steps, this.#index);
    fill(this.#sentence, h("span", {}, ...prose(current?.sentence ?? "")));
    set(this.#body, { "data-stage": current?.stage });
    if (!current || !this.#story) return;
    const shown = this.#viewOf(current.stage);
    if (!shown.view.element.isConnected) fill(this.#body, shown.view.element);
    if (shown.story !== this.#story) shown.view.load(this.#story);
    shown.story = this.#story;
    shown.view.show({ step: current.step, duration, followed: this.#followed });
  }

  #viewOf(stage: Stage) {
    const actions: StageActions = {
      ...this.#setup,
      goTo: (position) => this.goTo(position),
      follow: (path) => this.follow(path),
    };
    const shown = this.#views.get(stage) ?? { view: new VIEWS[stage](actions) };
    this.#views.set(stage, shown);
    return shown;
  }
}
