// The controls of the timeline: the stages, the three buttons, the slider and the speed.

import { STAGES, type Stage } from "../share/state.ts";
import type { Step } from "../story/timeline.ts";
import { button, fill, h, set } from "../ui/dom.ts";
import { icon, iconButton } from "../ui/icons.ts";

const TITLES: Record<Stage, [short: string, more?: string]> = {
  trace: ["Trace"],
  raw: ["Raw", " specification"],
  tidy: ["Tidy"],
  far: ["FAR"],
  contract: ["Contract"],
};
const SPEEDS = [0.5, 1, 2, 4];

export interface TransportEvents {
  onStage(stage: Stage): void;
  onMove(by: 1 | -1): void;
  onScrub(index: number): void;
  onPlay(): void;
}

export class Transport {
  readonly element: HTMLElement;
  readonly #tabs: Map<Stage, HTMLButtonElement>;
  readonly #back: HTMLButtonElement;
  readonly #forward: HTMLButtonElement;
  readonly #play: HTMLButtonElement;
  readonly #scrubber = h("input", { type: "range", min: 1, max: 1, "aria-label": "Timeline" });
  readonly #track = h("div", { class: "track", "aria-hidden": "true" });
  readonly #count = h("span", { class: "count" });
  readonly #speed = h(
    "select",
    { class: "speed", "aria-label": "Speed", title: "Speed" },
    ...SPEEDS.map((speed) => h("option", { value: speed, selected: speed === 1 }, `${speed}×`)),
  );

  constructor({ onStage, onMove, onScrub, onPlay }: TransportEvents) {
    this.#tabs = new Map(STAGES.map((stage) => [stage, stageButton(stage, () => onStage(stage))]));
    this.#back = iconButton("back", "Step back", () => onMove(-1));
    this.#forward = iconButton("forward", "Step forward", () => onMove(1));
    this.#play = button({ class: "button primary play" }, onPlay);
    this.#scrubber.addEventListener("input", () => onScrub(this.#scrubber.valueAsNumber - 1));
    this.showPlaying(false);
    this.element = h(
      "div",
      { class: "transport" },
      h("div", { class: "tabs", role: "group", "aria-label": "Stages" }, ...this.#tabs.values()),
      h(
        "div",
        { class: "controls" },
        h("div", { class: "keys" }, this.#back, this.#play, this.#forward),
        h("div", { class: "scrubber" }, this.#track, this.#scrubber),
        this.#count,
        this.#speed,
      ),
    );
  }

  get speed(): number {
    return Number(this.#speed.value);
  }

  /** Draws one stretch of track for each stage, with a length in proportion to its steps. */
  load(steps: Step[]): void {
    const stretches = STAGES.map((stage) => {
      const stretch = h("span", { "data-stage": stage });
      stretch.style.flexGrow = String(steps.filter((step) => step.stage === stage).length);
      return stretch;
    });
    fill(this.#track, ...stretches);
    this.#scrubber.max = String(Math.max(steps.length, 1));
    this.#scrubber.parentElement?.style.setProperty("--steps", this.#scrubber.max);
    for (const control of [this.#scrubber, this.#play, ...this.#tabs.values()]) {
      control.disabled = steps.length === 0;
    }
  }

  show(steps: Step[], index: number): void {
    const stage = steps[index]?.stage;
    for (const [name, tab] of this.#tabs) set(tab, { "aria-current": name === stage && "step" });
    for (const stretch of this.#track.children) {
      stretch.classList.toggle("current", stretch.getAttribute("data-stage") === stage);
    }
    // Unlike `disabled`, this leaves the focus on the button when the timeline reaches its end.
    set(this.#back, { "aria-disabled": String(index <= 0) });
    set(this.#forward, { "aria-disabled": String(index >= steps.length - 1) });
    this.#scrubber.valueAsNumber = index + 1;
    set(this.#scrubber, {
      "aria-valuetext": stage && `Step ${index + 1} of ${steps.length}, ${TITLES[stage].join("")}`,
    });
    this.#count.textContent = stage ? `${index + 1} / ${steps.length}` : "";
  }

  showPlaying(playing: boolean): void {
    fill(
      this.#play,
      icon(playing ? "pause" : "play"),
      h("span", { class: "label" }, playing ? "Pause" : "Play"),
    );
  }
}

function stageButton(stage: Stage, press: () => void): HTMLButtonElement {
  const [short, more] = TITLES[stage];
  return button(
    { class: "tab", "aria-label": TITLES[stage].join("") },
    press,
    h("span", { class: "number", "data-number": STAGES.indexOf(stage) + 1 }),
    h("span", {}, short, more && h("span", { class: "more" }, more)),
  );
}
