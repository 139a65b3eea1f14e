// What a `Collection` needs of the list that it wraps, which may be any `MutableList`.

import { checkOptions, describe, newSlots, type Undo } from '@coll/core/kit';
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
  method: 'removeRange' | 'removeWhere' | 'reverse' | 'swap',
): list is BaseList<T> {
  return list instanceof BaseList && list[method] === BaseList.prototype[method];
}

/** Whether a list's `get` may show something other than what it stores. */
function overridesGet<T>(list: MutableList<T>): boolean {
  return (list as { _overridesGet?(): boolean })._overridesGet?.() ?? true;
}

/** The same for `set`. A list of ours has that beside its `_item`, or else takes it from `BaseList`. */
function overridesSet<T>(list: MutableList<T>): boolean {
  let owner: object | null = list;
  while (owner !== null && !Object.hasOwn(owner, 'set')) owner = Object.getPrototypeOf(owner);
  return owner === null || (owner !== BaseList.prototype && !Object.hasOwn(owner, '_item'));
}

/** Whether a list may be reordered in one step: no subclass has replaced anything that a swap uses. */
export function swapsPlainly<T>(list: MutableList<T>): list is BaseList<T> {
  return inherits(list, 'swap') && !overridesGet(list) && !overridesSet(list);
}

/** What `set` must be given to put an item back: not what a `get` that only masks it shows. */
export function storedAt<T>(list: MutableList<T>, index: number): T {
  const isMasked = overridesGet(list) && !overridesSet(list);
  return isMasked ? list.slice(index, index + 1)[0] : list.get(index);
}

/** Copies a valid range, as `get` shows it. */
export function sliceOf<T>(list: MutableList<T>, start: number, end: number): T[] {
  if (!overridesGet(list)) return list.slice(start, end);
  const items = newSlots<T>(end - start);
  for (let i = start; i < end; i++) items[i - start] = list.get(i);
  return items;
}

/** Removes the items at ascending indices, in one call. */
export function removeEach<T>(list: MutableList<T>, indices: readonly number[]): void {
  const count = indices.length;
  if (indices[count - 1] - indices[0] === count - 1) return list.removeRange(indices[0], count);
  if (inherits(list, 'removeWhere') && !list['_overridesSearch']())
    return list['_removeEach'](indices);
  let next = 0;
  list.removeWhere((_, index) => {
    if (next === count || index !== indices[next]) return false;
    next++;
    return true;
  });
}

/** As `clear`, and returns its undoing. */
export function clearUndoably<T>(list: MutableList<T>): Undo {
  const items = list.slice();
  list.clear();
  return refill(list, 0, list.length, items);
}

/** As `removeEach`, and returns its undoing, which holds only the items that went. */
export function removeEachUndoably<T>(list: MutableList<T>, indices: readonly number[]): Undo {
  const { length } = list;
  const start = indices[0];
  const span = list.slice(start, indices[indices.length - 1] + 1);
  removeEach(list, indices);
  const kept = span.length - (length - list.length);
  // If the list has declined some, there is no telling which.
  if (kept === 0 || span.length - kept !== indices.length) return refill(list, start, kept, span);
  return interleave(list, indices, pick(span, indices));
}

// The next three stand alone, since closures that were made in one call would all hold its `span`.

function pick<T>(span: readonly T[], indices: readonly number[]): T[] {
  return indices.map((index) => span[index - indices[0]]);
}

/** Puts `span` in the place of the `kept` items from `start` on. */
function refill<T>(list: MutableList<T>, start: number, kept: number, span: readonly T[]): Undo {
  return () => {
    list.removeRange(start, kept);
    list.insertRange(start, span);
  };
}

/** Puts items back at their ascending indices, in one pass. */
function interleave<T>(list: MutableList<T>, indices: readonly number[], items: T[]): Undo {
  return () => {
    const start = indices[0];
    const span = newSlots<T>(indices[indices.length - 1] + 1 - start);
    const kept = list.slice(start, start + span.length - items.length);
    for (let i = 0, next = 0; i < span.length; i++) {
      span[i] = start + i === indices[next] ? items[next++] : kept[i - next];
    }
    refill(list, start, kept.length, span)();
  };
}

/** Puts the item that was at `order[i]` at `start + i`. */
export function reorder<T>(list: MutableList<T>, start: number, order: readonly number[]): void {
  if (swapsPlainly(list)) return list['_reorder'](start, order);
  // By swaps around each cycle: to a wrapped `Collection`, `set` would be a change of membership.
  const placed = new Uint8Array(order.length);
  for (let first = 0; first < order.length; first++) {
    for (let i = first; !placed[i]; i = order[i] - start) {
      placed[i] = 1;
      if (order[i] !== start + first) list.swap(start + i, order[i]);
    }
  }
}
