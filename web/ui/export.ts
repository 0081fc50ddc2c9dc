// Handing text to the user: the clipboard and downloads.

import { h } from "./dom.ts";

/** Copies text, and tells whether that worked. A temporary text field may be added at `near`. */
export async function copyText(text: string, near: Element): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Pages on plain HTTP, and frames without the permission, have only `execCommand`.
    const field = h("textarea", { class: "unseen", readonly: true }, text);
    near.append(field);
    field.select();
    const copied = document.execCommand("copy");
    field.remove();
    return copied;
  }
}

export function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
