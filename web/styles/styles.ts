// The playground's one style sheet. Adopting it needs no inline style, so a strict CSP allows it.

import base from "./base.css?inline";
import code from "./code.css?inline";
import controls from "./controls.css?inline";
import drawings from "./drawings.css?inline";
import layout from "./layout.css?inline";
import narrow from "./narrow.css?inline";
import panes from "./panes.css?inline";
import run from "./run.css?inline";
import stages from "./stages.css?inline";
import verdicts from "./verdicts.css?inline";

let sheet: CSSStyleSheet | undefined;

export function adoptStyles(root: Document | ShadowRoot): void {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(
      [base, controls, code, panes, run, verdicts, stages, narrow, drawings, layout].join("\n"),
    );
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
