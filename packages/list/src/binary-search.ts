import {
  checkFunction,
  type Compare,
  defaultCompare,
  type IndexRange,
  readRange,
} from '@coll/core/kit';
import type { ReadonlyList } from './list-types.js';

/** Finds the first match. `check` runs after each comparison, and throws if it changed the list. */
export function binarySearch<T>(
  list: ReadonlyList<T>,
  check: () => void,
  item: T,
  compare: Compare<T> = defaultCompare,
  range?: IndexRange,
): number {
  checkFunction('a comparator', compare);
  let [low, high] = readRange(range, list);
  let found = false;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const order = compare(list.get(middle), item);
    check();
    if (order < 0) {
      low = middle + 1;
    } else {
      high = middle;
      found = order === 0;
    }
  }
  // The same as `~low`, also for a typed list with more than 2^31 items.
  return found ? low : -low - 1;
}
