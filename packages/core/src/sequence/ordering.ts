import { checkInteger, checkOptions } from '../checks/checks.js';

/**
 * Negative if `a` comes before `b`, positive if after, 0 if they tie. The default compares by `<`,
 * so numbers sort as numbers, and puts `NaN` and then `undefined` last.
 */
export type Compare<T> = (a: T, b: T) => number;

/** The indices from `start` (default 0) up to but not including `end` (default `length`). */
export interface IndexRange {
  start?: number;
  end?: number;
}

export function defaultCompare<T>(a: T, b: T): number {
  return a < b ? -1 : b < a ? 1 : rank(a) - rank(b);
}

function rank(value: unknown): number {
  return value === undefined ? 2 : value !== value ? 1 : 0;
}

/** Checks a range against a sequence, and fills in its defaults. */
export function readRange(
  range: IndexRange | undefined,
  sequence: { readonly length: number },
): [start: number, end: number] {
  if (range === undefined) return [0, sequence.length];
  checkOptions(range, { start: 'number', end: 'number' });
  const { start = 0, end = sequence.length } = range;
  checkInteger('start a range at', start, 0, sequence.length);
  checkInteger('end a range at', end, start, sequence.length);
  return [start, end];
}
