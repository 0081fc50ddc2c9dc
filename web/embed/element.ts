// <farspec-playground>. It shows its own content until it comes near the viewport,
// and only then loads the playground, the worker and the wasm.

import type { State } from "../share/state.ts";
import { readSource } from "../text/decode.ts";
import { h } from "../ui/dom.ts";
import { codeOf, lostTypeArgument } from "./code.ts";
import styles from "./element.css?inline";
import { ATTRIBUTES, readSettings, type Settings } from "./settings.ts";
import type { Widget } from "./widget.ts";

export { upgradeCodeBlocks } from "./blocks.ts";

/** How far from the viewport a widget starts to load. */
const NEAR = "400px";

/** Site generators import modules in Node too, where there are no elements. */
const ElementBase = globalThis.HTMLElement ?? Object;

let sheet: CSSStyleSheet | undefined;

function styleSheet(): CSSStyleSheet {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
  }
  return sheet;
}

export class FarspecPlayground extends ElementBase {
  static readonly observedAttributes: readonly string[] = ATTRIBUTES;
  /** The address of the full playground, for elements that have no `playground` attribute. */
  static playground: string | undefined;

  readonly #root = this.attachShadow({ mode: "open" });
  readonly #nearness = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.#load(),
    { rootMargin: NEAR },
  );
  #loading: AbortController | undefined;
  #widget: Widget | undefined;
  /** The reader's edits and step, kept while the element is out of the document. */
  #kept: State | undefined;

  /** What is on screen, or nothing while the playground has not loaded. */
  get state(): State | undefined {
    return this.#widget?.playground.getState();
  }

  /** Goes back to the author's code, options and step. */
  reset(): void {
    this.#kept = undefined;
    this.#widget?.reset();
  }

  connectedCallback(): void {
    this.#root.adoptedStyleSheets = [styleSheet()];
    this.#showContent();
    this.#nearness.observe(this);
  }

  disconnectedCallback(): void {
    this.#kept = this.state ?? this.#kept;
    this.#unload();
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (before === now) return;
    if (name === "theme") {
      this.#widget?.playground.setTheme(this.#settings.theme);
      return;
    }
    this.#kept = undefined;
    if (!this.#loading) return;
    this.#unload();
    this.connectedCallback();
  }

  get #settings(): Settings {
    return readSettings((name) => this.getAttribute(name));
  }

  #showContent(complaint?: string): void {
    const slot = h("slot", { class: !this.querySelector("pre") && "bare" });
    this.#root.replaceChildren(slot);
    if (complaint) this.#root.append(h("p", { class: "complaint", role: "alert" }, complaint));
  }

  async #load(): Promise<void> {
    this.#unload();
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    try {
      const [{ Widget }, source] = await Promise.all([import("./widget.ts"), this.#source(signal)]);
      if (signal.aborted) return;
      const place = h("div", { class: "widget" });
      const settings = this.#settings;
      const tag = lostTypeArgument(this);
      if (tag) settings.complaints.push(`HTML took <${tag}> in this code for a tag. Write < as &lt;.`);
      const home = this.getAttribute("playground") ?? FarspecPlayground.playground;
      this.#root.replaceChildren(place);
      this.#widget = new Widget(place, { settings, source, home, resume: this.#kept });
    } catch (error) {
      if (!signal.aborted) this.#showContent(`This example could not start. ${(error as Error).message}`);
    }
  }

  #unload(): void {
    this.#nearness.disconnect();
    this.#loading?.abort();
    this.#loading = undefined;
    this.#widget?.playground.destroy();
    this.#widget = undefined;
  }

  async #source(signal: AbortSignal): Promise<string> {
    const src = this.getAttribute("src");
    if (src === null) return codeOf(this);
    const response = await fetch(src, { signal }).catch(() => undefined);
    if (!response?.ok) {
      throw new Error(`${src} could not be fetched${response ? ` (HTTP ${response.status})` : ""}.`);
    }
    return readSource(new File([await response.blob()], src));
  }
}

if (globalThis.customElements && !customElements.get("farspec-playground")) {
  customElements.define("farspec-playground", FarspecPlayground);
}

declare global {
  interface HTMLElementTagNameMap {
    "farspec-playground": FarspecPlayground;
  }
}
