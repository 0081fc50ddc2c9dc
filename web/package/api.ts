// The npm package's `infer`, given a way to get the wasm.

import init, { infer as inferNow } from "../pkg/farspec.js";
import type { Infer } from "./types.ts";

/** The wasm is loaded at the first call, and again only if that failed. */
export function inferWith(load: () => Promise<Response | BufferSource>): Infer {
  let loading: Promise<unknown> | undefined;
  return async (source, options) => {
    loading ??= init({ module_or_path: load() }).catch((error) => {
      loading = undefined;
      throw error;
    });
    await loading;
    return inferNow(source, options);
  };
}
