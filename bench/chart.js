import { times } from './report.js';

const [WIDTH, ROW, TOP, LEFT, RIGHT] = [800, 26, 64, 340, 50];
const [LOWEST, HIGHEST] = [0.1, 100];

const xOf = (ratio) => {
  const share = Math.log(Math.min(Math.max(ratio, LOWEST), HIGHEST) / LOWEST) / Math.log(HIGHEST / LOWEST);
  return Math.round(LEFT + share * (WIDTH - LEFT - RIGHT));
};

const text = (x, y, anchor, content) => `<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;

function bar({ label, peer, lowest }, index) {
  const y = TOP + index * ROW;
  const [from, to] = [xOf(1), xOf(lowest)].sort((a, b) => a - b);
  return [
    text(LEFT - 12, y + 14, 'end', `${label} vs ${peer}`),
    `<rect x="${from}" y="${y}" width="${Math.max(to - from, 1)}" height="18" fill="${lowest >= 1 ? '#2b6cb0' : '#c05621'}"/>`,
    text(to + 6, y + 14, 'start', times(lowest)),
  ];
}

/** An SVG bar chart of speed-ups, on a logarithmic scale. */
export function drawChart(rows) {
  const bottom = TOP + rows.length * ROW;
  const grid = [0.1, 1, 10, 100].flatMap((ratio) => [
    `<path d="M${xOf(ratio)} ${TOP - 8}V${bottom}" stroke="${ratio === 1 ? '#555' : '#ddd'}"/>`,
    text(xOf(ratio), TOP - 14, 'middle', times(ratio)),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(16, 24, 'start', 'Speed of typekit relative to each peer (log scale; above 1× is faster)'),
    ...grid,
    ...rows.flatMap(bar),
    '</svg>\n',
  ].join('\n');
}
