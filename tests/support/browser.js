// What every browser test needs: Chromium, and a plain static server on loopback.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";
import { CHROMIUM_FLAGS, findChromium } from "../../scripts/lib/chromium.ts";
import { root } from "../../scripts/lib/shell.ts";

/** The built site. */
export const dist = join(root, "dist");

const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".java": "text/plain; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export function launch() {
  return chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
}

/**
 * Serves a folder below the path `base`, on a port of its own, with `headers` on every answer.
 * `pages` maps paths below `base` to texts that are served in place of files.
 * Returns its `url`, the paths that were asked for as `requests`, and `close`.
 */
export async function serve(folder, { base = "/", headers = {}, pages = {} } = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    requests.push(pathname);
    const name = pathname.slice(base.length).replace(/(^|\/)$/, "$1index.html");
    const body = pathname.startsWith(base) ? (pages[name] ?? (await read(folder, name))) : undefined;
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    response.writeHead(body === undefined ? 404 : 200, { "content-type": type, ...headers }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}${base}`, requests, close };
}

async function read(folder, name) {
  return folder && readFile(join(folder, name)).catch(() => undefined);
}
