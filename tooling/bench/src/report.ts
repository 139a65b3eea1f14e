import type { Mode } from './case.js';
import type { EverydayRow } from './everyday/measure.js';
import type { GrowthRow, MemoryRow, Ratio, SpeedRow } from './measure.js';
import { type SizeRow, TOLERANCE } from './sizes.js';
import type { Spread } from './statistics.js';

export interface Report {
  node: string;
  machine: string;
  everyday: EverydayRow[];
  speed: SpeedRow[];
  growth: GrowthRow[];
  memory: MemoryRow[];
  size: SizeRow[];
}

export const MODES: Mode[] = ['clean', 'mixed'];

/** Three significant digits, or a whole number. */
export const figure = (value: number): string =>
  Number.isInteger(value) || value >= 100 ? value.toFixed(0) : value.toFixed(value >= 10 ? 1 : 2);

export const rivalsOf = ({ rivals }: SpeedRow): string =>
  rivals.length > 1 ? `fastest of ${rivals.join(', ')}` : rivals[0];

export const flag = (text: string, met: boolean): string => (met ? text : `**${text} missed**`);

export function ratioCell(measured: Spread | undefined, target: number = 0): string {
  if (!measured) return '';
  const { ratio, low, high } = measured;
  return `${flag(figure(ratio), ratio >= target)} (${figure(low)}–${figure(high)})`;
}

function growthCell(factors: number[] | undefined, bound: number): string {
  if (!factors) return '';
  const [ours, theirs] = factors;
  return `${flag(figure(ours), ours <= Math.max(bound, theirs))} (${figure(theirs)})`;
}

export function table(heading: string[], rows: string[][]): string {
  if (rows.length === 0) return '';
  const widths = heading.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => row[column].length)),
  );
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  return [heading, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** Markdown tables, with columns for each report. The reports must be of the same cases. */
export function tables(reports: Report[]): Record<'speed' | 'growth' | 'memory' | 'size', string> {
  const [first] = reports;
  const columns = (kinds: string[]): string[] =>
    reports.flatMap(({ node }) => kinds.map((kind) => `Node ${parseInt(node)} ${kind}`));
  return {
    speed: table(
      ['Case', 'Rival', 'Target', 'Our ms', ...columns(MODES)],
      first.speed.map((row, i) => [
        row.title,
        rivalsOf(row),
        String(row.target ?? ''),
        figure((row.ratios.clean as Ratio).milliseconds),
        ...reports.flatMap(({ speed }) =>
          MODES.map((mode) => ratioCell(speed[i].ratios[mode], row.target)),
        ),
      ]),
    ),
    growth: table(
      ['Ten times the items of', 'Rival (in brackets)', ...columns(['time', 'memory'])],
      first.growth.map((row, i) => [
        row.title,
        row.rival,
        ...reports.flatMap(({ growth }) => [
          growthCell(growth[i].time, 15),
          growthCell(growth[i].memory, 12),
        ]),
      ]),
    ),
    memory: table(
      ['Case', 'Unit', 'At most', ...columns(MODES)],
      first.memory.map(({ title, unit, atMost }, i) => [
        title,
        unit,
        String(atMost ?? ''),
        ...reports.flatMap(({ memory }) =>
          MODES.map((mode) => memory[i].values[mode]).map((value) =>
            value === undefined ? '' : flag(figure(value), value <= (atMost ?? Infinity)),
          ),
        ),
      ]),
    ),
    size: table(
      ['Bytes alone, min + gzip', 'At most', 'esbuild', 'webpack', 'Rollup'],
      first.size.map(({ name, bytes, atMost }) => [
        name,
        String(atMost),
        flag(String(bytes.esbuild), bytes.esbuild <= atMost),
        ...[bytes.webpack, bytes.Rollup].map((each) =>
          flag(String(each), each <= bytes.esbuild * TOLERANCE),
        ),
      ]),
    ),
  };
}
