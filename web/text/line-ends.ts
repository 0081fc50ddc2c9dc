// The editor and the core's ranges know only "\n". What goes back out has the file's own line ends.

const LINE_END = /\r\n?|\n/g;

export function normalise(text: string): string {
  return text.replace(LINE_END, "\n");
}

/** Gives `text` the line end that is commonest in `original`. */
export function withLineEndsOf(original: string, text: string): string {
  const ends = original.match(LINE_END) ?? [];
  const count = (end: string) => ends.filter((each) => each === end).length;
  const commonest = ["\n", "\r\n", "\r"].reduce((best, end) => (count(end) > count(best) ? end : best));
  return text.replaceAll("\n", commonest);
}
