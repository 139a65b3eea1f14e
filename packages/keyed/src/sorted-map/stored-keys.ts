// What a sorted map does with keys, and the other sorted classes do not.

import { type Compare, copyIfDate, type SortKind } from '@coll/core/kit';

/** The key to hand out for a stored one. A date is a new one each time, so no change reaches ours. */
export function keyToGive<K>(stored: K, kind: SortKind | undefined): K {
  if (kind === 'date') return new Date(stored as number) as K;
  // As from a Map, -0 comes back as 0. A comparator may tell them apart, and then there is no kind.
  if (kind === 'number') return ((stored as number) + 0) as K;
  return copyIfDate(stored);
}

/** Under `a - b`, `undefined` ties with every key. In a map it would then replace or delete another's value. */
export function checkDefined<K>(key: K, compare: Compare<K> | undefined): void {
  if (key !== undefined || !Number.isNaN(compare?.(key, key))) return;
  throw new TypeError('Cannot sort by undefined: expected a key that compare can order');
}
