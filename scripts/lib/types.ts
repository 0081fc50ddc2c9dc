// The TypeScript types of the report and the explanation, made from the Rust ones.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { output, root } from "./shell.ts";

export function generateTypes(): void {
  const text = output(["cargo", "run", "--quiet", "--features", "typescript", "--example", "typescript"]);
  const folder = join(root, "web/pkg");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "types.d.ts"), `${text}\n`);
}
