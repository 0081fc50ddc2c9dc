// The page: one playground, and all that belongs to a page alone: its address, storage, files and keys.

import type { Engine } from "../engine/engine.ts";
import { EXAMPLES, type Example } from "../examples/index.ts";
import type { Theme } from "../playground/config.ts";
import { Playground } from "../playground/playground.ts";
import { decode, encode } from "../share/link.ts";
import type { State } from "../share/state.ts";
import { readSource } from "../text/decode.ts";
import { normalise } from "../text/line-ends.ts";
import { button, fill, h } from "../ui/dom.ts";
import { download } from "../ui/export.ts";
import { iconButton, labelledButton } from "../ui/icons.ts";
import logo from "../ui/logo.svg";
import { showHelp } from "./dialog.ts";
import { showEmbedDialog } from "./embed-dialog.ts";
import { acceptDrops, fileChooser } from "./files.ts";
import { Gallery } from "./gallery.ts";
import { lastOpeningFailed, loadDraft, loadTheme, markOpening, saveDraft, saveTheme } from "./storage.ts";

const SAVE_MS = 400;

function startOf({ source, options = {}, method }: Pick<Example, "source" | "options" | "method">): State {
  return { source, options, method, stage: "trace", step: 0 };
}

/** The state in the address, or why it cannot be read, or nothing if the address holds none. */
function readAddress(): Promise<State | Error | undefined> {
  return decode(location.hash).catch((error: Error) => error);
}

export class Page {
  readonly #playground: Playground;
  readonly #gallery = new Gallery((example) => this.#load(startOf(example)));
  readonly #notice = h("div", { class: "notice", role: "alert" });
  #theme = loadTheme();
  #fileName: string | undefined;
  /** The source of the link in the address. Until it is edited, the user's own draft is left alone. */
  #linkedSource: string | undefined;
  #saving: ReturnType<typeof setTimeout> | undefined;

  /** Opens on the link in the address, else on the draft, else on the first example. */
  static async open(host: HTMLElement, engine: Engine): Promise<Page> {
    return new Page(host, engine, await readAddress());
  }

  private constructor(host: HTMLElement, engine: Engine, link: State | Error | undefined) {
    const linked = link instanceof Error ? undefined : link;
    const draft = linked ? undefined : loadDraft();
    const isSuspect = draft !== undefined && lastOpeningFailed();
    const state = linked ?? (isSuspect ? undefined : draft) ?? startOf(EXAMPLES[0]);
    this.#linkedSource = linked && normalise(linked.source);
    if (draft) markOpening(true);
    this.#playground = new Playground(host, {
      engine,
      state,
      slots: {
        start: this.#masthead(),
        end: this.#actions(),
        notice: this.#notice,
        note: this.#gallery.note,
      },
      onChange: () => this.#changed(),
      onResult: () => isSuspect || markOpening(false),
    });
    this.#gallery.showFor(state.source);
    this.#applyTheme(this.#theme);
    if (isSuspect) this.#offerDraft(draft);
    if (link instanceof Error) this.#warn(link.message);
    this.#listen();
  }

  #listen(): void {
    acceptDrops(document.body, (file) => this.#openFile(file));
    document.body.addEventListener("keydown", (event) => {
      if (event.target === document.body) this.#playground.handleKey(event);
    });
    addEventListener("hashchange", () => this.#followLink());
    addEventListener("pagehide", () => {
      if (this.#saving !== undefined) this.#save();
      markOpening(false);
    });
  }

  #masthead(): HTMLElement {
    return h(
      "div",
      { class: "masthead" },
      h("h1", {}, h("img", { src: logo, alt: "", width: 26, height: 26 }), "farspec"),
      this.#gallery.picker,
      h("span", { class: "tagline" }, "From Java to JML, step by step"),
    );
  }

  #actions(): HTMLElement {
    const chooser = fileChooser((file) => this.#openFile(file));
    return h(
      "div",
      { class: "actions" },
      chooser,
      labelledButton("open", "Open", () => chooser.click()),
      labelledButton("download", "Download", () =>
        this.#download().catch(({ message }) => this.#warn(message)),
      ),
      labelledButton("share", "Share", () => this.#share().catch(({ message }) => this.#warn(message))),
      labelledButton("embed", "Embed", () => showEmbedDialog(this.#playground)),
      iconButton("theme", "Switch between light and dark", () => this.#switchTheme()),
      iconButton("help", "Help", () => showHelp(this.#playground.element)),
    );
  }

  #load(state: State, fileName?: string): void {
    this.#fileName = fileName;
    fill(this.#notice);
    fill(this.#gallery.note);
    this.#playground.setState(state);
    this.#changed();
  }

  async #followLink(): Promise<void> {
    const link = await readAddress();
    if (link instanceof Error) this.#warn(link.message);
    else if (link) {
      if (this.#saving !== undefined) this.#save();
      this.#linkedSource = normalise(link.source);
      this.#load(link);
    }
  }

  async #openFile(file: File): Promise<void> {
    try {
      const { options } = this.#playground.getState();
      this.#load(startOf({ source: await readSource(file), options }), file.name);
    } catch (error) {
      this.#warn((error as Error).message);
    }
  }

  async #download(): Promise<void> {
    const text = await this.#playground.annotated();
    // javac wants a public class in a file of its own name.
    const name = /^\s*(?:public\s+)?(?:\w+\s+)*?(?:class|interface|enum|record)\s+([\p{L}\p{N}_$]+)/mu.exec(
      text,
    )?.[1];
    download(this.#fileName ?? `${name ?? "Annotated"}.java`, "text/x-java;charset=utf-8", text);
  }

  async #share(): Promise<void> {
    const link = new URL(await encode(this.#playground.getState()), location.href).href;
    await this.#playground.copy(link, "The link is copied. It opens this code at this step.");
  }

  #changed(): void {
    const { source } = this.#playground.getState();
    this.#gallery.showFor(source);
    clearTimeout(this.#saving);
    this.#saving = undefined;
    if (source === this.#linkedSource) return;
    this.#linkedSource = undefined;
    this.#saving = setTimeout(() => this.#save(), SAVE_MS);
    // A reload must now open the draft, not the link.
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  }

  #save(): void {
    this.#saving = undefined;
    saveDraft(this.#playground.getState());
    markOpening(false);
  }

  #offerDraft(draft: State): void {
    const restore = button({ class: "button" }, () => this.#load(draft), "Open the draft");
    this.#warn("Your draft did not finish opening last time, so it was set aside.", restore);
  }

  #warn(message: string, action?: HTMLElement): void {
    fill(
      this.#notice,
      h("p", {}, message),
      action,
      iconButton("close", "Dismiss", () => fill(this.#notice)),
    );
  }

  #switchTheme(): void {
    const isDark =
      this.#theme === "auto" ? matchMedia("(prefers-color-scheme: dark)").matches : this.#theme === "dark";
    this.#applyTheme(isDark ? "light" : "dark");
    saveTheme(this.#theme);
  }

  #applyTheme(theme: Theme): void {
    this.#theme = theme;
    this.#playground.setTheme(theme);
    document.documentElement.style.colorScheme = theme === "auto" ? "" : theme;
  }
}
