import {
  checkFunction,
  type Compare,
  defaultCompare,
  type IndexRange,
  readRange,
} from '@coll/core/kit';

/** Checks the arguments of `binarySearch`, and fills in their defaults. */
export function readSearch<T>(
  list: { readonly length: number },
  compare: Compare<T> = defaultCompare,
  range?: IndexRange,
): { compare: Compare<T>; start: number; end: number } {
  checkFunction('a comparator', compare);
  if (range === undefined) return { compare, start: 0, end: list.length };
  const [start, end] = readRange(range, list);
  return { compare, start, end };
}
