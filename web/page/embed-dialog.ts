// The dialog of the page's "Embed" button.

import { PANES, type Pane } from "../playground/config.ts";
import type { Playground } from "../playground/playground.ts";
import { h } from "../ui/dom.ts";
import { labelledButton } from "../ui/icons.ts";
import { showDialog } from "./dialog.ts";
import "./embed-dialog.css";
import { DEFAULT_LOOK, type Look, THEMES } from "../embed/settings.ts";
import { iframeSnippet, scriptSnippet } from "../embed/snippets.ts";

const PANE_LABELS: Record<Pane, string> = {
  source: "Source",
  steps: "Steps",
  contract: "Contract",
  try: "Try it",
  check: "Check",
  options: "Options",
};

export function showEmbedDialog(playground: Playground): void {
  const state = playground.getState();
  const script = snippetBox(playground, "Script", "for your own site or documentation");
  const iframe = snippetBox(playground, "Iframe", "for course platforms that forbid scripts");
  const choices = lookChoices();
  const update = async () => {
    script.text.value = scriptSnippet(state, choices.read(), location.href);
    iframe.text.value = await iframeSnippet(state, choices.read(), location.href).catch((e) => e.message);
  };
  choices.element.addEventListener("change", update);
  update();
  const lead = h("p", {}, "Paste either into a page. It opens on this code, at this step.");
  showDialog(playground.element, "Embed this example", lead, choices.element, script.element, iframe.element);
}

function lookChoices(): { element: HTMLElement; read(): Look } {
  const checkbox = (checked: boolean) => h("input", { type: "checkbox", checked });
  const panes = PANES.map((pane) => ({ pane, box: checkbox(DEFAULT_LOOK.panes.includes(pane)) }));
  const readOnly = checkbox(DEFAULT_LOOK.readOnly);
  const theme = h("select", {}, ...THEMES.map((name) => h("option", {}, name)));
  const row = (label: string, ...children: Node[]) =>
    h("div", { class: "embed-row", role: "group", "aria-label": label }, ...children);
  const element = h(
    "div",
    { class: "embed-part" },
    row("Panes", ...panes.map(({ pane, box }) => h("label", {}, box, PANE_LABELS[pane]))),
    row("Look", h("label", {}, readOnly, "Read-only"), h("label", {}, "Theme", theme)),
  );
  const read = () => {
    const chosen = panes.filter(({ box }) => box.checked).map(({ pane }) => pane);
    return {
      panes: chosen.length > 0 ? chosen : DEFAULT_LOOK.panes,
      readOnly: readOnly.checked,
      theme: THEMES[theme.selectedIndex] ?? DEFAULT_LOOK.theme,
    };
  };
  return { element, read };
}

function snippetBox(playground: Playground, name: string, use: string) {
  const text = h("textarea", {
    readonly: true,
    rows: 5,
    spellcheck: "false",
    "aria-label": `${name} snippet`,
  });
  const copy = labelledButton("copy", `Copy ${name.toLowerCase()}`, () =>
    playground.copy(text.value, "The snippet is copied."),
  );
  const title = h("p", {}, h("span", { class: "title" }, name), " ", h("span", { class: "quiet" }, use));
  return {
    text,
    element: h("div", { class: "embed-part" }, h("div", { class: "spread" }, title, copy), text),
  };
}
