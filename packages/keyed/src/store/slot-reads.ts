// Reading a column of items in the order of some slots, for a keyed collection and for a query.

import { type Run, searchRun, wholeRun } from '@coll/core/kit';
import type { SlotSequence } from './slot-order.js';

/** A run whose items and keys are whole columns. With `slots`, an index leads to them through that. */
export interface SlotRun<T, K = unknown> extends Run<T> {
  readonly keys: readonly K[];
  readonly slots: ArrayLike<number> | undefined;
}

export function gather<V>(column: readonly V[], slots: readonly number[]): V[] {
  const values = new Array<V>(slots.length);
  for (let i = 0; i < slots.length; i++) values[i] = column[slots[i]];
  return values;
}

export function runThrough<T, K>(
  items: T[],
  keys: readonly K[],
  order: SlotSequence,
  index: number,
): SlotRun<T, K> {
  const { items: slots, offset, start, end } = order.runAt(index);
  return { items, offset, start, end, slots, keys };
}

export function sliceThrough<T>(column: T[], order: SlotSequence, start: number, end: number): T[] {
  const items = new Array<T>(end - start);
  for (let index = start; index < end;) {
    const { items: slots, offset, end: runEnd } = order.runAt(index);
    for (const stop = Math.min(runEnd, end); index < stop; index++) {
      items[index - start] = column[slots[index + offset]];
    }
  }
  return items;
}

/**
 * The one slot that holds `item`, or -1 for none, or `undefined` if several do. The engine searches
 * a column far faster than we could walk through it in order. The slot may be a free one.
 */
export function onlySlotOf<T>(column: T[], slotCount: number, item: T): number | undefined {
  const run = wholeRun(column, slotCount);
  const slot = searchRun(run, item, 0);
  return slot >= 0 && searchRun(run, item, slot + 1) >= 0 ? undefined : slot;
}
