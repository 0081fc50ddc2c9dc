// What the layer check needs to know of a body of code, in either language.

import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { filesBelow } from "../files.ts";

export interface Import {
  /** The top-level module or folder that imports. */
  from: string;
  /** The one that it imports, or nothing if that cannot be told. */
  to: string | undefined;
  /** The file, below the folder of the code, and the line. */
  place: string;
  /** The imported path. */
  text: string;
}

export interface Code {
  /** The top-level modules or folders. */
  modules: string[];
  imports: Import[];
}

export interface Source {
  /** Below the folder of the code, with `/` on every system. */
  path: string;
  text: string;
}

export function readSources(folder: string, pattern: RegExp): Source[] {
  return filesBelow(folder, pattern).map((file) => ({
    path: relative(folder, file).replaceAll(sep, "/"),
    text: readFileSync(file, "utf8"),
  }));
}

export function placeOf({ path, text }: Source, offset: number): string {
  return `${path}:${text.slice(0, offset).split("\n").length}`;
}
