// Tables and bar charts for docs/benchmarks.md.
export const table = (head, rows) =>
  [head, head.map((_, index) => (index ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');

export const whole = (value) => Math.round(value).toLocaleString('en');
export const percent = (share) => `${(100 * share).toFixed(1)}%`;
export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

const ROW = 22;
const [LABELS, BARS, VALUES] = [230, 400, 90];
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Each panel has a title, a way to write its values, and bars of `[label, value, isOurs]`. Its scale starts at 0. */
export function chart(panels) {
  let y = 0;
  const parts = panels.flatMap(({ title, format, bars }) => {
    const longest = Math.max(...bars.map(([, value]) => value));
    const heading = `<text x="12" y="${(y += 1.5 * ROW)}" font-weight="bold">${escaped(title)}</text>`;
    const rows = bars.map(([label, value, isOurs = label.startsWith('automemo')]) => {
      const width = Math.round((BARS * value) / longest);
      y += ROW;
      return (
        `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${escaped(label)}</text>` +
        `<rect x="${LABELS}" y="${y - 13}" width="${width}" height="16" rx="3" fill="${isOurs ? '#6d4fc2' : '#b9bcc6'}"/>` +
        `<text x="${LABELS + width + 6}" y="${y}">${format(value)}</text>`
      );
    });
    return [heading, ...rows];
  });
  const size = `width="${LABELS + BARS + VALUES}" height="${y + ROW}"`;
  const open = `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="system-ui, sans-serif" font-size="13" fill="#222">`;
  return [open, `<rect ${size} rx="8" fill="#fff"/>`, ...parts, '</svg>\n'].join('\n');
}
