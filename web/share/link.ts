// Share links. Format 1 is `#v1=` and the state as JSON, compressed with zlib, in base64url.
// zlib's checksum is what tells a cut or damaged link from a whole one.

import { readState, type State } from "./state.ts";

const VERSION = 1;
/** Twice the core's limit on a source file, since JSON escapes some characters. */
const MAX_BYTES = 4 * 1024 * 1024;

/** Its message is meant for the user. */
export class LinkError extends Error {}

const DAMAGED = "This link is cut short or damaged. Ask for it again, and copy the whole of it.";

/** The fragment for a state, with its `#`. */
export async function encode({ source, options, method, stage, step }: State): Promise<string> {
  const json = JSON.stringify({ source, options, method, stage, step });
  const packed = await collect(new Blob([json]).stream().pipeThrough(new CompressionStream("deflate")));
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  return `#v${VERSION}=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** The state in a fragment, or nothing if it is no share link. Throws only `LinkError`. */
export async function decode(fragment: string): Promise<State | undefined> {
  const [, version, payload = ""] = /^#?v(\d+)(?:(?:=|%3D)(.*))?$/s.exec(fragment) ?? [];
  if (version === undefined) return undefined;
  if (Number(version) !== VERSION) {
    throw new LinkError(
      `This link has format version ${version}, and this farspec reads version ${VERSION}.`,
    );
  }
  const state = await unpack(payload).then(readState, (error) => {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  });
  if (!state) throw new LinkError(DAMAGED);
  return state;
}

async function unpack(payload: string): Promise<unknown> {
  const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const bytes = await collect(packed.stream().pipeThrough(new DecompressionStream("deflate")));
  return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
}

/** Reads a stream to its end, but stops early at the limit: a short link can unpack to gigabytes. */
async function collect(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_BYTES) {
      await reader.cancel();
      throw new LinkError("This is more text than a link can hold: a source file may have 2 MB.");
    }
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
