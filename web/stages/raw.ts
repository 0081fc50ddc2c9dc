// Stage 2: the specification normal form as SP gave it.

import type { Story } from "../story/story.ts";
import { prose } from "../ui/code.ts";
import { fill, h, scroller } from "../ui/dom.ts";
import { caseCard, leftOut, MOST_CARDS } from "./cases.ts";
import type { StageView } from "./stage.ts";

const LEGEND =
  "This is specification normal form (SNF): a flat list of cases joined by `also`. " +
  "Each has its preconditions, `pre`, and all its other clauses, `rest`.";

export class RawStage implements StageView {
  readonly element = scroller("raw", "Raw specification");

  load(story: Story): void {
    const { cases } = story.explanation.raw;
    fill(
      this.element,
      h("div", { class: "cards" }, ...cases.slice(0, MOST_CARDS).map((shown) => caseCard(story, shown))),
      leftOut(cases.length, "case"),
      h("p", { class: "quiet" }, ...prose(LEGEND)),
    );
  }

  /** The stage has one step. */
  show(): void {}
}
