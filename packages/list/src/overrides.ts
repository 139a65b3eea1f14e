// The long ways round, for a list whose subclass overrides a method that another is built on.

import { askOverride, type Compare, type IndexRange, Sequence, stampOf } from '@coll/core/kit';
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
  return new ByGet(list)['_binarySearch'](item, compare, range);
}

class ByGet<T> extends Sequence<T> {
  constructor(private readonly _list: ReadonlyList<T> & Sequence<T>) {
    super();
  }

  get length(): number {
    return this._list.length;
  }

  protected _item(index: number): T {
    return askOverride(this._list, 'get', this._list['_item'], index);
  }

  protected _stamp(): number {
    return stampOf(this._list);
  }
}
