// Installs the tarball of `npm pack` outside the checkout, and runs the snippets of docs/api.md against it.

import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { build, createServer } from "vite";
import { root } from "../../scripts/lib/shell.ts";
import { launch, serve } from "../support/browser.js";
import { assertContractOfCmp, CMP } from "../support/cmp.js";
import { snippets } from "../support/docs.js";
import { folderWith, runIn } from "../support/folders.js";

const [inferSnippet, checkSnippet, elementSnippet] = snippets("api.md", "js");

const app = folderWith({
  "package.json": '{ "type": "module" }',
  "infer.js": inferSnippet,
  "check.js": checkSnippet,
  "check.html": '<!doctype html><script type="module" src="./check.js"></script>',
  "element.js": elementSnippet,
  "files.ts": snippets("api.md", "ts")[0],
  "typed.ts": `import "farspec/element";
    import { check, type CheckReport, infer, type Obligation, type ObligationKind, type Verdict } from "farspec";
    const report: CheckReport = await check([{ path: "A.java", text: "" }], { arithmetic: "safe" });
    const first: Obligation | undefined = report.files[0]?.obligations[0];
    [first?.kind, first?.verdict] satisfies [ObligationKind | undefined, Verdict | undefined];
    first?.counterexample?.[0]?.value satisfies string | undefined;
    // @ts-expect-error: there is no such verdict.
    first?.verdict === "failed";
    document.createElement("farspec-playground").state?.options.preset satisfies string | undefined;
    // @ts-expect-error: there is no such preset.
    infer("", { preset: "short" });
    // @ts-expect-error: there is no such stage.
    document.createElement("farspec-playground").state?.stage === "parse";`,
  "index.html": `<!doctype html><pre class="farspec">${CMP.replaceAll("<", "&lt;")}</pre>
    <script type="module" src="./infer.js"></script><script type="module" src="./element.js"></script>`,
});
const node = (...args) => runIn(app, [process.execPath, ...args]);
let packed;
let browser;

before(async () => {
  // Packing in the checkout would rebuild dist/ while other tests are using it.
  const { scripts, ...manifest } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const copy = folderWith({ "package.json": JSON.stringify(manifest) });
  for (const name of ["dist", "LICENSE"]) cpSync(join(root, name), join(copy, name), { recursive: true });
  [packed] = Object.values(JSON.parse(runIn(copy, ["npm", "pack", "--json"])));
  runIn(app, ["npm", "install", "--offline", join(copy, packed.filename)]);
  browser = await launch();
});

after(() => browser?.close());

test("the tarball holds the wasm once, and the licences", () => {
  const paths = packed.files.map(({ path }) => path);
  assert.equal(paths.filter((path) => path.endsWith(".wasm")).length, 1);
  assert.ok(paths.includes("LICENSE") && paths.includes("dist/licences.txt"));
});

test("Node infers cmp", () => assertContractOfCmp(node("infer.js")));

test("Node reads several files as one program", () => {
  assert.equal(node("--import", import.meta.resolve("tsx"), "files.ts"), snippets("api.md", "text")[0]);
});

test("Node checks a class", () => assert.equal(node("check.js"), snippets("api.md", "text")[1]));

test("check rejects a wrong option, and shares the wasm with infer", () => {
  const script = `import { check, infer } from "farspec";
    await check("", { arithmetic: "fast" }).catch((error) => console.log(String(error)));
    console.log(JSON.stringify(await Promise.all([check("void f() {}"), infer("").then(({ version }) => version)])));`;
  const [error, answers] = node("--input-type=module", "-e", script).split("\n");
  assert.match(error, /^TypeError: .*`arithmetic`.*`fast`/);
  const files = [{ path: "Input.java", diagnostics: [], obligations: [] }];
  assert.deepEqual(JSON.parse(answers), [{ version: 1, files }, 1]);
});

test("a wrong option rejects, and the next call still works", () => {
  const script = `import { infer } from "farspec";
    await infer("", { far: "near" }).catch((error) => console.log(String(error)));
    console.log((await infer("")).version);`;
  assert.match(node("--input-type=module", "-e", script), /^TypeError: .*`far`.*`near`.*`nested`.*\n1\n$/);
});

test("a site generator can import the element in Node", () => {
  assert.equal(
    node("-e", 'import("farspec/element").then((m) => console.log(typeof m.upgradeCodeBlocks))'),
    "function\n",
  );
});

test("the types are complete and strict", () => {
  for (const module of ["nodenext", "preserve"]) {
    const flags = [
      "--noEmit",
      "--strict",
      "--skipLibCheck",
      "false",
      "--target",
      "es2022",
      "--module",
      module,
    ];
    runIn(app, [join(root, "node_modules/.bin/tsc"), ...flags, "files.ts", "typed.ts"]);
  }
});

test("a built Vite app infers cmp, shows the element and checks a class", async (t) => {
  const rolldownOptions = { input: [join(app, "index.html"), join(app, "check.html")] };
  await build({ root: app, base: "./", configFile: false, logLevel: "error", build: { rolldownOptions } });
  const site = await serve(join(app, "dist"), { base: "/app/" });
  t.after(site.close);
  await assertAppWorks(site.url);
});

test("so does Vite's development server", async (t) => {
  const server = await createServer({
    root: app,
    configFile: false,
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0 },
  });
  t.after(() => server.close());
  await server.listen();
  await assertAppWorks(server.resolvedUrls.local[0]);
});

async function assertAppWorks(url) {
  const page = await browser.newPage();
  assertContractOfCmp(await firstLog(page, url));
  await page.locator(".farspec[data-state=ready]").waitFor();
  assertContractOfCmp((await page.locator(".contract .jml .text").allTextContents()).join("\n"));
  assert.match(await page.locator("a[href]").getAttribute("href"), /^https:\/\/example\.org\/farspec\/#v1=/);
  assert.equal(`${await firstLog(page, `${url}check.html`)}\n`, snippets("api.md", "text")[1]);
  await page.close();
}

async function firstLog(page, url) {
  const [logged] = await Promise.all([
    page.waitForEvent("console", (message) => message.type() === "log"),
    page.goto(url),
  ]);
  return logged.text();
}
