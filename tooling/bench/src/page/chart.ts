import { medianOf } from '../everyday/report.js';
import { figure, type Report } from '../report.js';
import { wholeJobsIn, worseOf } from './whole-jobs.js';

const [WIDTH, TOP, ROW, LEFT, RIGHT] = [900, 84, 22, 400, 860];
const TICKS = [0.125, 0.25, 0.5, 1, 2, 4, 8, 16, 32, 64];
const [FASTER, SLOWER] = ['#1f6fb2', '#c2491d'];

interface Line {
  label: string;
  ratio: number;
}

/** A ratio's place on the logarithmic axis. */
function x(ratio: number): number {
  const [min, max] = [TICKS[0], TICKS[TICKS.length - 1]];
  const share = Math.log(Math.min(Math.max(ratio, min), max) / min) / Math.log(max / min);
  return Math.round(LEFT + share * (RIGHT - LEFT));
}

function text(left: number, top: number, content: string, style: string = ''): string {
  return `<text x="${left}" y="${top}" ${style}>${content.replace(/[<&]/g, (c) => `&#${c.charCodeAt(0)};`)}</text>`;
}

function draw({ label, ratio }: Line, index: number): string[] {
  const middle = TOP + (index + 0.5) * ROW;
  return [
    text(LEFT - 12, middle + 4, label, 'text-anchor="end"'),
    `<path d="M${x(1)} ${middle}H${x(ratio)}" stroke="${ratio < 1 ? SLOWER : FASTER}" stroke-width="12"/>`,
    text(x(Math.max(ratio, 1)) + 6, middle + 4, figure(ratio), 'font-size="11"'),
  ];
}

/** An SVG with a bar for each whole job, from 1 to its lowest ratio in any report. */
export function chart(reports: Report[]): string {
  const lowest = (read: (report: Report) => number): number => Math.min(...reports.map(read));
  const lines: Line[] = [
    ...wholeJobsIn(reports[0]).map(({ job, index }) => ({
      label: job,
      ratio: lowest(({ speed }) => worseOf(speed[index])),
    })),
    {
      label: 'Everyday methods, at their median',
      ratio: lowest(({ everyday }) => medianOf(everyday)),
    },
  ];
  const bottom = TOP + lines.length * ROW;
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${x(tick)} ${TOP - 4}V${bottom}" stroke="${tick === 1 ? '#555' : '#e3e3e3'}"/>`,
    text(
      x(tick),
      TOP - 10,
      tick < 1 ? `1/${1 / tick}` : `${tick}×`,
      'text-anchor="middle" fill="#555"',
    ),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" font-family="Arial, Helvetica, sans-serif" font-size="12" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      20,
      26,
      'How many times faster coll is than what you would use instead',
      'font-size="16" font-weight="bold"',
    ),
    text(
      20,
      46,
      'Blue is faster and orange is slower. Each job is shown at its lowest ratio: on any Node, clean or mixed.',
      'fill="#555"',
    ),
    ...grid,
    ...lines.flatMap(draw),
    '</svg>\n',
  ].join('\n');
}
