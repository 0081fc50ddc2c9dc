// The client of the worker. Any number of playgrounds can share one.

import type { Answers, FromWorker, Request, ToWorker } from "./protocol.ts";

export interface EngineSetup {
  /** Starts `worker.ts`. It is called at the first request, and again after each restart. */
  startWorker: () => Worker;
  /** Where the wasm is. It is fetched once, at the first request. */
  wasm: string | URL;
}

/** A cancelled run gets this long to end by itself, which is cheaper than a restart. */
const GRACE_MS = 250;
/** No run may keep the others waiting for longer than this. */
const TIMEOUT_MS = 30_000;

export class Engine {
  readonly #setup: EngineSetup;
  #module: WebAssembly.Module | undefined;
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(setup: EngineSetup) {
    this.#setup = setup;
  }

  /** Answers after all earlier requests. Rejects if `signal` aborts, or with a message for the user. */
  ask<R extends Request>(request: R, signal?: AbortSignal): Promise<Answers[R["kind"]]> {
    const answer = this.#queue.then(async () => {
      signal?.throwIfAborted();
      const worker = this.#worker ?? (await this.#start());
      signal?.throwIfAborted();
      const result = await this.#exchange(worker, request, signal);
      signal?.throwIfAborted();
      return result as Answers[R["kind"]];
    });
    this.#queue = answer.catch(() => undefined);
    return answer;
  }

  async #start(): Promise<Worker> {
    const worker = this.#setup.startWorker();
    // The script may fail to load while the wasm is still on its way.
    const lost = new Promise<never>((_, reject) => {
      worker.onerror = () => reject(new Error("its worker did not start"));
    });
    try {
      this.#module ??= await Promise.race([compile(this.#setup.wasm), lost]);
    } catch (error) {
      worker.terminate();
      throw new Error(`The engine could not be loaded (${(error as Error).message}).`);
    }
    await this.#exchange(worker, { kind: "start", module: this.#module });
    this.#worker = worker;
    return worker;
  }

  /** A trap leaves the instance unusable, so any failure ends the worker; the next request starts one. */
  async #exchange(worker: Worker, message: ToWorker, signal?: AbortSignal): Promise<unknown> {
    const reply = await send(worker, message, signal);
    if ("answer" in reply) return reply.answer;
    worker.terminate();
    this.#worker = undefined;
    signal?.throwIfAborted();
    throw new Error(`The engine stopped (${reply.failure}). It starts again at the next edit.`);
  }
}

function send(worker: Worker, message: ToWorker, signal?: AbortSignal): Promise<FromWorker> {
  return new Promise((resolve) => {
    const failAfter = (ms: number, failure: string) => setTimeout(() => finish({ failure }), ms);
    const timers = [failAfter(TIMEOUT_MS, `no answer in ${TIMEOUT_MS / 1000} seconds`)];
    const cancel = () => timers.push(failAfter(GRACE_MS, "cancelled"));
    const finish = (reply: FromWorker) => {
      timers.forEach(clearTimeout);
      signal?.removeEventListener("abort", cancel);
      resolve(reply);
    };
    signal?.addEventListener("abort", cancel);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => finish(data);
    worker.onerror = (event) => finish({ failure: event.message ?? "its worker did not start" });
    worker.postMessage(message);
  });
}

async function compile(address: string | URL): Promise<WebAssembly.Module> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  // Streaming insists on the right media type, which not every static host sends.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
