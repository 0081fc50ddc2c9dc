// Runs OpenJML and reads its answers. It is slow to start, so it gets many files at a time.

import { spawnSync } from "node:child_process";

/** OpenJML hands this to Z3, which since version 4.4 reads it as milliseconds. */
const PROOF_MILLIS = 10_000;
const MILLIS_PER_FILE = 120_000;
const VERIFICATION_FAILED = 6;

function openjml(options, files) {
  const paths = files.map((file) => file.path);
  const limits = { timeout: MILLIS_PER_FILE * files.length, killSignal: "SIGKILL", maxBuffer: 1 << 28 };
  const run = spawnSync(process.env.OPENJML, [...options, ...paths], { encoding: "utf8", ...limits });
  if (run.error && run.error.code !== "ETIMEDOUT") throw run.error;
  return { status: run.status, lines: `${run.stdout}${run.stderr}`.split("\n") };
}

function messages(lines, file, kind) {
  return lines.filter((line) => line.startsWith(`${file.path}:`) && line.includes(`: ${kind}: `));
}

/** Sets each file's `errors` and `warnings`. One file's error may hide another's, so the rest go again. */
export function typeCheck(files) {
  if (files.length === 0) return;
  const { status, lines } = openjml(["--check", "-Xmaxerrs", "10000", "-Xmaxwarns", "10000"], files);
  for (const file of files) {
    file.errors = messages(lines, file, "error");
    file.warnings = messages(lines, file, "warning");
  }
  if (status === 0) return;
  const unblamed = files.filter((file) => file.errors.length === 0);
  if (unblamed.length < files.length) typeCheck(unblamed);
  else if (files.length === 1) files[0].errors = [`${files[0].path}: OpenJML broke down: ${lines[0]}`];
  else for (const half of halves(files)) typeCheck(half);
}

/** Sets `verified` and `complaints` of each wanted method of the files. */
export function verify(files, isWanted) {
  const wanted = (file) => file.methods.filter(isWanted);
  const batch = files.filter((file) => wanted(file).length > 0);
  if (batch.length === 0) return;
  const names = new Set(batch.flatMap(wanted).map((method) => method.name));
  const options = ["--esc", "--progress", "--timeout", `${PROOF_MILLIS}`, "--method", [...names].join(",")];
  const { status, lines } = openjml(options, batch);
  const proofs = readProofs(lines);
  for (const file of batch) assign(proofs, file);
  if (status === 0 || status === VERIFICATION_FAILED || batch.length === 1) return;
  const unfinished = batch.filter((file) => wanted(file).some((method) => method.complaints === undefined));
  for (const half of halves(unfinished)) verify(half, isWanted);
}

function readProofs(lines) {
  const proofs = [];
  let complaints = [];
  for (const line of lines) {
    if (line.startsWith("Starting proof of")) complaints = [];
    const complaint = line.match(/: (?:verify|error): (?!Associated)(.*)/);
    if (complaint) complaints.push(complaint[1].replace("The prover cannot establish an assertion ", ""));
    const done = line.match(/^Completed proof of ([^(]*)\(.*? with prover \S+ - (.*)/);
    if (done) proofs.push({ name: done[1], verified: done[2].startsWith("no warnings"), complaints });
  }
  return proofs;
}

/** Overloads are proved in the order of the source. */
function assign(proofs, file) {
  const own = proofs.filter((proof) => proof.name.startsWith(`${file.name}.`));
  for (const method of file.methods) {
    const index = own.findIndex((proof) => `.${proof.name}`.endsWith(`.${method.class}.${method.name}`));
    if (index < 0) continue;
    const [{ verified, complaints }] = own.splice(index, 1);
    Object.assign(method, { verified, complaints });
  }
}

function halves(items) {
  const middle = Math.ceil(items.length / 2);
  return [items.slice(0, middle), items.slice(middle)];
}
