// A bar chart with no background, in colours that have a contrast of at least 4:1 on white and on near-black.

const [INK, ACCENT] = ['#757c85', '#2f7de1'];
const [WIDTH, LEFT, LONGEST, TOP, ROW] = [720, 230, 380, 34, 26];

/** `rates` is messages a second by library; those whose names start with `ours` are picked out. */
export function drawChart(title, rates, ours, show) {
  const bars = Object.entries(rates).sort(([, a], [, b]) => b - a);
  const height = TOP + ROW * bars.length;
  const summary = bars.map(([name, rate]) => `${name} ${show(rate)}`).join(', ');
  const rows = bars.map(([name, rate], index) => {
    const top = TOP + ROW * index;
    const length = Number(((LONGEST * rate) / bars[0][1]).toFixed(1));
    return `  <g${name.split(',')[0] === ours ? ` fill="${ACCENT}" font-weight="bold"` : ''}>
    <text x="${LEFT - 10}" y="${top + 14}" text-anchor="end">${name}</text>
    <rect x="${LEFT}" y="${top}" width="${length}" height="18"/>
    <text x="${Math.round(LEFT + length + 8)}" y="${top + 14}">${show(rate)}</text>
  </g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="system-ui, sans-serif" font-size="14" fill="${INK}">
  <title>${title}: ${summary}</title>
  <text y="17" font-weight="bold">${title}</text>
${rows.join('\n')}
</svg>
`;
}
