// Colouring JML and the formulas in sentences.

import { h } from "./dom.ts";

export interface Token {
  from: number;
  to: number;
  kind: "clause" | "builtin" | "literal" | "string" | "frame" | "version";
}

const CLAUSES = [
  "(?:normal_|exceptional_)?behaviou?r|requires|ensures|assignable|assigns|modifies|signals(?:_only)?",
  "also|old|pure|spec_public|nullable(?:_by_default)?|non_null|code_java_math|diverges|measured_by|public|protected",
  "private|(?:loop_)?invariant|maintaining|decreas(?:es|ing)|loop_(?:writes|modifies)|assert|assume",
  "constraint|initially|helper|ghost|model|represents|unreachable|(?<=@ *)set",
].join("|");

const TOKEN = new RegExp(
  [
    String.raw`(?<string>"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+')`,
    String.raw`(?<frame>/[*/]@+|@*\*/|^[ \t]*@+|\{\||\|\})`,
    "(?<version>[₀-₉]+)",
    String.raw`(?<builtin>\\[a-z_]+)`,
    String.raw`(?<clause>\b(?:${CLAUSES})\b)`,
    String.raw`(?<literal>\b(?:\d[\w.]*|true|false|null)\b)`,
  ].join("|"),
  "gm",
);

/** The parts of a JML text that get a colour. */
export function jmlTokens(text: string): Token[] {
  return [...text.matchAll(TOKEN)].map((match) => {
    const [kind] = Object.entries(match.groups ?? {}).find(([, part]) => part !== undefined) ?? [];
    return { from: match.index, to: match.index + match[0].length, kind: kind as Token["kind"] };
  });
}

type Wrap = (className: string, text: string) => Node;
const inSpan: Wrap = (className, text) => h("span", { class: className }, text);

/** A JML text as plain and coloured pieces. */
export function jml(text: string, wrap = inSpan): (Node | string)[] {
  const pieces: (Node | string)[] = [];
  let done = 0;
  for (const { from, to, kind } of jmlTokens(text)) {
    pieces.push(text.slice(done, from), wrap(`tok-${kind}`, text.slice(from, to)));
    done = to;
  }
  return [...pieces, text.slice(done)];
}

/** Code up to this length is kept on one line. */
const UNBROKEN = 24;

/** A sentence in which code stands between backticks. */
export function prose(sentence: string): (Node | string)[] {
  // A backtick inside a string or char literal does not end the code.
  const code = /`((?:"(?:[^"\\]|\\.)*"|'`'|[^`"])+|[^`]+)`/;
  return sentence
    .split(code)
    .map((piece, index) =>
      index % 2 === 1 ? h("code", { class: piece.length <= UNBROKEN && "unbroken" }, ...jml(piece)) : piece,
    );
}
