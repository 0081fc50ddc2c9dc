// Running other programs.

import { spawn, spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** The top of the checkout. Every command runs there. */
export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Where cargo builds. */
export const buildFolder = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");

export type Env = Record<string, string>;

/** A failure whose message says all that the user needs, so that no stack is printed. */
export class Failure extends Error {}

/** Runs a command. What it prints goes to stderr, since `npm pack --json` needs stdout for its JSON. */
export function run(command: string[], env: Env = {}): void {
  finish(command, env, 2);
}

/** Runs a command and returns what it printed. */
export function output(command: string[], env: Env = {}): string {
  return finish(command, env, "pipe").trim();
}

/** Starts a command that prints nothing. The promise resolves when it ends, even if it fails. */
export function start([program = "", ...args]: string[]): Promise<unknown> {
  return new Promise((end) =>
    spawn(program, args, { cwd: root, stdio: "ignore" }).on("error", end).on("exit", end),
  );
}

/** Whether a command exists and succeeds. It prints nothing. */
export function succeeds([program = "", ...args]: string[], input = ""): boolean {
  return spawnSync(program, args, { cwd: root, input, stdio: ["pipe", "ignore", "ignore"] }).status === 0;
}

/** The first of these programs that is on PATH. */
export function which(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(isExecutable);
}

/** Runs the body of a script, and ends the process with the message of a `Failure`. */
export async function main(body: () => unknown): Promise<void> {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(`\n${error.message}`);
    process.exit(1);
  }
}

function finish(command: string[], env: Env, stdout: "pipe" | 2): string {
  const [program = "", ...args] = command;
  const result = spawnSync(program, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ["inherit", stdout, "inherit"],
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (result.error) throw new Failure(`Could not run ${program}: ${result.error.message}`);
  if (result.status !== 0) throw new Failure(`This command failed: ${command.join(" ")}`);
  return result.stdout ?? "";
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
