// `npm test [-- NAME...]`: sets the machine up, then runs every check, or the named ones.

import { CHECKS, type Check } from "./lib/checks.ts";
import { Failure, main, start } from "./lib/shell.ts";
import { provide } from "./lib/system.ts";

interface Outcome {
  name: string;
  seconds: number;
  failure?: string;
}

await main(async () => {
  const checks = chosen(process.argv.slice(2));
  // All at once, so that a user who may not install packages is given one command.
  const needs = checks.flatMap((check) => check.needs?.() ?? []);
  provide([...new Map(needs.map((need) => [need.name, need])).values()]);

  const started = checks.map((check, index) => (check.ahead && index > 0 ? start(check.ahead()) : undefined));
  const outcomes: Outcome[] = [];
  for (const [index, check] of checks.entries()) outcomes.push(await attempt(check, started[index]));
  summarise(outcomes);
});

function chosen(names: string[]): Check[] {
  const known = CHECKS.map((check) => check.name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Failure(`There is no check "${unknown}". The checks are: ${known.join(", ")}.`);
  return CHECKS.filter((check) => (names.length === 0 ? !check.onRequest : names.includes(check.name)));
}

async function attempt({ name, run }: Check, ahead?: Promise<unknown>): Promise<Outcome> {
  console.error(`\n=== ${name}`);
  const began = performance.now();
  let failure: string | undefined;
  try {
    await ahead;
    await run();
  } catch (error) {
    console.error(error instanceof Failure ? error.message : error);
    failure = error instanceof Error ? error.message : String(error);
  }
  return { name, failure, seconds: Math.round((performance.now() - began) / 1000) };
}

function summarise(outcomes: Outcome[]): void {
  console.log();
  for (const { name, seconds, failure } of outcomes) {
    const verdict = failure === undefined ? "ok" : `FAILED  ${failure.split("\n")[0]?.slice(0, 80)}`;
    console.log(`${name.padEnd(12)} ${String(seconds).padStart(4)} s  ${verdict}`);
  }
  const failed = outcomes.filter((outcome) => outcome.failure !== undefined).length;
  console.log(`\nchecks: ${outcomes.length - failed} passed, ${failed} failed`);
  process.exitCode = failed === 0 ? 0 : 1;
}
