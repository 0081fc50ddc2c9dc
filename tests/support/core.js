// The built wasm in Node, to compare the page with, and the gallery's examples.

import { readFileSync } from "node:fs";
import { initSync, Session } from "../../web/pkg/farspec.js";

const read = (path, encoding) => readFileSync(new URL(`../../web/${path}`, import.meta.url), encoding);

initSync({ module: read("pkg/farspec_bg.wasm") });

/** By name, in the gallery's order. */
export const examples = Object.fromEntries(
  JSON.parse(read("examples/catalogue.json", "utf8")).map((entry) => [
    entry.name,
    { options: {}, ...entry, source: read(`examples/${entry.name}.java`, "utf8").trimEnd() },
  ]),
);

/** The explanation of the named method, or of the first, with its `method` report and its `file`. */
export function explain({ source, options = {}, method }) {
  const session = new Session(source, options);
  const [file] = session.report().files;
  const index = Math.max(
    0,
    file.methods.findIndex(({ name }) => name === method),
  );
  const explanation = session.explain(index);
  session.free();
  return { ...explanation, file, method: file.methods[index] };
}
