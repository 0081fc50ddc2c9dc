// The wasm that ships, in a worker of Chromium, where the stack is smallest: deep and long input must not trap.

import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { dist, launch, serve } from "../support/browser.js";

/** Just within the limit of 200, which the class, the method and its body count towards. */
const DEEP = 190;

const nest = (depth, open, core, close) => open.repeat(depth) + core + close.repeat(depth);
const chain = (length, link, joint) => Array.from({ length }, (_, n) => link(n)).join(joint);

const ANSWERED = {
  parentheses: `return ${nest(DEEP, "(", "x", ")")};`,
  blocks: `${nest(DEEP, "{", "x++;", "}")} return x;`,
  calls: `return ${nest(DEEP, "Math.abs(", "x", ")")};`,
  operators: `return ${nest(DEEP, "~ ", "x", "")};`,
  ifs: `${chain(DEEP, (n) => `if (x != ${n})`, " ")} return 1; return 0;`,
  loops: `${nest(DEEP, "while (x > 0) ", "x--;", "")} return x;`,
  "a sum of 2,000 terms": `return ${chain(2000, (n) => `(x >> ${n % 31} ^ ${n})`, " + ")};`,
  "an else-if chain of 500 arms": `${chain(500, (n) => `if (x == ${n}) return ${n * n};`, " else ")} return -1;`,
  "2,000 assignments": `${chain(2000, (n) => `x = x * x ^ ${n};`, " ")} return x;`,
};

const WORKER = `import { infer } from "./browser.js";
  onmessage = async ({ data }) => postMessage(await infer(data).then((report) => report.files[0], String));`;

let browser;
let site;
let page;

before(async () => {
  site = await serve(dist, { pages: { "index.html": "<!doctype html>", "worker.js": WORKER } });
  browser = await launch();
  page = await browser.newPage();
  await page.goto(site.url);
});

after(async () => {
  await browser.close();
  site.close();
});

/** Each call has a new worker, so that one trap does not fail the other tests. */
async function inferBody(body) {
  const file = await page.evaluate(async (source) => {
    const worker = new Worker("worker.js", { type: "module" });
    worker.postMessage(source);
    const { data } = await new Promise((resolve) => worker.addEventListener("message", resolve));
    worker.terminate();
    return data;
  }, `class A { int f(int x) { ${body} } }`);
  assert.equal(typeof file, "object", file);
  return file;
}

for (const [name, body] of Object.entries(ANSWERED)) {
  test(`${name}: answered`, async () => {
    const { methods, diagnostics } = await inferBody(body);
    assert.match(methods[0].status, /exact|partial/, JSON.stringify([diagnostics, methods[0].reasons]));
  });
}

test("20,000 nested parentheses: refused, with the limit", async () => {
  const { methods, diagnostics } = await inferBody(`return ${nest(20_000, "(", "x", ")")};`);
  const messages = [...diagnostics, ...methods.flatMap(({ reasons }) => reasons)].map(
    ({ message }) => message,
  );
  assert.match(messages.join("\n"), /\b200\b/);
});
