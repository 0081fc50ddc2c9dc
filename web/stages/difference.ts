// Which words of a clause a tidy pass changed. It compares text only, for display.

const WORD = /[\p{L}\p{N}_$\\]+|[<>=!]=+>?|&&|\|\||\s+|./gu;

export interface Piece {
  text: string;
  changed: boolean;
}

/** Marks the words that the most similar of `others` lacks, or the whole clause if none is of its kind. */
export function changedPieces(clause: string, others: string[]): Piece[] {
  const keyword = clause.slice(0, clause.indexOf(" ") + 1);
  const candidates = others
    .filter((other) => other.startsWith(keyword))
    .map((other) => compare(clause, other));
  const [closest] = candidates.sort((a, b) => changedLength(a) - changedLength(b));
  return closest ?? [{ text: clause, changed: true }];
}

function changedLength(pieces: Piece[]): number {
  return pieces.reduce((sum, { text, changed }) => sum + (changed ? text.length : 0), 0);
}

/** Cuts a clause into runs of words that `other` has too, and runs that it has not. */
function compare(clause: string, other: string): Piece[] {
  const unused: string[] = other.match(WORD) ?? [];
  const pieces: Piece[] = [];
  for (const word of clause.match(WORD) ?? []) {
    const last = pieces.at(-1);
    const index = unused.indexOf(word);
    if (index >= 0) unused.splice(index, 1);
    const changed = word.trim() === "" ? Boolean(last?.changed) : index < 0;
    if (last?.changed === changed) last.text += word;
    else pieces.push({ text: word, changed });
  }
  // A space belongs to a changed run only inside it.
  return pieces.flatMap(({ text, changed }) =>
    changed && text.endsWith(" ")
      ? [
          { text: text.trimEnd(), changed },
          { text: " ", changed: false },
        ]
      : [{ text, changed }],
  );
}
