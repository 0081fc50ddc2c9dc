// The text of a file, whatever editor wrote it.

/** The core's limit on a source file. */
const MAX_BYTES = 2 * 1024 * 1024;

/** Reads a Java file, or throws an error whose message is meant for the user. */
export async function readSource(file: File): Promise<string> {
  // UTF-16 takes twice the bytes for the same text, and the core checks the size of the decoded text.
  if (file.size > 2 * MAX_BYTES) throw new Error(`${file.name} is too big: a source file may have 2 MB.`);
  const text = decodeBytes(new Uint8Array(await file.arrayBuffer()));
  if (text.includes("\0")) throw new Error(`${file.name} is not a text file. Open the .java source.`);
  return text;
}

/** UTF-16 if it looks so, else UTF-8 if it is valid, else Windows-1252. A byte order mark is dropped. */
export function decodeBytes(bytes: Uint8Array): string {
  try {
    return new TextDecoder(utf16Order(bytes) ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** By the byte order mark, or else by the zero bytes of the first characters, which in Java are ASCII. */
function utf16Order([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "utf-16be";
  return undefined;
}
