// What the timeline and the five stage views know of each other.

import type { Range } from "../pkg/types.js";
import type { Story } from "../story/story.ts";
import type { Position } from "../story/timeline.ts";

export interface Moment {
  /** Within the stage, from 0. */
  step: number;
  /** How long the change may take, in milliseconds; 0 is at once. */
  duration: number;
  /** The one path that the user follows through the trace. */
  followed: number | undefined;
}

/** What a view shows must depend on the story and the moment alone, never on the steps before. */
export interface StageView {
  readonly element: HTMLElement;
  load(story: Story): void;
  show(moment: Moment): void;
  destroy?(): void;
}

export interface StageActions {
  root: Document | ShadowRoot;
  goTo(position: Position): void;
  follow(path: number | undefined): void;
  selectSource(range: Range): void;
  /** Called when a view has redrawn itself between steps. */
  redrawn(): void;
  setPass(name: string, on: boolean): void;
}
