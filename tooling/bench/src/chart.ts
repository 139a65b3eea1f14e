import { figure, MODES, type Report } from './report.js';

const [WIDTH, TOP, ROW, LEFT, RIGHT] = [980, 84, 30, 500, 940];
const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16, 32, 64, 128];
const COLOURS = { clean: '#1f6fb2', mixed: '#8ec1e8' };
const LOSS_COLOURS = { clean: '#c2491d', mixed: '#f2b191' };

/** A ratio's place on the logarithmic axis. */
function x(ratio: number): number {
  const [min, max] = [TICKS[0], TICKS[TICKS.length - 1]];
  const share = Math.log(Math.min(Math.max(ratio, min), max) / min) / Math.log(max / min);
  return Math.round(LEFT + share * (RIGHT - LEFT));
}

function text(left: number, top: number, content: string, style: string = ''): string {
  return `<text x="${left}" y="${top}" ${style}>${content.replace(/[<&]/g, (c) => `&#${c.charCodeAt(0)};`)}</text>`;
}

/** An SVG with a pair of bars for each row that has a target, from 1 to its ratio. */
export function chart({ speed, node }: Report): string {
  const rows = speed.filter(({ target }) => target !== undefined);
  const bottom = TOP + rows.length * ROW;
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${x(tick)} ${TOP - 4}V${bottom}" stroke="${tick === 1 ? '#555' : '#e3e3e3'}"/>`,
    text(x(tick), TOP - 10, `${tick}×`, 'text-anchor="middle" fill="#555"'),
  ]);
  const bars = rows.flatMap(({ title, rivals, target = 1, ratios }, i) => {
    const top = TOP + i * ROW;
    const rival = rivals.length > 1 ? `best of ${rivals.length}` : rivals[0];
    const pair = MODES.flatMap((mode, m) => {
      const ratio = ratios[mode]?.ratio;
      if (ratio === undefined) return [];
      const colour = (ratio < 1 ? LOSS_COLOURS : COLOURS)[mode];
      return [
        `<path d="M${x(1)} ${top + 9 + m * 11}H${x(ratio)}" stroke="${colour}" stroke-width="10"/>`,
        text(x(Math.max(ratio, target, 1)) + 6, top + 13 + m * 11, figure(ratio), 'font-size="10"'),
      ];
    });
    return [
      text(LEFT - 12, top + 19, `${title}, to ${rival}`, 'text-anchor="end"'),
      ...pair,
      `<path d="M${x(target)} ${top + 2}v25" stroke="#000" stroke-width="2"/>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" font-family="Arial, Helvetica, sans-serif" font-size="12" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      20,
      26,
      `The rival’s time over coll’s, on Node ${node}`,
      'font-size="16" font-weight="bold"',
    ),
    text(
      20,
      46,
      'Blue is faster than the rival, and orange is slower. The dark bar is clean, the light bar mixed, and the black mark is the target.',
      'fill="#555"',
    ),
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
