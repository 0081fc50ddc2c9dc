// A handle between two columns that sets the width of the outer one.

import { h, set } from "../ui/dom.ts";

const NARROWEST = 16;
const WIDEST = 42;
const KEY_STEP = 2;

/** Sets `--left` or `--right` on `panes`, in per cent of its width. */
export function splitter(
  panes: HTMLElement,
  side: "left" | "right",
  label: string,
  start: number,
): HTMLElement {
  const handle = h("div", {
    class: `splitter ${side}`,
    role: "separator",
    tabindex: 0,
    "aria-label": label,
    "aria-orientation": "vertical",
    "aria-valuemin": NARROWEST,
    "aria-valuemax": WIDEST,
  });
  let share = start;
  const resize = (wanted: number) => {
    share = Math.min(WIDEST, Math.max(NARROWEST, wanted));
    panes.style.setProperty(`--${side}`, `${share}%`);
    set(handle, { "aria-valuenow": Math.round(share) });
  };
  handle.addEventListener("pointerdown", ({ pointerId }) => handle.setPointerCapture(pointerId));
  handle.addEventListener("pointermove", ({ pointerId, clientX }) => {
    if (!handle.hasPointerCapture(pointerId)) return;
    const box = panes.getBoundingClientRect();
    resize((100 * (side === "left" ? clientX - box.left : box.right - clientX)) / box.width);
  });
  handle.addEventListener("dblclick", () => resize(start));
  handle.addEventListener("keydown", (event) => {
    const towardsRight = Number(event.key === "ArrowRight") - Number(event.key === "ArrowLeft");
    if (!towardsRight) return;
    event.preventDefault();
    resize(share + KEY_STEP * (side === "left" ? towardsRight : -towardsRight));
  });
  resize(start);
  return handle;
}
