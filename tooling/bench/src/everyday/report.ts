import { figure, flag, ratioCell, table } from '../report.js';
import { geometricMean } from '../statistics.js';
import { type EverydayRow, FLOOR } from './measure.js';

const MEAN_TARGET = 0.55;
const WORST_COUNT = 10;

export const meanOf = (rows: EverydayRow[]): number =>
  geometricMean(rows.map(({ ratio }) => ratio));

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

/** Every row, then the worst of them, then the mean. */
export function everydayTables(rows: EverydayRow[]): string[] {
  if (rows.length === 0) return [];
  const mean = meanOf(rows);
  const missed = rows.filter(({ ratio, target }) => ratio < target).length;
  const underFloor = rows.filter(({ ratio }) => ratio < FLOOR).length;
  return [
    rowTable(rows),
    ...(rows.length > WORST_COUNT ? ['The worst rows:', rowTable(worstOf(rows))] : []),
    `Geometric mean of ${rows.length} everyday rows: ${flag(figure(mean), mean >= MEAN_TARGET)} ` +
      `(target ${MEAN_TARGET}). Under their target: ${missed}. Under ${FLOOR}: ${underFloor}.`,
  ];
}
