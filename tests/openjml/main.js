// Annotates the case files, gives them to OpenJML, and prints the failures and the rates.

import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { filesBelow } from "../../scripts/lib/files.ts";
import { fileLimit, knownFault, proofLimit } from "./limits.js";
import { typeCheck, verify } from "./openjml.js";

const LEAST_VERIFIED = 0.95;
const FILES_PER_RUN = 20;

const root = fileURLToPath(new URL("../..", import.meta.url));
const farspec = process.env.FARSPEC ?? join(root, "target/debug/farspec");
const out = relative(".", join(root, "target/openjml"));

function javaFiles(path) {
  return statSync(path).isDirectory() ? filesBelow(path, /\.java$/) : [path];
}

/** Each file is a program of its own. A second run gives the lines of the annotated text. */
function annotate(input) {
  const path = join(out, basename(input));
  writeFileSync(path, withoutInferred(readFileSync(input, "utf8")), { flag: "wx" });
  writeFileSync(path, infer(path).annotated);
  const source = readFileSync(path, "utf8");
  const lines = source.split("\n");
  const inferred = infer(path).methods;
  const methods = inferred.map((method, index) => {
    const before = lines.slice(inferred[index - 1]?.line ?? 0, method.line).join("\n");
    return { ...method, path, code: codeOf(method, lines), isWrongOnPurpose: before.includes("// expect:") };
  });
  return { path, name: basename(input, ".java"), methods, limit: fileLimit(source) };
}

/** A case file holds farspec's JML for Java's arithmetic. The user's begins with `@@`. */
function withoutInferred(source) {
  return source.replace(/^ *\/\/@ .*\n|^ *\/\*@ [^\n]*\n( *@[^\n]*\n)*? *@\*\/\n|\/\*@ [^\n]*?@\*\/ ?/gm, "");
}

function infer(path) {
  const options = ["--format", "json", "--arithmetic", values.arithmetic];
  const run = spawnSync(farspec, [...options, path], { encoding: "utf8", maxBuffer: 1 << 28 });
  if (!run.stdout) throw run.error ?? new Error(`farspec gave no report for ${path}: ${run.stderr}`);
  return JSON.parse(run.stdout).files[0];
}

/** From the method's name to the brace that closes its body. */
function codeOf(method, lines) {
  const rest = lines.slice(method.line - 1).join("\n");
  let depth = 0;
  for (const brace of rest.matchAll(/[{}]/g)) {
    depth += brace[0] === "{" ? 1 : -1;
    if (depth === 0) return rest.slice(0, brace.index);
  }
  return rest;
}

function printRate(what, passed, all, limits) {
  const percent = all === 0 ? "" : ` (${((100 * passed) / all).toFixed(1)}%)`;
  console.log(`${what}: ${passed} of ${all}${percent}`);
  for (const limit of new Set(limits.filter(Boolean))) {
    console.log(`  set aside: ${limits.filter((each) => each === limit).length}, ${limit}`);
  }
}

function checkAll(files) {
  const readable = files.filter((file) => !file.limit);
  typeCheck(readable);
  for (const file of readable) for (const line of [...file.errors, ...file.warnings]) console.log(line);
  const passed = readable.filter((file) => file.errors.length === 0);
  const limits = files.map((file) => file.limit);
  printRate("Files that type-check", passed.length, readable.length, limits);
  return readable.length > 0 && passed.length === readable.length;
}

function verifyAll(files) {
  const isExact = (method) => method.status === "exact";
  const isWanted = (method) => isExact(method) && !proofLimit(method);
  const readable = files.filter((file) => !file.limit);
  const typed = readable.filter((file) => file.errors.length === 0);
  for (let at = 0; at < typed.length; at += FILES_PER_RUN)
    verify(typed.slice(at, at + FILES_PER_RUN), isWanted);
  const exact = readable.flatMap((file) => file.methods).filter(isExact);
  const wanted = exact.filter(isWanted);
  for (const method of wanted.filter((each) => !each.verified)) {
    const why = knownFault(method) ?? method.complaints?.[0] ?? "OpenJML broke down";
    console.log(`${method.path}:${method.line}: ${method.name} is not verified: ${why}`);
  }
  const verified = (methods) => methods.filter((method) => method.verified).length;
  const clear = wanted.filter((method) => !knownFault(method));
  printRate("Exact methods that verify", verified(wanted), wanted.length, exact.map(proofLimit));
  printRate("Those clear of OpenJML's known faults", verified(clear), clear.length, wanted.map(knownFault));
  return clear.length > 0 && verified(clear) >= LEAST_VERIFIED * clear.length;
}

const { values, positionals } = parseArgs({
  options: { "check-only": { type: "boolean" }, arithmetic: { type: "string", default: "java" } },
  allowPositionals: true,
});
rmSync(out, { recursive: true, force: true });
mkdirSync(out, { recursive: true });
const files = (positionals.length > 0 ? positionals : [join(root, "tests/cases")])
  .flatMap(javaFiles)
  .map(annotate);
const checked = checkAll(files);
const verified = values["check-only"] || verifyAll(files);
process.exitCode = checked && verified ? 0 : 1;
