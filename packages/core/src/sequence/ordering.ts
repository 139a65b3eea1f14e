import { checkInteger, checkOptions } from '../checks/checks.js';
import { describe } from '../checks/describe.js';

/**
 * Negative if `a` comes before `b`, positive if after, 0 if they tie. The default compares by `<`,
 * so numbers sort as numbers, and puts `NaN` and then `undefined` last.
 */
export type Compare<T> = (a: T, b: T) => number;

/** The indices from `start` (default 0) up to but not including `end` (default `length`). */
export interface IndexRange {
  start?: number | undefined;
  end?: number | undefined;
}

export function defaultCompare<T>(a: T, b: T): number {
  return a < b ? -1 : b < a ? 1 : rank(a) - rank(b);
}

function rank(value: unknown): number {
  return value === undefined ? 2 : value !== value ? 1 : 0;
}

/**
 * For two keys that `compare` gives `NaN` for, which counts as a tie. That is right for two infinities.
 * It throws if one of the two has no place in the order, as `'n/a'` has none under `a - b`. That shows
 * when it also gives `NaN` against a key that its partner differs from, or is of another type.
 * @param others A few of the keys that the two are sorted among.
 */
export function checkTie<K>(compare: Compare<K>, a: K, b: K, others: readonly K[]): void {
  for (const other of [a, b, ...others]) {
    const first = compare(a, other);
    const second = compare(b, other);
    if ((first !== first) !== (second !== second) && (first || second || typeof a !== typeof b)) {
      throw unorderedError(describe(first !== first ? a : b));
    }
  }
}

export function unorderedError(key: string): TypeError {
  return new TypeError(`Cannot sort by ${key}: expected a key that compare can order`);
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
