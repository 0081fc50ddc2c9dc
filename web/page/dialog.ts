// Modal dialogs, and the one that introduces the page.

import { prose } from "../ui/code.ts";
import { type Child, h } from "../ui/dom.ts";
import { iconButton } from "../ui/icons.ts";

export function showDialog(parent: Element, title: string, ...content: Child[]): void {
  const close = iconButton("close", "Close", () => dialog.close());
  const head = h("div", { class: "spread" }, h("h2", {}, title), close);
  const dialog = h("dialog", { class: "dialog", "aria-label": title }, head, ...content);
  dialog.addEventListener("close", () => dialog.remove());
  parent.append(dialog);
  dialog.showModal();
}

const TERMS = {
  JML: "The Java Modeling Language. A case says: if `requires` holds at the call, `ensures` holds at the return.",
  SP: "The strongest postcondition: all that is known after a statement, given what was known before it.",
  "Passive form": "Each assignment makes a new version of its variable: `c₁` is `c` after its first one.",
  FAR: "The graph algorithm that lifts shared preconditions above the cases that share them.",
  Obligation:
    "A duty that your JML puts on the code. It is proved for all inputs, refuted by a real run, or undecided.",
  "Try it":
    "Spell values as in Java: `-3`, `'x'`, `null`, `{1, 2}`, `List.of(1, 2)`, `new Jar()`, or another input's name for the same object.",
};

const KEYS = {
  "← →": "Step back and forward: in the run if that has the focus, else in the timeline",
  "Home, End": "The first and the last step",
  F8: "In the editor, show the next verdict; with Shift, the one before",
  Space: "Play or pause",
  "+ − 0": "Zoom a drawing that has the focus; Shift and the arrows pan it",
};

export function showHelp(parent: Element): void {
  const list = (entries: Record<string, string>) =>
    h(
      "dl",
      {},
      ...Object.entries(entries).flatMap(([term, text]) => [h("dt", {}, term), h("dd", {}, ...prose(text))]),
    );
  const paper = h(
    "a",
    { class: "link", href: "https://arxiv.org/abs/1905.06847", rel: "noreferrer", target: "_blank" },
    "Inferring Concise Specifications of APIs",
  );
  showDialog(
    parent,
    "About farspec",
    h(
      "p",
      {},
      "farspec infers a JML contract for a Java method, and shows each step. Your code never leaves this browser.",
    ),
    h("p", {}, "The method is that of Singleton, Leavens, Rajan and Cok, ", paper, "."),
    h(
      "p",
      {},
      "For a lecture, see the ",
      h("a", { class: "link", href: "teaching.html" }, "guide for teachers"),
      ".",
    ),
    h("span", { class: "caption" }, "Words"),
    list(TERMS),
    h("span", { class: "caption" }, "Keys"),
    list(KEYS),
  );
}
