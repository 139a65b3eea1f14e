import { changedError, checkLength, type Compare, MAX_LENGTH, rawOf } from '@coll/core/kit';
import type { Drainable } from '../drain.js';

/** Eight doubles are 64 bytes, the most that V8 allocates as cheaply as an object. */
const LEAST_ROOM = 8;
/** A heap does not shrink below this room, so that one which ebbs and flows allocates nothing. */
const KEPT_ROOM = 1024;

/**
 * A stable binary heap. The item in slot `s` leaves before those in slots `2s + 1` and `2s + 2`.
 * Items go by `compare` if there is one, or else by their priorities, and equals by their arrival.
 *
 * `compare` is the user's code, and may throw or change the heap. So an edit that calls it first finds
 * where everything goes, and only then writes.
 */
export class Heap<T> implements Drainable<T> {
  items: T[] = [];
  /** Not in use, and never grown, while there is a `compare`. */
  private priorities = new Float64Array(LEAST_ROOM);
  /** For each slot, how many items had come before its own. */
  private arrivals = new Float64Array(LEAST_ROOM);
  private nextArrival = 0;
  /** Every edit raises it first, so a frozen heap throws with nothing changed. */
  version = 0;
  _drained = 0;

  constructor(public compare?: Compare<T>) {}

  /** Gives an empty heap another order. */
  orderBy(compare: Compare<T> | undefined): void {
    this.compare = compare;
    this.resize(LEAST_ROOM);
  }

  get length(): number {
    return this.items.length;
  }

  /** Throws if there has been an edit since `version` was read. */
  checkVersion(version: number): void {
    if (this.version !== version) throw changedError();
  }

  /** The `priority` is ignored if there is a `compare`. */
  push(item: T, priority: number): void {
    const end = this.items.length;
    let slot = end;
    if (this.compare !== undefined) {
      while (slot > 0 && this.order(item, this.items[parentOf(slot)]) < 0) slot = parentOf(slot);
    } else {
      while (slot > 0 && priority < this.priorities[parentOf(slot)]) slot = parentOf(slot);
    }
    this.reserve(end + 1);
    this.insert(slot, item, priority);
  }

  /** Pushes all of them or none. */
  pushAll(items: readonly T[], priorities: readonly number[]): void {
    if (items.length === 0) return;
    const slots = this.compare && this.plan(items);
    this.reserve(this.length + items.length);
    items.forEach((item, i) =>
      slots ? this.insert(slots[i], item, 0) : this.push(item, priorities[i]),
    );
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
    const last = this.items.length - 1;
    let target = slot;
    // The item that goes may have been changed in place, so it is never compared.
    if (slot < last) {
      while (target > 0 && this.precedes(last, parentOf(target))) target = parentOf(target);
    }
    if (target === slot) target = this.descend(last, slot, last);
    this.version++;
    if (target < slot) this.lower(target, slot);
    else this.raise(slot, target);
    this.move(last, target);
    this.dropLast();
  }

  /** Keeps the `count` least items, and returns the others in the order they came. No `compare`. */
  truncate(count: number): T[] {
    const { items, priorities, arrivals } = this;
    const kept = [...items.keys()].sort((a, b) => (this.precedes(a, b) ? -1 : 1));
    const dropped = kept.splice(count).sort((a, b) => arrivals[a] - arrivals[b]);
    this.version++;
    // Items in order are a heap.
    this.items = kept.map((slot) => items[slot]);
    this.priorities = Float64Array.from(kept, (slot) => priorities[slot]);
    this.arrivals = Float64Array.from(kept, (slot) => arrivals[slot]);
    return dropped.map((slot) => items[slot]);
  }

  /** Makes the item in `slot` the latest arrival, and orders all the items anew, in O(n). */
  reorder(slot: number): void {
    const { version, length } = this;
    const draft = this.clone();
    draft.arrivals[slot] = draft.nextArrival++;
    // Each parent in turn steps aside to a spare slot, and comes back where it belongs.
    draft.reserve(length + 1);
    for (let parent = parentOf(length - 1); parent >= 0; parent--) {
      draft.move(parent, length);
      const target = draft.descend(length, parent, length);
      draft.raise(parent, target);
      draft.move(length, target);
    }
    draft.items.length = length;
    this.checkVersion(version);
    Object.assign(this, draft, { version: version + 1, _drained: this._drained });
  }

  /** The slot of the item, or -1. If it is in several, the one that it would leave first. */
  find(item: T): number {
    const { items } = this;
    let best = item === item ? items.indexOf(item) : items.findIndex(Number.isNaN);
    if (best < 0) return best;
    const found = items[best];
    for (let slot = best + 1; slot < items.length; slot++) {
      const isSame = items[slot] === found || Object.is(items[slot], found);
      if (isSame && this.precedes(slot, best)) best = slot;
    }
    return best;
  }

