// The mistakes with a comparator that would misorder a collection for good, and in silence. Whatever
// else a comparator does is its own business: it may give a bigint, or `undefined` for a tie. `NaN` is
// for `checkTie` to judge. Each check may call it again, so a caller looks for changes afterwards.

import { checkAnswer } from '../checks/answers.js';
import { type Compare, unorderedError } from '../sequence/ordering.js';
import { isDate } from './sort-keys.js';

/**
 * Returns `order`, which is what `compare(a, b)` gave, unless it shows an async comparator, or `a > b`.
 * The caller makes that call itself, so that the engine can inline the comparator there.
 */
export function checkOrder<K>(order: number, compare: Compare<K>, a: K, b: K): number {
  if (typeof order === 'boolean') checkBoolean(order, compare(b, a));
  return checkAnswer(order);
}

/** Throws for a `NaN` or an invalid date, unless the comparator has a place for it. */
export function checkComparable<K>(key: K, compare: Compare<K>): void {
  if (key !== key || (isDate(key) && Number.isNaN(key.getTime()))) checkPlaced(key, compare);
}

/** One boolean does no harm: `a < b ? -1 : a > b` gives `true` for 1, and `false` both ways for 0. */
function checkBoolean(order: boolean, swapped: unknown): void {
  if (typeof swapped !== 'boolean' || !(order || swapped)) return;
  throw new TypeError(
    'Cannot order by a boolean: expected compare to return a number, such as a - b',
  );
}

function checkPlaced<K>(key: K, compare: Compare<K>): void {
  if (Number.isNaN(compare(key, key)))
    throw unorderedError(key === key ? 'an invalid date' : 'NaN');
}
