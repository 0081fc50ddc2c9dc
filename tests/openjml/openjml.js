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

/** Sets each file's `errors` and `warnings`. One file's error may hide another's, so the rest are checked again. */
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
  const proofs = readProofs(lines, batch);
  for (const file of batch) assign(proofs, file);
  if (status === 0 || status === VERIFICATION_FAILED) return;
  // A crash on one method ends the run, so the methods that are left are tried again in smaller runs.
  const isLeft = (method) => isWanted(method) && method.complaints === undefined;
  if (batch.length > 1) for (const half of halves(batch)) verify(half, isLeft);
  else if (names.size > 1)
    for (const name of names) verify(batch, (each) => isLeft(each) && each.name === name);
}

function readProofs(lines, files) {
  const proofs = [];
  let file;
  let complaints = [];
  for (const line of lines) {
    file = files.find((each) => line === `Proving methods in ${each.name}`) ?? file;
    if (line.startsWith("Starting proof of")) complaints = [];
    const complaint = line.match(/(?:^|: )(?:verify|error): (?!Associated)(.*)/);
    if (complaint) complaints.push(complaint[1].replace("The prover cannot establish an assertion ", ""));
    const done = line.match(/^Completed proof of \S*?(\w+)\.(?:<.*?>)?([^.(]+)\(.* with prover \S+ - (.*)/);
    if (done) proofs.push({ file, owner: done[1], name: done[2], outcome: done[3], complaints });
  }
  return proofs;
}

/** Overloads are proved in the order of the source. OpenJML names an anonymous class by a number. */
function assign(proofs, file) {
  const own = proofs.filter((proof) => proof.file === file);
  for (const method of file.methods) {
    const isOwner = (owner) => method.class.split(".").at(-1) === owner || /^\d+$/.test(owner);
    const index = own.findIndex((proof) => proof.name === method.name && isOwner(proof.owner));
    if (index < 0) continue;
    const [{ outcome, complaints }] = own.splice(index, 1);
    Object.assign(method, { verified: outcome.startsWith("no warnings"), complaints });
  }
}

function halves(items) {
  const middle = Math.ceil(items.length / 2);
  return [items.slice(0, middle), items.slice(middle)];
}
