// Reading Java out of the markup that authors and highlighters write.

/** What highlighters add to a code block that is not code. */
export const DECORATION = ".linenos, .lineno, .rouge-gutter, .lnt, .ln, .filename, button";

/** A first line that marks a block and carries its attributes, as `// farspec: stage=far readonly`. */
const MARKER = /^\/\/ *farspec(?::(.*))?(?:\n|$)/;

/** The Java in an element, without the indentation of the markup around it. */
export function codeOf(element: Element): string {
  const block = [...element.querySelectorAll("pre")].find((pre) => !pre.closest(DECORATION));
  return textOf(block ?? element).replace(MARKER, "");
}

/** The attributes in an element's marker line, or nothing if it has no such line. */
export function markerOf(element: Element): Map<string, string> | undefined {
  // Most blocks of a page are not ours, and this test is cheap.
  if (!element.textContent?.includes("farspec")) return undefined;
  const marker = MARKER.exec(textOf(element));
  if (!marker) return undefined;
  const pairs = (marker[1] ?? "").matchAll(/([a-z]+)(?:=(?:"([^"]*)"|(\S*)))?/g);
  return new Map(Array.from(pairs, ([, name = "", quoted, bare]) => [name, quoted ?? bare ?? ""]));
}

/** HTML reads the `<String>` of `List<String>` as a tag, and the code silently loses it. */
export function lostTypeArgument(element: Element): string | undefined {
  return [...element.querySelectorAll("*")].find((child) => child instanceof HTMLUnknownElement)?.localName;
}

function textOf(element: Element): string {
  return dedent(Array.from(element.childNodes, rawText).join(""));
}

function rawText(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches(DECORATION)) return "";
  return node.localName === "br" ? "\n" : Array.from(node.childNodes, rawText).join("");
}

function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indents = lines.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const indent = indents.reduce((least, next) => Math.min(least, next), Number.POSITIVE_INFINITY);
  return lines.map((line) => line.slice(indent)).join("\n");
}
