// The page's entry.

import { Engine } from "./engine/engine.ts";
import { Page } from "./page/page.ts";
import wasm from "./pkg/farspec_bg.wasm?url";

const startWorker = () => new Worker(new URL("./engine/worker.ts", import.meta.url), { type: "module" });

Page.open(document.getElementById("playground") as HTMLElement, new Engine({ startWorker, wasm }));
