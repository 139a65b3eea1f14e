import { GrowthBuffer } from '@coll/core';
import { bufferWith, KeyMap } from '@coll/core/kit';
import { copySlots as copyNumbers } from '@coll/core/kit' with { copy: 'cache-numbers' };

/** How many queues there are. Each is a ring through the slot of its own number, which has no key. */
const QUEUES = 3;
/** Ends the list of free slots. */
const NO_SLOT = 0;
/** A table of no more slots is not worth compacting. */
const KEPT_SLOTS = 256;

/**
 * Gives each key a slot, which indexes its columns, and links slots into first-in, first-out queues.
 * What the queues and the marks mean is up to the policy.
 */
export class Table<K, V> {
  readonly keys = new GrowthBuffer<K | undefined>();
  readonly values = new GrowthBuffer<V | undefined>();
  marks = new Uint8Array(QUEUES);
  private next = Int32Array.of(0, 1, 2);
  private previous = this.next.slice();
  private readonly columns: GrowthBuffer<unknown>[] = [this.keys, this.values];
  private byKey = new KeyMap<K, number>();
  /** A string that has no slot. A miss is mostly followed by a `set`, which this spares a search. */
  private absent: string | undefined = undefined;
  /** The slots from here on have never been used. */
  private end = QUEUES;
  /** The slots that have been freed are a list, through `next`. */
  private firstFree = NO_SLOT;

  /** Adds a column of numbers, which grows and is compacted with the others. Only while empty. */
  addColumn(): GrowthBuffer<number> {
    const column = bufferWith<number>(copyNumbers);
    // A hole, once copied, would make the engine box every number.
    column.resize(QUEUES);
    column.slots.fill(0);
    this.columns.push(column);
    return column;
  }

  slotOf(key: K): number | undefined {
    const slot = this.byKey.get(key);
    if (slot === undefined && typeof key === 'string') this.absent = key;
    return slot;
  }

  /** As `slotOf`, for a key that may just have been missed. */
  slotAgain(key: K): number | undefined {
    return typeof key === 'string' && key === this.absent ? undefined : this.byKey.get(key);
  }

  /** Gives a new key a slot, which is in no queue yet. */
  add(key: K): number {
    let slot = this.firstFree;
    if (slot === NO_SLOT) slot = this.extend();
    else this.firstFree = this.next[slot];
    this.next[slot] = this.previous[slot] = slot;
    this.assign(slot, key);
    return slot;
  }

  /** Gives a new key the slot of another, which has long had no value. */
  reassign(slot: number, key: K): void {
    this.byKey.delete(this.keys.slots[slot] as K, false);
    this.assign(slot, key);
  }

  /**
   * Takes a slot that has no value out of its queue, and lets go of its key.
   * @param mayReturnSoon False for a key that must wait out a long queue before it leaves again.
   */
  free(slot: number, mayReturnSoon: boolean): void {
    const keys = this.keys.slots;
    this.detach(slot);
    this.byKey.delete(keys[slot] as K, mayReturnSoon);
    keys[slot] = undefined;
    this.next[slot] = this.firstFree;
    this.firstFree = slot;
  }

  /** The slot that has been longest in a queue, which must have one. */
  oldest(queue: number): number {
    return this.next[queue];
  }

  /** Moves a slot from its queue, if it is in one, to the end of this one. */
  move(slot: number, queue: number): void {
    const { next, previous } = this;
    const before = previous[slot];
    previous[(next[before] = next[slot])] = before;
    const last = (previous[slot] = previous[queue]);
    next[last] = previous[queue] = slot;
    next[slot] = queue;
  }

  /** Takes a slot out of its queue. It is then a ring of its own. */
  detach(slot: number): void {
    const { next, previous } = this;
    const before = previous[slot];
    previous[(next[before] = next[slot])] = before;
    next[slot] = previous[slot] = slot;
  }

  /** The slots of some queues, oldest first in each. */
  list(...queues: number[]): number[] {
    const found = [];
    for (const queue of queues) {
      for (let slot = this.next[queue]; slot !== queue; slot = this.next[slot]) found.push(slot);
    }
    return found;
  }

  /** Whether so many slots are free that `compact` costs O(1) for each. */
  get isSparse(): boolean {
    return this.end > KEPT_SLOTS && this.byKey.size * 4 < this.end;
  }

  /**
   * Closes the gaps between the slots, which must all be queued, and gives the memory back. Returns
   * the new number of each slot.
   */
  compact(): Int32Array {
    const { marks, next, end } = this;
    const moved = new Int32Array(end);
    for (const slot of this.byKey.values()) moved[slot] = slot;
    this.end = QUEUES;
    for (let slot = 0; slot < end; slot++) {
      if (slot < QUEUES) moved[slot] = slot;
      else if (moved[slot] === slot) {
        const to = (moved[slot] = this.end++);
        marks[to] = marks[slot];
        next[to] = next[slot];
        for (const { slots } of this.columns) slots[to] = slots[slot];
      }
    }
    for (let slot = 0; slot < this.end; slot++) {
      next[slot] = moved[next[slot]];
      this.previous[next[slot]] = slot;
    }
    this.byKey = new KeyMap();
    for (let slot = QUEUES; slot < this.end; slot++)
      this.byKey.add(this.keys.slots[slot] as K, slot);
    this.firstFree = NO_SLOT;
    this.resize(this.end);
    return moved;
  }

  private assign(slot: number, key: K): void {
    this.absent = undefined;
    this.byKey.add(key, slot);
    // As in a Map, -0 becomes 0.
    this.keys.slots[slot] = key === 0 ? (0 as K) : key;
  }

  private extend(): number {
    if (this.end >= this.keys.capacity) {
      this.keys.reserve(this.end + 1);
      this.resize(this.keys.capacity);
    }
    return this.end++;
  }

  private resize(capacity: number): void {
    for (const column of this.columns) column.resize(capacity);
    this.marks = copyInto(new Uint8Array(capacity), this.marks);
    this.next = copyInto(new Int32Array(capacity), this.next);
    this.previous = copyInto(new Int32Array(capacity), this.previous);
  }
}

function copyInto<A extends Uint8Array | Int32Array>(target: A, source: A): A {
  target.set(source.subarray(0, target.length));
  return target;
}
