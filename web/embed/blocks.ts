// Turning marked code blocks, as Markdown fences give them, into playgrounds.

import { DECORATION, markerOf } from "./code.ts";
import { ATTRIBUTES } from "./settings.ts";

const MARK = ":is(.farspec, .language-farspec)";

/** The wrapper elements that Pygments, Rouge and Pandoc put around a block. */
const FRAME = "div:is(.highlight, .codehilite, .sourceCode)";

/** Wraps each marked block at or below `root` in a `<farspec-playground>`. */
export function upgradeCodeBlocks(root: ParentNode = document): void {
  const blocks = root instanceof HTMLPreElement ? [root] : root.querySelectorAll("pre");
  for (const pre of blocks) {
    if (pre.parentNode && !pre.closest(`farspec-playground, ${DECORATION}`)) upgrade(pre);
  }
}

/** Upgrades the page's blocks now, and later ones too: many sites swap pages without loading them. */
export function keepUpgrading(): void {
  upgradeCodeBlocks();
  new MutationObserver((changes) => {
    for (const node of changes.flatMap((change) => [...change.addedNodes])) {
      if (node instanceof Element) upgradeCodeBlocks(node);
    }
  }).observe(document.documentElement, { childList: true, subtree: true });
}

function upgrade(pre: HTMLPreElement): void {
  const block = frameOf(pre, `div${MARK}`) ?? frameOf(pre, FRAME) ?? pre;
  const parts = [block, pre, ...pre.querySelectorAll(":scope > code")];
  const marker = markerOf(pre);
  if (!marker && !parts.some((part) => part.matches(MARK))) return;

  const playground = document.createElement("farspec-playground");
  for (const name of ATTRIBUTES) {
    const given = [marker?.get(name), ...parts.map((part) => part.getAttribute(`data-${name}`))];
    const value = given.find((value) => value != null);
    if (value != null) playground.setAttribute(name, value);
  }
  block.replaceWith(playground);
  playground.append(block);
}

/** The nearest such element around a block, if it holds that block alone and no prose. */
function frameOf(pre: HTMLPreElement, selector: string): Element | undefined {
  const frame = pre.closest(selector);
  const contents = [...(frame?.querySelectorAll("pre, p, h1, h2, h3, ul, ol") ?? [])];
  return frame && contents.every((part) => part === pre || part.closest(DECORATION)) ? frame : undefined;
}
