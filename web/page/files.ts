// The two ways to bring a file: the file dialog, and a drop anywhere on the page.

import { h } from "../ui/dom.ts";

export function fileChooser(open: (file: File) => void): HTMLInputElement {
  const input = h("input", { type: "file", accept: ".java,.jml,.txt", hidden: true });
  input.addEventListener("change", () => {
    const [file] = input.files ?? [];
    if (file) open(file);
    // Choosing the same file again must count as a change.
    input.value = "";
  });
  return input;
}

export function acceptDrops(area: HTMLElement, open: (file: File) => void): void {
  const listen = (type: "dragover" | "dragleave" | "drop", handle?: (event: DragEvent) => void) =>
    area.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      area.classList.toggle("dropping", type === "dragover");
      handle?.(event);
    });
  listen("dragover");
  listen("dragleave");
  listen("drop", ({ dataTransfer }) => {
    const [file] = dataTransfer?.files ?? [];
    if (file) open(file);
  });
}
