// The HTML that puts an example into another page.

import { encode } from "../share/link.ts";
import type { State } from "../share/state.ts";
import { type Look, lookAttributes, stateAttributes } from "./settings.ts";

/** For a page that may run scripts. `site` is the address of the playground. */
export function scriptSnippet(state: State, look: Look, site: string): string {
  const script = tag("script", { type: "module", src: new URL("embed.js", site).href });
  const element = tag("farspec-playground", { ...stateAttributes(state), ...lookAttributes(look) });
  // Markdown ends a block of HTML at an empty line, and would read the rest of the code as prose.
  const code = escapeText(state.source.trimEnd()).replace(/\n(?=[ \t]*\n)/g, "&#10;");
  return `${script}</script>\n${element}\n<pre>\n${code}</pre>\n</farspec-playground>`;
}

/** For a platform that allows frames but no scripts. */
export async function iframeSnippet(state: State, look: Look, site: string): Promise<string> {
  const address = new URL("embed.html", site);
  address.search = new URLSearchParams(lookAttributes(look)).toString();
  address.hash = await encode(state);
  const size = { width: "100%", height: look.panes.includes("steps") ? "900" : "420" };
  const behaviour = { loading: "lazy", allow: "clipboard-write", style: "border: 0" };
  return `${tag("iframe", { src: address.href, title: "farspec example", ...size, ...behaviour })}</iframe>`;
}

function tag(name: string, attributes: Record<string, string>): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value ? `${key}="${escapeText(value).replaceAll('"', "&quot;")}"` : key,
  );
  return `<${[name, ...written].join(" ")}>`;
}

function escapeText(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}