  clear(): void {
    if (this.length === 0) return;
    this.version++;
    this.items = [];
    this.resize(LEAST_ROOM);
  }

  clone(): Heap<T> {
    const copy = new Heap(this.compare);
    copy.items = rawOf(this.items).slice();
    copy.priorities = this.priorities.slice();
    copy.arrivals = this.arrivals.slice();
    copy.nextArrival = this.nextArrival;
    return copy;
  }

  /** `removeAt(0)` by priorities. No user's code runs, so it can move items as it goes. */
  private removeLeast(): void {
    this.version++;
    const { items, priorities, arrivals } = this;
    const last = items.length - 1;
    const sinking = priorities[last];
    let slot = 0;
    // A right child may be the last item itself. If that is the lesser, the loop ends.
    for (let child = 1; child < last; child = 2 * slot + 1) {
      const left = priorities[child];
      const right = priorities[child + 1];
      // Arithmetic, because a branch here is mispredicted half the time, and costs 20%.
      child += left === right ? +(arrivals[child + 1] < arrivals[child]) : +(right < left);
      const least = priorities[child];
      if (sinking < least || (sinking === least && arrivals[last] <= arrivals[child])) break;
      items[slot] = items[child];
      priorities[slot] = least;
      arrivals[slot] = arrivals[child];
      slot = child;
    }
    this.move(last, slot);
    this.dropLast();
  }

  /** The slot that each of these items would take, were they pushed in turn. It writes nothing. */
  private plan(items: readonly T[]): number[] {
    const planned: T[] = [];
    const at = (slot: number): T => (slot in planned ? planned : this.items)[slot];
    return items.map((item, i) => {
      let slot = this.length + i;
      for (; slot > 0 && this.order(item, at(parentOf(slot))) < 0; slot = parentOf(slot)) {
        planned[slot] = at(parentOf(slot));
      }
      planned[slot] = item;
      return slot;
    });
  }

  /** Where the item in slot `source` belongs, at or below `top` and before `end`. */
  private descend(source: number, top: number, end: number): number {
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

  private order(a: T, b: T): number {
    const { compare, version } = this;
    const order = (compare as Compare<T>)(a, b);
    this.checkVersion(version);
    return order;
  }

  /** Adds an item in `slot`, which is the new last slot or an ancestor of it. */
  private insert(slot: number, item: T, priority: number): void {
    this.version++;
    this.lower(slot, this.items.length);
    this.items[slot] = item;
    if (this.compare === undefined) this.priorities[slot] = priority;
    this.arrivals[slot] = this.nextArrival++;
  }

  /** Moves each item on the path from `top` to `bottom` one step down, which vacates `top`. */
  private lower(top: number, bottom: number): void {
    for (let slot = bottom; slot > top; slot = parentOf(slot)) this.move(parentOf(slot), slot);
  }

  /** Moves each item on that path one step up, which vacates `bottom`. */
  private raise(top: number, bottom: number): void {
    // Counted from 1, a slot's ancestors are its number with the low bits shifted off.
    for (let steps = Math.clz32(top + 1) - Math.clz32(bottom + 1); steps > 0; steps--) {
      const slot = ((bottom + 1) >> (steps - 1)) - 1;
      this.move(slot, parentOf(slot));
    }
  }

  private move(from: number, to: number): void {
    const { items, priorities, arrivals } = this;
    items[to] = items[from];
    arrivals[to] = arrivals[from];
    if (this.compare === undefined) priorities[to] = priorities[from];
  }

  private dropLast(): void {
    const { items } = this;
    items.pop();
    const room = this.arrivals.length;
    if (room <= KEPT_ROOM || items.length >= room / 8) return;
    this.resize(Math.max(2 * items.length, KEPT_ROOM));
    // Optimised code pops without ever giving memory back, but setting the length does.
    items.length = this.length;
  }

  private reserve(length: number): void {
    if (length <= this.arrivals.length) return;
    checkLength(length);
    this.resize(Math.min(Math.max(length, 2 * this.length), MAX_LENGTH));
  }

  private resize(room: number): void {
    const arrivals = resized(this.arrivals, room);
    if (this.compare === undefined) this.priorities = resized(this.priorities, room);
    this.arrivals = arrivals;
  }
}

function resized(numbers: Float64Array, room: number): Float64Array<ArrayBuffer> {
  const copy = new Float64Array(room);
  copy.set(numbers.subarray(0, room));
  return copy;
}

function parentOf(slot: number): number {
  return (slot - 1) >> 1;
}
