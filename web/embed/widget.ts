// A compact playground with a reset button and a link to the full page. All widgets share one engine.

import { Engine } from "../engine/engine.ts";
// A worker's script must have the host page's origin. An inlined worker starts from a blob, which has it.
import InlineWorker from "../engine/worker.ts?worker&inline";
import wasm from "../pkg/farspec_bg.wasm?url";
import { Playground } from "../playground/playground.ts";
import { encode } from "../share/link.ts";
import type { State } from "../share/state.ts";
import { h, set } from "../ui/dom.ts";
import { icon, labelledButton } from "../ui/icons.ts";
import type { Settings } from "./settings.ts";

const engine = new Engine({ startWorker: () => new InlineWorker(), wasm });

const OPEN = "Open in playground";

export interface WidgetSetup {
  settings: Settings;
  source: string;
  /** The address of the full playground, if there is one. */
  home: string | undefined;
  /** The state to resume from, in place of the author's initial one. */
  resume: State | undefined;
}

export class Widget {
  readonly playground: Playground;
  readonly #start: State;
  readonly #home: string | undefined;
  readonly #link = h(
    "a",
    { class: "button", title: OPEN, target: "_blank", rel: "noreferrer" },
    icon("external"),
    h("span", { class: "label" }, OPEN),
  );
  #changes = 0;

  constructor(place: Element, { settings, source, home, resume }: WidgetSetup) {
    const { start, complaints, ...look } = settings;
    const reset = labelledButton("reset", "Reset", () => this.reset());
    this.#start = { ...start, source };
    this.#home = home === undefined ? undefined : webAddress(home);
    this.playground = new Playground(place, {
      ...look,
      engine,
      state: resume ?? this.#start,
      compact: true,
      slots: {
        start: h("span", { class: "name" }, "farspec"),
        end: h("div", { class: "actions" }, reset, this.#home && this.#link),
        notice: complaints.length > 0 ? h("p", { class: "complaint" }, complaints.join("\n")) : undefined,
      },
      onChange: () => this.#updateLink(),
      onResult: () => this.#updateLink(),
    });
  }

  reset(): void {
    this.playground.setState(this.#start);
  }

  /** The link always has an up-to-date `href`, so that a reader can copy it or open it in any way. */
  async #updateLink(): Promise<void> {
    if (!this.#home) return;
    const change = ++this.#changes;
    // If the text is too long for a share link, the link still opens the playground.
    const fragment = await encode(this.playground.getState()).catch(() => "");
    if (change === this.#changes) set(this.#link, { href: new URL(fragment, this.#home).href });
  }
}

/** On a site where users write code blocks, they must not be able to make this a `javascript:` link. */
function webAddress(address: string): string | undefined {
  const url = address && URL.canParse(address, document.baseURI) && new URL(address, document.baseURI);
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}
