// Finds the paths in a Rust file that can lead out of its module: those that start with `crate`, `super`,
// `self` or the crate's name. It reads tokens and not a syntax tree, so it sees into macro calls too.

export interface Token {
  text: string;
  offset: number;
}

export interface RustPath {
  /** From the crate's root. A glob ends in `*`. */
  segments: string[];
  /** The name that a `use` of this path would bind. */
  name: string;
  offset: number;
}

/** The binary's modules name the library so. */
const CRATE_NAME = "farspec";

const TOKEN = new RegExp(
  [
    /\/\/.*/, // a line comment
    /\/\*/, // the start of a block comment
    /[bc]?r(#*)"[\s\S]*?"\1/, // a raw string
    /"(?:\\[\s\S]|[^"\\])*"/, // a string
    /'(?:\\.[^']*|[^'\\])'/, // a character, which unlike a lifetime has a closing quote
    /\w+|::|\S/,
  ]
    .map((part) => part.source)
    .join("|"),
  "gu",
);

/** The tokens, without comments. */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  const pattern = new RegExp(TOKEN);
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === "/*") pattern.lastIndex = endOfComment(text, match.index);
    else if (!match[0].startsWith("//")) tokens.push({ text: match[0], offset: match.index });
  }
  return tokens;
}

/** Block comments nest in Rust. */
function endOfComment(text: string, start: number): number {
  let depth = 0;
  for (const mark of text.slice(start).matchAll(/\/\*|\*\//g)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return start + mark.index + 2;
  }
  return text.length;
}

/** The paths in the tokens of a file that is the module `home`. */
export function pathsIn(tokens: Token[], home: string[]): RustPath[] {
  const paths: RustPath[] = [];
  // For each open brace, the name of the inline module that it opens, if it opens one.
  const braces: (string | undefined)[] = [];
  for (let at = 0; at < tokens.length; ) {
    const [text = "", next = ""] = [tokens[at]?.text, tokens[at + 1]?.text];
    const isRenamed = next === "as" && (text !== "self" || tokens[at - 1]?.text === "crate");
    const isPathStart = ["crate", "super", "self", CRATE_NAME].includes(text) && (next === "::" || isRenamed);
    if (isPathStart) {
      const inline = braces.filter((name) => name !== undefined);
      // `extern crate self as name` renames the root, wherever it stands.
      const start = isRenamed && text === "self" ? [] : [...home, ...inline];
      at = readTree(tokens, at, start, paths);
      continue;
    }
    if (text === "{") braces.push(tokens[at - 2]?.text === "mod" ? tokens[at - 1]?.text : undefined);
    if (text === "}") braces.pop();
    at++;
  }
  return paths;
}

/** Adds the paths of a tree such as `a::{b, c::*}`, which starts in the module `start`. Returns its end. */
export function readTree(tokens: Token[], from: number, start: string[], paths: RustPath[]): number {
  let segments = start;
  for (let at = from; ; at += 2) {
    const { text = "", offset = 0 } = tokens[at] ?? {};
    if (text === "{") return readGroup(tokens, at, segments, paths);
    // In `a::b::<T>` the path has ended, and the caller goes on with the type arguments.
    const isSegment = /^(\w+|\*)$/.test(text);
    if (text === "crate" || (text === CRATE_NAME && at === from)) segments = [];
    else if (text === "super") segments = segments.slice(0, -1);
    else if (text !== "self" && isSegment) segments = [...segments, text];
    const next = tokens[at + 1]?.text;
    if (isSegment && next === "::") continue;
    paths.push({ segments, name: (next === "as" ? tokens[at + 2]?.text : segments.at(-1)) ?? "", offset });
    return isSegment ? at + 1 : at;
  }
}

function readGroup(tokens: Token[], open: number, start: string[], paths: RustPath[]): number {
  let at = open + 1;
  while (at < tokens.length && tokens[at]?.text !== "}") {
    at = readTree(tokens, at, start, paths);
    while (at < tokens.length && ![",", "}"].includes(tokens[at]?.text ?? "")) at++;
    if (tokens[at]?.text === ",") at++;
  }
  return at + 1;
}
