// Reads a table of layers from the architecture page.

import { marked, type Tokens } from "marked";

const IMPORTS_COLUMN = "Builds on";

/** For each module, the modules that its row says it builds on. */
export type Layers = Map<string, string[]>;

/**
 * Reads the tables whose first column has this title and that have a "Builds on" column. In both columns
 * the names are those in backticks, and a row may be for several modules.
 */
export function readLayers(page: string, title: string): { layers: Layers; repeated: string[] } {
  const tables = marked.lexer(page).filter((token): token is Tokens.Table => token.type === "table");
  const entries = tables.flatMap(({ header, rows }) => {
    const column = header.findIndex((cell) => cell.text === IMPORTS_COLUMN);
    if (header[0]?.text !== title || column < 0) return [];
    return rows.flatMap((row) => namesIn(row[0]).map((name) => [name, namesIn(row[column])] as const));
  });
  const names = entries.map(([name]) => name);
  return { layers: new Map(entries), repeated: names.filter((name, at) => names.indexOf(name) < at) };
}

function namesIn(cell: Tokens.TableCell | undefined): string[] {
  return [...(cell?.text ?? "").matchAll(/`([^`]+?)\/?`/g)].map(([, name = ""]) => name);
}
