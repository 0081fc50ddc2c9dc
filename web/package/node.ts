// The npm package in Node, where the wasm is a file.

import { readFile } from "node:fs/promises";
import wasm from "../pkg/farspec_bg.wasm?url";
import { inferWith } from "./api.ts";
import type { Infer } from "./types.ts";

export const infer: Infer = inferWith(() => readFile(new URL(wasm)));
