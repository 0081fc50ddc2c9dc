import { defineConfig } from "vite";
import { teachingGuide } from "./scripts/lib/guide.ts";

export default defineConfig({
  // Relative addresses let dist/ work from any sub-path.
  base: "./",
  plugins: [teachingGuide()],
  build: {
    target: "es2022",
    // The first browsers with light-dark(). For older ones it would be rewritten, and no longer inherit.
    cssTarget: ["chrome123", "firefox120", "safari17.5"],
    chunkSizeWarningLimit: 700,
    // scripts/lib/licences.ts adds the fonts and the Rust crates.
    license: { fileName: "licences.txt" },
  },
  worker: { format: "es" },
  server: { watch: { ignored: ["**/target/**"] } },
});
