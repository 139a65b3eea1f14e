import type { Mode } from './case.js';
import type { Spread } from './harness/statistics.js';
import type { HitRow } from './hit-ratios.js';
import type { ImportRow } from './imports.js';
import type { EverydayRow, GrowthRow, MemoryRow, Ratio, SpeedRow } from './measure.js';
import type { SizeRow } from './sizes.js';

export interface Report {
  node: string;
  machine: string;
  rounds: number;
  everyday: EverydayRow[];
  speed: SpeedRow[];
  growth: GrowthRow[];
  memory: MemoryRow[];
  size: SizeRow[];
  imports: ImportRow[];
  hits: HitRow[];
}

export const MODES: Mode[] = ['clean', 'mixed'];

/** Three significant digits, or a whole number. */
export const figure = (value: number): string =>
  Number.isInteger(value) || value >= 100 ? value.toFixed(0) : value.toFixed(value >= 10 ? 1 : 2);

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

/** Ten times the items may take so many times the time, and the memory of a list that doubles. */
const GROWTH_BOUNDS = { time: 15, memory: 16.5 };

/** The tables that a run prints, with each figure beside its target. */
export function tables({ speed, growth, memory, size, imports }: Report): string[] {
  return [
    table(
      ['Case', 'Rival', 'Target', 'Our ms', ...MODES],
      speed.map(({ title, rivals, target, ratios }) => [
        title,
        rivals.length > 1 ? `fastest of ${rivals.join(', ')}` : rivals[0],
        String(target ?? ''),
        figure((ratios.clean as Ratio).milliseconds),
        ...MODES.map((mode) => ratioCell(ratios[mode], target)),
      ]),
    ),
    table(
      ['Ten times the items of', 'Rival (in brackets)', 'Time', 'Memory'],
      growth.map((row) => [
        row.title,
        row.rival,
        growthCell(row.time, row.growsAtMost ?? GROWTH_BOUNDS.time),
        growthCell(row.memory, GROWTH_BOUNDS.memory),
      ]),
    ),
    table(
      ['Case', 'Unit', 'At most', ...MODES],
      memory.map(({ title, unit, atMost, values }) => [
        title,
        unit,
        String(atMost ?? ''),
        ...MODES.map((mode) => values[mode]).map((value) =>
          value === undefined ? '' : flag(figure(value), value <= (atMost ?? Infinity)),
        ),
      ]),
    ),
    table(
      ['Bundled alone, min + gzip', 'At most', 'Bytes'],
      size.map(({ name, bytes, atMost }) => [name, `${atMost}`, flag(`${bytes}`, bytes <= atMost)]),
    ),
    table(
      ['Cold import', 'At most', "Times lru-cache's", 'ms'],
      imports.map(({ name, atMost, times, milliseconds }) => [
        name,
        String(atMost),
        flag(figure(times), times <= atMost),
        figure(milliseconds),
      ]),
    ),
  ];
}
