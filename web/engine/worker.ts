// Runs the core off the page's thread. It answers each message once, in order.

import init, { Session } from "../pkg/farspec.js";
import type { Options, Report } from "../pkg/types.js";
import { findMethod } from "./methods.ts";
import type { Answers, FromWorker, Program, Request, ToWorker } from "./protocol.ts";

/** The last program is kept, so that picking a method or running it does not infer it again. */
let last: { source: string; options: string; session: Session; report: Report } | undefined;

/** An old link or draft may skip a pass that no longer exists. The core would reject that name, so drop it. */
function withKnownPasses(options: Options): Options {
  if (!options.skip?.length) return options;
  const session = new Session("void f() {}");
  const known = session.explain(0).tidy.flatMap(({ name, optional }) => (optional ? [name] : []));
  session.free();
  return { ...options, skip: options.skip.filter((name) => known.includes(name)) };
}

function open({ source, options }: Program) {
  const optionsText = JSON.stringify(options);
  if (last?.source !== source || last.options !== optionsText) {
    last?.session.free();
    const session = new Session(source, withKnownPasses(options));
    last = { source, options: optionsText, session, report: session.report() };
  }
  return last;
}

function answer(request: Request): Answers[Request["kind"]] {
  const { session, report } = open(request);
  if (request.kind === "infer") return report;
  if (request.kind === "run") return session.runInput(request.method, request.inputs);
  const methods = report.files[0]?.methods ?? [];
  const obligations = session.obligations();
  if (methods.length === 0) return { report, obligations };
  const method = findMethod(methods, request.wanted);
  return { report, obligations, explained: { method, explanation: session.explain(method) } };
}

async function reply(message: ToWorker): Promise<FromWorker> {
  try {
    if (message.kind !== "start") return { answer: answer(message) };
    await init({ module_or_path: message.module });
    return { answer: null };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

self.onmessage = async ({ data }: MessageEvent<ToWorker>) => self.postMessage(await reply(data));
