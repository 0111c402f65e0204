const [PANEL_WIDTH, PANEL_HEIGHT, LABEL_WIDTH, BAR_WIDTH] = [380, 104, 132, 180];

/** One panel of bars for each figure. The first row is ours. */
export function chartOf(rows) {
  const kits = Object.keys(rows);
  const figures = Object.keys(rows[kits[0]]);
  const panels = figures.map((figure, index) => {
    const largest = Math.max(...kits.map((kit) => rows[kit][figure])) || 1;
    const bars = kits.map((kit, row) => {
      const value = rows[kit][figure];
      const [y, width] = [14 + row * 22, Math.max(1, Math.round((value / largest) * BAR_WIDTH))];
      return `<text y="${y + 12}">${kit}</text><rect x="${LABEL_WIDTH}" y="${y}" width="${width}" height="16" fill="${row ? '#aab2bb' : '#1f5c4a'}"/><text x="${LABEL_WIDTH + width + 6}" y="${y + 12}">${value.toLocaleString('en')}</text>`;
    });
    return `<g transform="translate(${16 + (index % 2) * PANEL_WIDTH} ${26 + Math.floor(index / 2) * PANEL_HEIGHT})"><text font-weight="700">${figure}</text>${bars.join('')}</g>`;
  });
  const [width, height] = [2 * PANEL_WIDTH + 16, Math.ceil(figures.length / 2) * PANEL_HEIGHT + 16];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">
<title>ICM Elements beside its peers. Shorter is better.</title><rect width="100%" height="100%" fill="#fff"/>
${panels.join('\n')}
</svg>
`;
}
