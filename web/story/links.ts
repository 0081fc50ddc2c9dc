// Linked panes: pointing at an element highlights every element that shares a path with it.

import type { Range } from "../pkg/types.js";
import { toggle } from "../ui/dom.ts";

export interface Link {
  paths: number[];
  /** The source to mark. If there is none, all the source that the paths run through is marked. */
  ranges: Range[];
}

const links = new WeakMap<Element, Link>();

/** Makes an element stand for some paths. */
export function linked<E extends Element>(element: E, paths: number[], ranges: Range[] = []): E {
  links.set(element, { paths, ranges });
  element.setAttribute("data-paths", paths.join(" "));
  return element;
}

export class Highlighter {
  readonly #root: HTMLElement;
  readonly #markSource: (link: Link | undefined) => void;
  #pointed: Link | undefined;
  #taken: number[] = [];

  constructor(root: HTMLElement, markSource: (link: Link | undefined) => void) {
    this.#root = root;
    this.#markSource = markSource;
    const enter = (event: Event) => this.point(linkAt(event.target));
    const leave = (event: PointerEvent | FocusEvent) => {
      if (linkAt(event.target) && !linkAt(event.relatedTarget)) this.point(undefined);
    };
    root.addEventListener("pointerover", (event) => linkAt(event.target) && enter(event));
    root.addEventListener(
      "focusin",
      (event) => (event.target as Element).matches(":focus-visible") && enter(event),
    );
    root.addEventListener("pointerout", leave);
    root.addEventListener("focusout", leave);
  }

  /** Highlights what the pointer or the focus is on. */
  point(link: Link | undefined): void {
    if (link === this.#pointed) return;
    this.#pointed = link;
    this.refresh();
  }

  /** Highlights the paths that a tried input takes, until the next call. */
  take(paths: number[]): void {
    this.#taken = paths;
    this.refresh();
  }

  /** Highlights elements that were drawn since the last change. */
  refresh(): void {
    const pointed = new Set(this.#pointed?.paths);
    const taken = new Set(this.#taken);
    for (const element of this.#root.querySelectorAll("[data-paths]")) {
      const paths = links.get(element)?.paths ?? [];
      toggle(element, { lit: paths.some((p) => pointed.has(p)), taken: paths.some((p) => taken.has(p)) });
    }
    this.#markSource(this.#pointed);
  }
}

function linkAt(target: EventTarget | null): Link | undefined {
  const element = target instanceof Element ? target.closest("[data-paths]") : null;
  return element ? links.get(element) : undefined;
}
