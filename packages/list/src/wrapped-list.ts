// What a `Collection` needs of the list that it wraps, which may be any `MutableList`.

import { checkOptions, describe } from '@coll/core/kit';
import { BaseList } from './base-list.js';
import type { EqualityOptions, MutableList } from './list-types.js';

export function readWrapped<T>(options: { over: MutableList<T> }): MutableList<T> {
  checkOptions(options, { over: 'object!' });
  const { over } = options;
  if (typeof over.insertRange !== 'function' || typeof over.binarySearch !== 'function') {
    throw new TypeError(
      `Cannot use ${describe(over)} as option "over": expected a MutableList, such as listOver(array)`,
    );
  }
  return over;
}

/** The `equals` that a list of ours searches by, through any wrappers. */
export function equalsOf<T>(list: MutableList<T>): EqualityOptions<T>['equals'] {
  const ours = list as { _journal?: object; items?: MutableList<T>; _equals?(a: T, b: T): boolean };
  return ours._journal && ours.items ? equalsOf(ours.items) : ours._equals;
}

/** Whether a list is ours and no subclass has replaced a method, so that a short cut may skip it. */
export function inherits<T>(
  list: MutableList<T>,
  method: 'removeWhere' | 'reverse' | 'swap',
): list is BaseList<T> {
  return list instanceof BaseList && list[method] === BaseList.prototype[method];
}

/** Removes the items at ascending indices, in one call. */
export function removeEach<T>(list: MutableList<T>, indices: readonly number[]): void {
  const count = indices.length;
  if (indices[count - 1] - indices[0] === count - 1) return list.removeRange(indices[0], count);
  if (inherits(list, 'removeWhere')) return list['_removeEach'](indices);
  let next = 0;
  list.removeWhere((_, index) => {
    if (next === count || index !== indices[next]) return false;
    next++;
    return true;
  });
}

/** Puts the item that was at `order[i]` at `start + i`. */
export function reorder<T>(list: MutableList<T>, start: number, order: readonly number[]): void {
  if (inherits(list, 'swap')) return list['_reorder'](start, order);
  // By swaps around each cycle: to a wrapped `Collection`, `set` would be a change of membership.
  const placed = new Uint8Array(order.length);
  for (let first = 0; first < order.length; first++) {
    for (let i = first; !placed[i]; i = order[i] - start) {
      placed[i] = 1;
      if (order[i] !== start + first) list.swap(start + i, order[i]);
    }
  }
}
