// The long ways round, for a list whose subclass overrides a method that another is built on.

import { askOverride, type Compare, type IndexRange, type Sequence, stampOf } from '@coll/core/kit';
import type { ReadonlyList } from './list-types.js';

/** Whether a class above `own` has a `capacity` or `reserve`, which the first items must then go through. */
export function overridesGrowth(list: object, own: object): boolean {
  for (let layer = list; layer !== own; layer = Object.getPrototypeOf(layer)) {
    if (Object.hasOwn(layer, 'capacity') || Object.hasOwn(layer, 'reserve')) return true;
  }
  return false;
}

/** `binarySearch` over what a list's `get` gives. */
export function searchByGet<T>(
  list: ReadonlyList<T> & Sequence<T>,
  item: T,
  compare: Compare<T> | undefined,
  range: IndexRange | undefined,
): number {
  // The list's own search, run on a stand-in that reads its items the long way.
  const byGet = {
    __proto__: Object.getPrototypeOf(list),
    get length(): number {
      return list.length;
    },
    _item: (index: number): T => askOverride(list, 'get', list['_item'], index),
    _stamp: (): number => stampOf(list),
  };
  return list['_binarySearch'].call(byGet, item, compare, range);
}
