// The long ways round, for a list whose subclass overrides a method that another is built on.

import { askOverride, type Compare, type IndexRange, type Sequence } from '@coll/core/kit';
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
  const byGet = readBy(list, (index) => askOverride(list, 'get', list['_item'], index));
  return byGet['_binarySearch'](item, compare, range);
}

/** A stand-in for a list, on which its iterators and its binary search take each item from `read`. */
export function readBy<T>(list: Sequence<T>, read: (index: number) => T): Sequence<T> {
  return {
    __proto__: Object.getPrototypeOf(list),
    get length(): number {
      return list.length;
    },
    _item: read,
    _stamp: () => list['_stamp'](),
  } as unknown as Sequence<T>;
}
