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

/** Asks about the named method, or the first, in a session that lasts for this one question. */
function ask({ source, options = {}, method }, question) {
  const session = new Session(source, options);
  const [file] = session.report().files;
  const index = Math.max(
    0,
    file.methods.findIndex(({ name }) => name === method),
  );
  const answer = question(session, index, file);
  session.free();
  return answer;
}

/** The method's explanation, with its `method` report and its `file`. */
export function explain(example) {
  return ask(example, (session, index, file) => ({
    ...session.explain(index),
    file,
    method: file.methods[index],
  }));
}

export function obligations(example) {
  return ask(example, (session) => session.obligations());
}

/** The method's run on values that are given by name. */
export function run(example, values) {
  const inputs = Object.entries(values).map(([name, value]) => ({ name, value }));
  return ask(example, (session, index) => session.runInput(index, inputs));
}
