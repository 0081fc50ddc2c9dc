// The npm package in a browser, where the wasm is fetched.

import wasm from "../pkg/farspec_bg.wasm?url";
import { inferWith } from "./api.ts";
import type { Infer } from "./types.ts";

export type * from "./types.ts";

export const infer: Infer = inferWith(async () => {
  const response = await fetch(wasm);
  if (!response.ok) throw new Error(`farspec could not fetch ${wasm} (HTTP ${response.status}).`);
  return response;
});
