// Line icons on a grid of 16 by 16.

import { button, h, svg } from "./dom.ts";

const PATHS = {
  back: "M10 3 5 8l5 5",
  forward: "m6 3 5 5-5 5",
  first: "M12 3 7 8l5 5M4 3v10",
  last: "m4 3 5 5-5 5M12 3v10",
  play: "M4.5 2.5v11l9-5.5z",
  pause: "M4 3h2v10H4zM10 3h2v10h-2z",
  copy: "M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3",
  download: "M8 2v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11",
  open: "M2 12.5v-9h4l1.5 2H14v7z",
  share: "m6.5 9.5 3-3M7 4.5l1-1a3.1 3.1 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.1 3.1 0 0 1 3.5 8l1-1",
  embed: "M5 4.5 1.5 8 5 11.5M11 4.5 14.5 8 11 11.5",
  reset: "M2.5 2.5v4h4M2.9 6.5A5.3 5.3 0 1 1 3 10",
  external: "M9.5 2.5h4v4M13.5 2.5 7.5 8.5M11.5 9.5v4h-9v-9h4",
  options: "M2 5h12M2 11h12M6 3v4M10.5 9v4",
  theme: "M13.5 9.5A6 6 0 1 1 6.5 2.5a5 5 0 0 0 7 7z",
  plus: "M3 8h10M8 3v10",
  minus: "M3 8h10",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  close: "m4 4 8 8M12 4l-8 8",
  help: "M5.5 5.8a2.5 2.5 0 1 1 3.7 2.2C8.4 8.5 8 8.9 8 9.8M8 12.5v.1",
  proved: "m3 8.5 3.5 3.5L13 4.5",
  conditional: "m5.5 8.3 1.8 2 3.2-4.3M3 3a9 9 0 0 0 0 10M13 3a9 9 0 0 1 0 10",
  refuted: "m5 5 6 6M11 5l-6 6",
  undecided: "M5.5 5.5a2.5 2.5 0 1 1 3.7 2.2C8.4 8.2 8 8.6 8 9.5M8 12.8v.1",
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGSVGElement {
  const attributes = { class: `icon icon-${name}`, viewBox: "0 0 16 16", "aria-hidden": "true" };
  return svg("svg", attributes, svg("path", { d: PATHS[name] }));
}

/** A button that shows only an icon. */
export function iconButton(name: IconName, label: string, press: () => void): HTMLButtonElement {
  return button({ class: "button square", "aria-label": label, title: label }, press, icon(name));
}

/** A button with an icon and a label. In the top bar, a narrow layout hides the label. */
export function labelledButton(name: IconName, label: string, press: () => void): HTMLButtonElement {
  return button({ class: "button", title: label }, press, icon(name), h("span", { class: "label" }, label));
}
