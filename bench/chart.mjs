/** Draws docs/performance.svg: a bar for the speed and a bar for the memory of each class. */

/** Sizes in pixels. */
const [LABELS, PANEL, GAP, ROW, TOP] = [180, 240, 50, 28, 52];

/** Bars for one ratio, with a line where the best peer stands. */
function panel(rows, field, title, left, isWin) {
  const scale = PANEL / Math.max(1, ...rows.map((row) => row[field]));
  const bars = rows.map((row, i) => {
    const [y, width] = [TOP + i * ROW, Math.round(row[field] * scale)];
    return `<rect x="${left}" y="${y}" width="${width}" height="${ROW - 8}" fill="${isWin(row[field]) ? '#7db4e6' : '#f0b27a'}"/>
<text x="${left + 6}" y="${y + 15}">${row[field].toFixed(2)}×</text>`;
  });
  const peer = Math.round(left + scale);
  return `<text x="${left}" y="20" font-weight="bold">${title}</text>
${bars.join('\n')}
<line x1="${peer}" x2="${peer}" y1="${TOP - 6}" y2="${TOP + rows.length * ROW}" stroke="#333" stroke-dasharray="4 3"/>
<text x="${peer}" y="${TOP - 10}" text-anchor="middle" font-size="11">best peer</text>`;
}

export function drawChart(rows) {
  const [width, height] = [LABELS + 2 * (PANEL + GAP), TOP + rows.length * ROW + 10];
  const labels = rows.map(
    ({ name }, i) => `<text x="${LABELS - 10}" y="${TOP + i * ROW + 15}" text-anchor="end">${name}</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="white"/>
${labels.join('\n')}
${panel(rows, 'speed', 'Speed (more is better)', LABELS, (ratio) => ratio >= 1)}
${panel(rows, 'memory', 'Memory (less is better)', LABELS + PANEL + GAP, (ratio) => ratio <= 1)}
</svg>
`;
}
