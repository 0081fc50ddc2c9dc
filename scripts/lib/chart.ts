// A chart of percentages, as SVG.

export interface Bars {
  name: string;
  /** One for each series; undefined where it has no figure. */
  values: (number | undefined)[];
}

const COLOURS = ["#0072b2", "#999999"];
const [LEFT, SCALE, BAR, GAP, TOP] = [140, 4.2, 18, 14, 40];

export function barChart(series: string[], groups: Bars[]): string {
  const step = series.length * BAR + GAP;
  const bar = (x: number, y: number, width: number, index: number) =>
    `<rect x="${x}" y="${y}" width="${width.toFixed(1)}" height="${BAR - 3}" fill="${COLOURS[index]}"/>`;
  const text = (x: number, y: number, words: string, anchor = "start") =>
    `<text x="${x.toFixed(1)}" y="${y + 12}" text-anchor="${anchor}">${words}</text>`;
  const legend = series.map(
    (name, index) => bar(LEFT + 110 * index, 10, 15, index) + text(LEFT + 110 * index + 21, 10, name),
  );
  const rows = groups.flatMap(({ name, values }, row) => [
    text(LEFT - 10, TOP + row * step + BAR / 2, name, "end"),
    ...values.map((value, index) => {
      const [y, width] = [TOP + row * step + index * BAR, (value ?? 0) * SCALE];
      return (
        bar(LEFT, y, width, index) +
        text(LEFT + width + 6, y, value === undefined ? "not measured" : `${value}%`)
      );
    }),
  ]);
  const size = `width="${LEFT + 100 * SCALE + 60}" height="${TOP + groups.length * step}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" font-family="sans-serif" font-size="13" fill="#222">`,
    `<title>${series.join(" beside ")}, in percent of methods</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...legend,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
