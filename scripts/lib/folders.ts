// What every benchmark needs: the folders to measure on, and a release build.

import { join, resolve } from "node:path";
import { buildFolder, Failure, run } from "./shell.ts";

/** The folders of Java source that the command line names. Each is one program. */
export function namedFolders(args: string[]): string[] {
  if (args.length === 0) throw new Failure("Name the folders of Java source to measure on.");
  return args.map((folder) => resolve(process.env.INIT_CWD ?? ".", folder));
}

/** Builds the command line for release, and gives its path. */
export function releaseBinary(): string {
  run(["cargo", "build", "--release", "--bin", "farspec"]);
  return join(buildFolder, "release/farspec");
}
