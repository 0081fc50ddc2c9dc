// The npm package in Node, where the wasm is a file.

import { readFile } from "node:fs/promises";
import wasm from "../pkg/farspec_bg.wasm?url";
import { apiWith } from "./api.ts";
import type { Check, Infer } from "./types.ts";

const api = apiWith(() => readFile(new URL(wasm)));

export const infer: Infer = api.infer;
export const check: Check = api.check;
