import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let dist/ work from any sub-path.
  base: "./",
  build: { target: "es2022" },
  worker: { format: "es" },
  server: { watch: { ignored: ["**/target/**"] } },
});
