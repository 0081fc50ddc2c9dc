// A drawing that can be zoomed, panned and saved.

import { select } from "d3-selection";
import "d3-transition";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import { h, set, svg } from "../ui/dom.ts";
import { download } from "../ui/export.ts";
import { iconButton } from "../ui/icons.ts";
import type { Box, Point } from "./geometry.ts";
import { standaloneSvg } from "./standalone.ts";

/** Drawings are set in a monospace font of 12 units, whose characters are at most this wide. */
export const CHARACTER_WIDTH = 7.23;

const MARGIN = 12;
/** Automatic zoom never goes below this scale. A drawing that does not fit is panned to the current step. */
const READABLE_SCALE = 0.7;
const LARGEST_SCALE = 1.3;
const ZOOM_STEP = 1.3;
const PAN_STEP = 60;

export function translate({ x, y }: Point): string {
  return `translate(${x},${y})`;
}

/** Takes attributes to new values over `duration`, from wherever they are now. */
export function tween(
  element: Element,
  attributes: Record<string, string | number>,
  duration: number,
  delay = 0,
): void {
  const selection = select(element).interrupt();
  const changes = Object.entries(attributes).filter(
    ([name, value]) => element.getAttribute(name) !== String(value),
  );
  if (changes.length === 0) return;
  if (duration === 0) {
    set(element, attributes);
    return;
  }
  const transition = selection
    .transition()
    .delay(delay)
    .duration(duration - delay);
  for (const [name, value] of changes) transition.attr(name, value);
  // Interpolation may format the final value differently, so it is set again as given.
  transition.on("end", () => set(element, attributes));
}

export class Canvas {
  readonly element: HTMLElement;
  /** Where to draw. */
  readonly layer = svg("g", { class: "layer" });
  readonly #svg: SVGSVGElement;
  readonly #zoom = zoom<SVGSVGElement, unknown>().scaleExtent([0.05, 4]);
  readonly #resizes: ResizeObserver;
  #bounds: Box = { x: 0, y: 0, width: 1, height: 1 };
  #focus: Point = { x: 0, y: 0 };
  #size = { width: 0, height: 0 };
  /** Once the user has moved the camera, it stays where they put it. */
  #steered = false;

  constructor(label: string, fileName: string, onResize?: (width: number) => void) {
    const help = `${label}. Plus and minus zoom; Shift with the arrow keys pans.`;
    this.#svg = svg("svg", { class: "drawing", role: "group", "aria-label": help, tabindex: 0 }, this.layer);
    const save = () => download(fileName, "image/svg+xml", standaloneSvg(this.layer, this.#bounds, label));
    const tools = h(
      "div",
      { class: "tools" },
      iconButton("minus", "Zoom out", () => this.#zoomBy(1 / ZOOM_STEP)),
      iconButton("plus", "Zoom in", () => this.#zoomBy(ZOOM_STEP)),
      iconButton("fit", "Fit to view", () => this.#fit()),
      iconButton("download", "Save as SVG", save),
    );
    this.element = h("div", { class: "canvas" }, this.#svg, tools);
    this.#listen();
    this.#resizes = new ResizeObserver(([entry]) => {
      if (!entry || entry.contentRect.width === 0) return;
      this.#size = entry.contentRect;
      onResize?.(entry.contentRect.width);
      this.#aim(0);
    });
    this.#resizes.observe(this.#svg);
  }

  /** Says how big the whole drawing is. */
  frame({ x, y, width, height }: Box): void {
    this.#bounds = { x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
    this.element.style.setProperty("--drawing-height", `${this.#bounds.height}px`);
    this.#steered = false;
  }

  /** Says what must be in view if not everything can be. */
  lookAt(focus: Point, duration: number): void {
    this.#focus = focus;
    this.#aim(duration);
  }

  destroy(): void {
    this.#resizes.disconnect();
  }

  #listen(): void {
    this.#zoom
      .extent(() => [
        [0, 0],
        [this.#size.width, this.#size.height],
      ])
      .filter((event) => this.#accepts(event))
      .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        if (sourceEvent) this.#steered = true;
        set(this.layer, { transform: transform.toString() });
        this.#svg.classList.toggle("cropped", transform.applyY(this.#bounds.y + MARGIN) < 0);
      });
    select(this.#svg).call(this.#zoom.clickDistance(4)).on("dblclick.zoom", null);
    this.#svg.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || !this.#press(event)) return;
      event.preventDefault();
      event.stopPropagation();
    });
  }

  /** If the surrounding page can scroll, the plain wheel and a single finger scroll it and not the drawing. */
  #accepts(event: WheelEvent | TouchEvent | MouseEvent): boolean {
    const isOurs = getComputedStyle(this.#svg).touchAction === "none";
    if (event.type === "wheel") return isOurs || event.ctrlKey || event.metaKey;
    return "touches" in event ? isOurs || this.#steered || event.touches.length > 1 : event.button === 0;
  }

  #press({ key, shiftKey }: KeyboardEvent): boolean {
    const dx = Number(key === "ArrowLeft") - Number(key === "ArrowRight");
    const dy = Number(key === "ArrowUp") - Number(key === "ArrowDown");
    if (key === "+" || key === "=") this.#zoomBy(ZOOM_STEP);
    else if (key === "-") this.#zoomBy(1 / ZOOM_STEP);
    else if (key === "0") this.#fit();
    else if (shiftKey && (dx || dy)) this.#steer().call(this.#zoom.translateBy, dx * PAN_STEP, dy * PAN_STEP);
    else return false;
    return true;
  }

  #steer() {
    this.#steered = true;
    return select(this.#svg);
  }

  #zoomBy(factor: number): void {
    this.#steer().call(this.#zoom.scaleBy, factor);
  }

  #fit(): void {
    const whole = this.#camera(0);
    this.#steer().call(this.#zoom.transform, whole);
    this.#steered = whole.k < READABLE_SCALE;
  }

  #aim(duration: number): void {
    if (this.#steered || this.#size.width === 0) return;
    const camera = this.#camera(READABLE_SCALE);
    if (duration === 0) select(this.#svg).call(this.#zoom.transform, camera);
    else select(this.#svg).transition().duration(duration).call(this.#zoom.transform, camera);
  }

  #camera(smallest: number): ZoomTransform {
    const { width, height } = this.#size;
    const bounds = this.#bounds;
    const scale = Math.max(smallest, Math.min(LARGEST_SCALE, width / bounds.width, height / bounds.height));
    // What fits is centred. What does not is centred on the focus, as far as its edges allow.
    const offset = (view: number, start: number, length: number, focus: number) => {
      const spare = view - length * scale;
      const shift = spare >= 0 ? spare / 2 : Math.min(0, Math.max(spare, view / 2 - (focus - start) * scale));
      return shift - start * scale;
    };
    const x = offset(width, bounds.x, bounds.width, this.#focus.x);
    const y = offset(height, bounds.y, bounds.height, this.#focus.y);
    return zoomIdentity.translate(x, y).scale(scale);
  }
}
