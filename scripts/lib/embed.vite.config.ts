// The second half of dist/: the widget and the entries of the npm package. Unlike the page's,
// these files have fixed names, carry their worker inside, and may be bundled again.

import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import page from "../../vite.config.ts";

/** A path relative to web/embed/. */
const path = (relative: string) => fileURLToPath(new URL(`../../web/embed/${relative}`, import.meta.url));

export default defineConfig({
  root: path("."),
  base: "./",
  worker: { format: "iife" },
  build: {
    ...page.build,
    outDir: path("../../dist"),
    emptyOutDir: false,
    license: false,
    modulePreload: false,
    rolldownOptions: {
      input: {
        frame: path("embed.html"),
        embed: path("embed.ts"),
        element: path("element.ts"),
        browser: path("../package/browser.ts"),
        node: path("../package/node.ts"),
      },
      external: [/^node:/],
      preserveEntrySignatures: "allow-extension",
      output: { entryFileNames: ({ name }) => (name === "frame" ? "assets/[name]-[hash].js" : "[name].js") },
    },
  },
});
