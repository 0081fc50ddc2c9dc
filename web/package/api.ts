// The npm package's `infer` and `check`, given a way to get the wasm.

import init, { check, infer } from "../pkg/farspec.js";
import type { Check, Infer } from "./types.ts";

/** The wasm is loaded at the first call of either, and again only if that failed. */
export function apiWith(load: () => Promise<Response | BufferSource>): { infer: Infer; check: Check } {
  let loading: Promise<unknown> | undefined;
  const loaded = () => {
    loading ??= init({ module_or_path: load() }).catch((error) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
  return {
    infer: (source, options) => loaded().then(() => infer(source, options)),
    check: (source, options) => loaded().then(() => check(source, options)),
  };
}
