import { meanRatio, type Result } from "./report.ts";

const [LABEL, BARS, ROW] = [130, 460, 26];

/** A bar chart of each contender's script time against the first one's, as SVG. */
export function chart(results: Result[]): string {
  const bars = results
    .map((result) => ({ ...result, ratio: meanRatio(result, results, "script") }))
    .sort((a, b) => a.ratio - b.ratio);
  const scale = BARS / bars.at(-1)!.ratio;
  const rows = bars.map(({ id, name, ratio }, index) => {
    const [y, width] = [44 + index * ROW, Math.round(ratio * scale)];
    return `<text x="${LABEL - 8}" y="${y + 14}" text-anchor="end">${name}</text>
<rect x="${LABEL}" y="${y}" width="${width}" height="19" rx="3" fill="${id.startsWith("oriel") ? "#2557d6" : "#b4bac6"}"/>
<text x="${LABEL + width + 6}" y="${y + 14}">${ratio.toFixed(2)}</text>`;
  });
  const [width, height] = [LABEL + BARS + 60, 54 + bars.length * ROW];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="13" fill="#1c2230">
<rect width="${width}" height="${height}" fill="#fff"/>
<text x="12" y="25" font-weight="bold">Script time against hand-written DOM: geometric mean of nine operations, lower is better</text>
${rows.join("\n")}
</svg>
`;
}
