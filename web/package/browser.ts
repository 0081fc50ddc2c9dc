// The npm package in a browser, where the wasm is fetched.

import wasm from "../pkg/farspec_bg.wasm?url";
import { apiWith } from "./api.ts";
import type { Check, Infer } from "./types.ts";

export type * from "./types.ts";

const api = apiWith(async () => {
  const response = await fetch(wasm);
  if (!response.ok) throw new Error(`farspec could not fetch ${wasm} (HTTP ${response.status}).`);
  return response;
});

export const infer: Infer = api.infer;
export const check: Check = api.check;
