// `npm test [-- NAME...]`: sets the machine up, then runs every check, or the named ones.

import { CHECKS, type Check } from "./lib/checks.ts";
import { Failure, main, start } from "./lib/shell.ts";
import { provide } from "./lib/system.ts";

interface Outcome {
  name: string;
  verdict: "ok" | "FAILED" | "skipped";
  /** Why it failed or was skipped. */
  why?: string;
  seconds?: number;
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

async function attempt({ name, whySkipped, run }: Check, ahead?: Promise<unknown>): Promise<Outcome> {
  const why = whySkipped?.();
  if (why !== undefined) return { name, verdict: "skipped", why };
  console.error(`\n=== ${name}`);
  const began = performance.now();
  const seconds = () => Math.round((performance.now() - began) / 1000);
  try {
    await ahead;
    await run();
    return { name, verdict: "ok", seconds: seconds() };
  } catch (error) {
    console.error(error instanceof Failure ? error.message : error);
    const why = error instanceof Error ? error.message : String(error);
    return { name, verdict: "FAILED", why, seconds: seconds() };
  }
}

function summarise(outcomes: Outcome[]): void {
  console.log();
  for (const { name, verdict, why = "", seconds } of outcomes) {
    const time = seconds === undefined ? "" : `${seconds} s`;
    console.log(
      `${name.padEnd(12)} ${time.padStart(6)}  ${verdict}  ${why.split("\n")[0]?.slice(0, 80)}`.trimEnd(),
    );
  }
  const count = (verdict: Outcome["verdict"]) => outcomes.filter((each) => each.verdict === verdict).length;
  console.log(`\nchecks: ${count("ok")} passed, ${count("FAILED")} failed, ${count("skipped")} skipped`);
  process.exitCode = count("FAILED") === 0 ? 0 : 1;
}
