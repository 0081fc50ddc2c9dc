// A Vite plug-in that puts the guide for teachers into the site, where its relative share links work.

import { readFile } from "node:fs/promises";
import { marked } from "marked";
import type { Plugin } from "vite";

const STYLE = `
  body { max-width: 46em; margin: 2em auto; padding: 0 1em; font: 16px / 1.6 system-ui, sans-serif; }
  table { border-collapse: collapse; }
  th, td { padding: 0.3em 1em 0.3em 0; border-bottom: 1px solid #8885; text-align: left; vertical-align: top; }
  li { margin: 0.5em 0; }`;

export function teachingGuide(): Plugin {
  return {
    name: "teaching-guide",
    async generateBundle() {
      const text = await readFile(new URL("../../docs/teaching.md", import.meta.url), "utf8");
      const source = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Teaching with farspec</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<main>${await marked(text)}</main>
</html>
`;
      this.emitFile({ type: "asset", fileName: "teaching.html", source });
    },
  };
}
