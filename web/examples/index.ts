// The examples, in teaching order. `catalogue.json` describes the Java files of this folder.

import type { Options } from "../pkg/types.js";
import { normalise } from "../text/line-ends.ts";
import catalogue from "./catalogue.json";

export interface Example {
  /** Its file, without `.java`. */
  name: string;
  topic: string;
  title: string;
  /** One line on what to notice. */
  notice: string;
  source: string;
  options?: Options | undefined;
  method?: string | undefined;
}

const sources = import.meta.glob<string>("./*.java", { query: "?raw", import: "default", eager: true });

/** The page opens on the first. */
export const EXAMPLES = catalogue.map((entry) => ({
  ...entry,
  source: normalise(sources[`./${entry.name}.java`] ?? "").trimEnd(),
})) as [Example, ...Example[]];
