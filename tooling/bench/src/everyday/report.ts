import { geometricMean, median } from '../harness/statistics.js';
import type { EverydayRow } from '../measure.js';
import { figure, flag, ratioCell, table } from '../report.js';
import { FLOOR } from './rows.js';

const MEAN_TARGET = 0.55;
const WORST_COUNT = 10;

export const meanOf = (rows: EverydayRow[]): number =>
  geometricMean(rows.map(({ ratio }) => ratio));

/** A few rows in which the rival is slow for reasons of its own lift the mean, but not this. */
export const medianOf = (rows: EverydayRow[]): number => median(rows.map(({ ratio }) => ratio));

export const worstOf = <R extends EverydayRow>(rows: R[]): R[] =>
  rows.toSorted((a, b) => a.ratio - b.ratio).slice(0, WORST_COUNT);

function rowTable(rows: EverydayRow[]): string {
  return table(
    ['Class', 'Operation', 'Rival', 'Target', 'Our µs', 'Ratio'],
    rows.map((row) => [
      row.subject,
      row.operation,
      row.rival,
      String(row.target),
      figure(row.microseconds),
      ratioCell(row, row.target),
    ]),
  );
}

/** Every row, then the worst of them, then the mean and the median. */
export function everydayTables(rows: EverydayRow[]): string[] {
  if (rows.length === 0) return [];
  const mean = meanOf(rows);
  const missed = rows.filter(({ ratio, target }) => ratio < target).length;
  const underFloor = rows.filter(({ ratio }) => ratio < FLOOR).length;
  return [
    rowTable(rows),
    ...(rows.length > WORST_COUNT ? ['The worst rows:', rowTable(worstOf(rows))] : []),
    `Geometric mean of ${rows.length} everyday rows: ${flag(figure(mean), mean >= MEAN_TARGET)} ` +
      `(target ${MEAN_TARGET}). Median: ${figure(medianOf(rows))}. Under their target: ${missed}. Under ${FLOOR}: ${underFloor}.`,
  ];
}
