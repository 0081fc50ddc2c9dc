// `npm run evaluate -- [--classpath JARS] FOLDER...`: the paper's evaluation. It infers each folder as one
// program, has the JVM check compile and run the result, and draws docs/evaluation.svg.

import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import type { MethodReport, Report } from "../web/pkg/types.js";
import { barChart } from "./lib/chart.ts";
import { namedFolders, releaseBinary } from "./lib/folders.ts";
import { main, output, root } from "./lib/shell.ts";

const WORK = join(root, "target/evaluation");

const isInformative = ({ status }: MethodReport) => status === "exact" || status === "partial";
const percent = (methods: MethodReport[], counts: (method: MethodReport) => boolean) =>
  Math.round((1000 * methods.filter(counts).length) / methods.length) / 10;
const under = (lines: number) => (methods: MethodReport[]) =>
  percent(methods.filter(isInformative), ({ contract }) => contract.split("\n").length < lines);

/** Each measure, with the figure that the paper reports for it. */
const MEASURES: { name: string; paper?: number; of(methods: MethodReport[]): number }[] = [
  {
    name: "refused or failed",
    paper: 24,
    of: (all) => percent(all, (m) => ["refused", "error"].includes(m.status)),
  },
  { name: "informative", paper: 75.7, of: (all) => percent(all, isInformative) },
  { name: "exact", of: (all) => percent(all, ({ status }) => status === "exact") },
  { name: "under 20 lines", paper: 84.6, of: under(20) },
  { name: "under 80 lines", paper: 95, of: under(80) },
];

await main(() => {
  const { values, positionals } = parseArgs({
    options: { classpath: { type: "string" } },
    allowPositionals: true,
  });
  const folders = namedFolders(positionals);
  const farspec = releaseBinary();
  rmSync(WORK, { recursive: true, force: true });
  mkdirSync(WORK, { recursive: true });
  const programs = folders.map((folder) => {
    const [name, json] = [basename(folder), output([farspec, "--format", "json", folder])];
    const methods = (JSON.parse(json) as Report).files.flatMap((file) => file.methods);
    return { name, methods, check: checkOnJvm(name, json, values.classpath) };
  });
  const total = programs.flatMap(({ methods }) => methods);
  const figures = (methods: MethodReport[]) =>
    Object.fromEntries(MEASURES.map(({ name, of }) => [name, of(methods)]));
  const rows = programs.map(({ name, methods, check }) => ({
    name,
    methods: methods.length,
    ...figures(methods),
    check,
  }));
  console.table([...rows, { name: "total", methods: total.length, ...figures(total) }]);
  const bars = MEASURES.map(({ name, paper, of }) => ({ name, values: [of(total), paper] }));
  writeFileSync(join(root, "docs/evaluation.svg"), barChart(["farspec", "the paper"], bars));
});

/** Returns the check's counts. Its full output is saved beside the report. */
function checkOnJvm(name: string, json: string, classpath = ""): string {
  const [report, log] = [join(WORK, `${name}.json`), join(WORK, `${name}.log`)];
  writeFileSync(report, json);
  const args = [
    "check",
    "--program",
    "--report",
    report,
    "--runs",
    "60",
    ...(classpath ? ["--classpath", classpath] : []),
  ];
  const { stdout, stderr } = spawnSync(join(root, "tests/jvm/run.sh"), args, {
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  writeFileSync(log, stderr + stdout);
  const lines = readFileSync(log, "utf8").trimEnd().split("\n");
  return `${lines.at(-1)}, ${lines.filter((line) => line.startsWith("NOT RUN")).length} not run`;
}
