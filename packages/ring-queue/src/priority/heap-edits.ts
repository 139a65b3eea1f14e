// What a PriorityQueue does with its heap, and a channel does not.

import { unwrapFor, VACANT } from '@coll/core/kit';
import { type Heap, parentOf } from './heap.js';

/** Pushes all of them or none. */
export function pushAll<T>(
  heap: Heap<T>,
  items: readonly T[],
  priorities: readonly number[],
): void {
  if (items.length === 0) return;
  const slots = heap.compare && plan(heap, items);
  heap.reserve(heap.length + items.length);
  items.forEach((item, i) =>
    slots ? heap.insert(slots[i], item) : heap.push(item, priorities[i]),
  );
}

/** With a `compare`: makes the item in `slot` the latest arrival, and orders all anew, in O(n). */
export function reorder<T>(heap: Heap<T>, slot: number): void {
  const { version, length, _drained } = heap;
  const draft = heap.clone();
  draft.arrivals[slot] = draft.nextArrival++;
  // Each parent in turn steps aside to a spare slot, and comes back where it belongs.
  draft.reserve(length + 1);
  for (let parent = parentOf(length - 1); parent >= 0; parent--) {
    draft.move(parent, length);
    const target = draft.descend(length, parent, length);
    draft.raise(parent, target);
    draft.move(length, target);
  }
  draft.items[length] = VACANT;
  heap.checkVersion(version);
  Object.assign(heap, draft, { version: version + 1, _drained });
}

/** The slot of the item, or -1. If it is in several, the one that it would leave first. */
export function find<T>(heap: Heap<T>, item: T): number {
  const slots = slotsHolding(heap, item);
  return slots.reduce((best, slot) => (best < 0 || heap.precedes(slot, best) ? slot : best), -1);
}

function slotsHolding<T>(heap: Heap<T>, item: T): number[] {
  const { items, length } = heap;
  const slots: number[] = [];
  if (item !== item) {
    for (let slot = 0; slot < length; slot++) if (items[slot] !== items[slot]) slots.push(slot);
    return slots;
  }
  // The engine's search is five times as fast as a loop, but has no end. So the item itself stops it,
  // in the first vacant slot. If that is frozen, the search just runs on.
  const hasSpare = length < items.length && Reflect.set(items, length, unwrapFor(heap, item));
  for (let slot = -1; (slot = items.indexOf(item, slot + 1)) >= 0 && slot < length;)
    slots.push(slot);
  if (hasSpare) items[length] = VACANT;
  return slots;
}

/** The slot that each of these items would take, were they pushed in turn. It writes nothing. */
function plan<T>(heap: Heap<T>, items: readonly T[]): number[] {
  const planned: T[] = [];
  const at = (slot: number): T => (slot in planned ? planned : heap.items)[slot];
  return items.map((item, i) => {
    let slot = heap.length + i;
    for (; slot > 0 && heap.order(item, at(parentOf(slot)), items) < 0; slot = parentOf(slot)) {
      planned[slot] = at(parentOf(slot));
    }
    planned[slot] = item;
    return slot;
  });
}
