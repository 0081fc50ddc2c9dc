// The list of examples, and the line that says what to notice in the one that is open.

import { EXAMPLES, type Example } from "../examples/index.ts";
import { prose } from "../ui/code.ts";
import { fill, h } from "../ui/dom.ts";

export class Gallery {
  readonly picker = h("select", { "aria-label": "Example" });
  readonly note = h("p", { class: "lesson" });
  readonly #own = h("option", { value: "", hidden: true }, "Examples…");

  constructor(open: (example: Example) => void) {
    const topics = [...new Set(EXAMPLES.map(({ topic }) => topic))];
    const option = (example: Example) =>
      h("option", { value: example.name }, `${EXAMPLES.indexOf(example) + 1}. ${example.title}`);
    const groups = topics.map((label) =>
      h("optgroup", { label }, ...EXAMPLES.filter(({ topic }) => topic === label).map(option)),
    );
    fill(this.picker, this.#own, ...groups);
    this.picker.addEventListener("change", () => {
      const example = EXAMPLES.find(({ name }) => name === this.picker.value);
      if (example) open(example);
    });
  }

  /** Names the example that has this source, if any does. */
  showFor(source: string): void {
    const example = EXAMPLES.find((each) => each.source === source);
    this.picker.value = example?.name ?? "";
    if (example) fill(this.note, h("b", {}, "Notice: "), ...prose(example.notice));
    // During an edit the line stays, so that the text does not jump under the cursor.
    else if (!this.note.parentElement?.matches(":focus-within")) fill(this.note);
  }
}
