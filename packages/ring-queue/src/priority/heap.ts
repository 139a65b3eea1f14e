import { changedError, checkOrder, checkTie, type Compare } from '@coll/core/kit';
import type { Drainable } from '../drain.js';
import { HeapColumns } from './heap-columns.js';

const ALONE: readonly never[] = [];

/**
 * A stable binary heap. The item in slot `s` leaves before those in slots `2s + 1` and `2s + 2`.
 * Items go by `compare` if there is one, or else by their priorities, and equals by their arrival.
 *
 * `compare` is the user's code, and may throw or change the heap. So an edit that calls it first finds
 * where everything goes, and only then writes.
 */
export class Heap<T> extends HeapColumns<T> implements Drainable<T> {
  nextArrival = 0;
  /** Every edit raises it first, so a frozen heap throws with nothing changed. */
  version = 0;
  _drained = 0;

  constructor(public compare?: Compare<T>) {
    super();
  }

  /** Gives an empty heap another order. */
  orderBy(compare: Compare<T> | undefined): void {
    this.compare = compare;
    this.empty();
  }

  /** Throws if there has been an edit since `version` was read. */
  checkVersion(version: number): void {
    if (this.version !== version) throw changedError();
  }

  /** The `priority` is ignored if there is a `compare`. */
  push(item: T, priority: number): void {
    const end = this.length;
    if (end === this.items.length) this.reserve(end + 1);
    if (this.compare !== undefined) return this.insert(this.placeOf(item), item);
    this.version++;
    const { items, priorities, arrivals } = this;
    let slot = end;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (priority >= priorities[parent]) break;
      items[slot] = items[parent];
      priorities[slot] = priorities[parent];
      arrivals[slot] = arrivals[parent];
      slot = parent;
    }
    items[slot] = item;
    priorities[slot] = priority;
    arrivals[slot] = this.nextArrival++;
    this.length = end + 1;
  }

  /** With a `compare`: adds an item in `slot`, which is the first vacant one or an ancestor of it. */
  insert(slot: number, item: T): void {
    this.version++;
    this.lower(slot, this.length);
    this.items[slot] = item;
    this.arrivals[slot] = this.nextArrival++;
    this.length++;
  }

  /** Removes the least item, which must exist. */
  shift(): T {
    const least = this.items[0];
    if (this.compare !== undefined) this.removeAt(0);
    else this.removeLeast();
    return least;
  }

  /** Fills the slot with the last item, and moves that up or down to where it belongs. */
  removeAt(slot: number): void {
    const last = this.length - 1;
    // The item that goes may have been changed in place, so it is never compared.
    let target = slot < last ? this.ascend(last, slot) : slot;
    if (target === slot) target = this.descend(last, slot, last);
    this.version++;
    if (target < slot) this.lower(target, slot);
    else this.raise(slot, target);
    this.move(last, target);
    this.dropLast();
  }

  clear(): void {
    if (this.length === 0) return;
    this.version++;
    this.empty();
  }

  clone(): Heap<T> {
    const copy = new Heap(this.compare);
    copy.copyFrom(this);
    copy.nextArrival = this.nextArrival;
    return copy;
  }

  /** Where the item in slot `source` belongs, at or above `bottom`. */
  ascend(source: number, bottom: number): number {
    let slot = bottom;
    while (slot > 0 && this.precedes(source, parentOf(slot))) slot = parentOf(slot);
    return slot;
  }

  /** Where the item in slot `source` belongs, at or below `top` and before `end`. */
  descend(source: number, top: number, end: number): number {
    // Most belong near the bottom, so going all the way down and back saves half the comparisons.
    let slot = top;
    for (let child; (child = 2 * slot + 1) < end; slot = child) {
      if (child + 1 < end && this.precedes(child + 1, child)) child++;
    }
    while (slot > top && this.precedes(source, slot)) slot = parentOf(slot);
    return slot;
  }

  /** Whether the item in slot `a` leaves before that in slot `b`. */
  precedes(a: number, b: number): boolean {
    const order =
      this.compare !== undefined
        ? this.order(this.items[a], this.items[b])
        : this.priorities[a] - this.priorities[b];
    return order ? order < 0 : this.arrivals[a] < this.arrivals[b];
  }

  /**
   * Calls `compare`, and throws if that has changed the heap. An item that has no place in the order is
   * refused only as it enters, so that every item that is queued can still leave.
   * @param entering If `a` is entering, the items that come with it.
   */
  order(a: T, b: T, entering?: readonly T[]): number {
    const { version } = this;
    const compare = this.compare as Compare<T>;
    const order = compare(a, b);
    if (typeof order !== 'number') checkOrder(order, compare, a, b);
    if (entering && order !== order)
      checkTie(compare, a, b, [
        ...this.items.slice(0, Math.min(this.length, 3)),
        ...entering.slice(0, 3),
      ]);
    if (this.version !== version) throw changedError();
    return order;
  }

  /** Moves each item on the path from `top` to `bottom` one step down, which vacates `top`. */
  lower(top: number, bottom: number): void {
    for (let slot = bottom; slot > top; slot = parentOf(slot)) this.move(parentOf(slot), slot);
  }

  /** Moves each item on that path one step up, which vacates `bottom`. */
  raise(top: number, bottom: number): void {
    // Counted from 1, a slot's ancestors are its number with the low bits shifted off.
    for (let steps = Math.clz32(top + 1) - Math.clz32(bottom + 1); steps > 0; steps--) {
      const slot = ((bottom + 1) >> (steps - 1)) - 1;
      this.move(slot, parentOf(slot));
    }
  }

  /** The slot that a new item would take by `compare`. */
  private placeOf(item: T): number {
    let slot = this.length;
    while (slot > 0 && this.order(item, this.items[parentOf(slot)], ALONE) < 0)
      slot = parentOf(slot);
    return slot;
  }

  /** `removeAt(0)` by priorities. No user's code runs, so it can move items as it goes. */
  private removeLeast(): void {
    this.version++;
    const { items, priorities, arrivals } = this;
    const last = this.length - 1;
    const item = items[last];
    const priority = priorities[last];
    const arrival = arrivals[last];
    let slot = 0;
    // As in `descend`, the gap goes all the way down. A right child may be the last item itself.
    for (let child = 1; child < last; child = (slot << 1) | 1) {
      const left = priorities[child];
      const right = priorities[child + 1];
      // Arithmetic, because a branch here is mispredicted half the time, and costs 20%.
      child += left === right ? +(arrivals[child + 1] < arrivals[child]) : +(right < left);
      items[slot] = items[child];
      priorities[slot] = priorities[child];
      arrivals[slot] = arrivals[child];
      slot = child;
    }
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      const above = priorities[parent];
      if (above < priority || (above === priority && arrivals[parent] < arrival)) break;
      items[slot] = items[parent];
      priorities[slot] = above;
      arrivals[slot] = arrivals[parent];
      slot = parent;
    }
    items[slot] = item;
    priorities[slot] = priority;
    arrivals[slot] = arrival;
    this.dropLast();
  }
}

export function parentOf(slot: number): number {
  return (slot - 1) >> 1;
}
