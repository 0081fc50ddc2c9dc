import { defineConfig } from "vite";
import { teachingGuide } from "./web/page/guide.ts";

export default defineConfig({
  // Relative addresses let dist/ work from any sub-path.
  base: "./",
  plugins: [teachingGuide()],
  build: { target: "es2022" },
  worker: { format: "es" },
  server: { watch: { ignored: ["**/target/**"] } },
});
