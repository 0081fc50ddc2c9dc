// The entry of embed.html, the iframe form. The fragment is a share link's, and the query gives the look.

import { decode, LinkError } from "../share/link.ts";
import { fill, h } from "../ui/dom.ts";
import "./element.ts";
import { LOOK_ATTRIBUTES, readSettings, stateAttributes } from "./settings.ts";

const query = new URLSearchParams(location.search);

async function example(): Promise<HTMLElement> {
  const state = await decode(location.hash);
  if (!state)
    throw new LinkError('This address holds no example. The playground\'s "Embed" button makes one.');
  const look = Object.fromEntries(LOOK_ATTRIBUTES.map((name) => [name, query.get(name)]));
  const attributes = { ...stateAttributes(state), ...look, playground: "index.html" };
  return h("farspec-playground", attributes, h("pre", {}, state.source));
}

async function show(): Promise<void> {
  fill(document.body, await example().catch(({ message }: Error) => h("p", { role: "alert" }, message)));
}

const { theme } = readSettings((name) => query.get(name));
if (theme !== "auto") document.documentElement.style.colorScheme = theme;
addEventListener("hashchange", show);
show();
