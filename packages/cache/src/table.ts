import { GrowthBuffer } from '@coll/core';
import { NumberBuffer } from '@coll/core/kit';

/** With as many ghosts, this is as far as a Map can churn. */
export const MAX_ENTRIES = 4_194_304; // 2^22

/** The slot of a key that has none. */
export const NONE = -1;

// The queues. Each is a ring through the slot of its own number, which holds no key.
export const TRIAL = 0;
export const MAIN = 1;
/** Keys that have no value any more, and that the policy remembers. */
export const GHOSTS = 2;
const FREE = 3;
const FIRST_SLOT = 4;

// A slot's four numbers lie side by side, so that moving it between queues reads one cache line.
const PREVIOUS = 0;
const NEXT = 1;
const QUEUE = 2;
const MARK = 3;
const WIDTH = 4;

const MAX_SLOTS = FIRST_SLOT + 2 * MAX_ENTRIES;
/** A table of no more slots is not worth compacting. */
const KEPT_SLOTS = 256;

/**
 * Gives each key a slot, which indexes its columns, and keeps the slots in first-in, first-out queues.
 * Between edits, every slot is in exactly one queue. The table runs none of the user's code.
 */
export class Table<K, V> {
  readonly keys = new GrowthBuffer<K | undefined>();
  readonly values = new GrowthBuffer<V | undefined>();
  private readonly columns: GrowthBuffer<unknown>[] = [this.keys, this.values];
  private readonly slots = new Map<K, number>();
  private cells = new Int32Array(FIRST_SLOT * WIDTH);
  /** The slots from here on have never been used. */
  private end = FIRST_SLOT;
  /** For each queue, how many slots it has. */
  readonly lengths = new Int32Array(FIRST_SLOT);
  /** Absent if every entry weighs 1. A slot's weight may change only while it is in no queue. */
  readonly weights: NumberBuffer | undefined;
  private readonly totals = new Float64Array(FIRST_SLOT);

  constructor(isWeighted: boolean) {
    this.weights = isWeighted ? this.addColumn() : undefined;
    for (let queue = 0; queue < FIRST_SLOT; queue++) this.link(queue, queue);
  }

  /** How many keys have a value. */
  get size(): number {
    return this.lengths[TRIAL] + this.lengths[MAIN];
  }

  /** The total weight of the entries. */
  get weight(): number {
    return this.weightOf(TRIAL) + this.weightOf(MAIN);
  }

  /** The total weight of `TRIAL` or `MAIN`. */
  weightOf(queue: number): number {
    return this.weights === undefined ? this.lengths[queue] : this.totals[queue];
  }

  /** Adds a column of numbers, which grows and is compacted with the others. Only while empty. */
  addColumn(): NumberBuffer {
    const column = new NumberBuffer();
    // A hole, once copied, would make the engine box every number.
    column.resize(FIRST_SLOT);
    column.slots.fill(0);
    this.columns.push(column);
    return column;
  }

  /** The slot of an entry or a ghost, or `NONE`. */
  slotOf(key: K): number {
    return this.slots.get(key) ?? NONE;
  }

  queueOf(slot: number): number {
    return this.cells[slot * WIDTH + QUEUE];
  }

  /** A number that the policy keeps for each slot. */
  markOf(slot: number): number {
    return this.cells[slot * WIDTH + MARK];
  }

  mark(slot: number, mark: number): void {
    this.cells[slot * WIDTH + MARK] = mark;
  }

  /** The slot that has been longest in a queue, which must have one. */
  oldest(queue: number): number {
    return this.cells[queue * WIDTH + NEXT];
  }

  /** Adds a slot that is in no queue to the end of one. */
  enqueue(slot: number, queue: number): void {
    this.link(this.cells[queue * WIDTH + PREVIOUS], slot);
    this.link(slot, queue);
    this.cells[slot * WIDTH + QUEUE] = queue;
    this.count(slot, queue, 1);
  }

  /** Takes a slot out of its queue, which `queueOf` goes on naming. */
  dequeue(slot: number): void {
    const { cells } = this;
    this.link(cells[slot * WIDTH + PREVIOUS], cells[slot * WIDTH + NEXT]);
    this.count(slot, this.queueOf(slot), -1);
  }

  /** Gives a new key a slot, which is in no queue yet. */
  add(key: K): number {
    const slot = this.lengths[FREE] > 0 ? this.reuse() : this.extend();
    this.slots.set(key, slot);
    // As in a Map, -0 becomes 0.
    this.keys.slots[slot] = key === 0 ? (0 as K) : key;
    this.mark(slot, 0);
    return slot;
  }

  /** Lets go of the key of a slot that has no value, and is in no queue. */
  free(slot: number): void {
    const { slots: keys } = this.keys;
    this.slots.delete(keys[slot] as K);
    keys[slot] = undefined;
    this.enqueue(slot, FREE);
  }

  /** The slots that have a value, queue by queue and oldest first. */
  entrySlots(): number[] {
    const found = new Array<number>(this.size);
    let count = 0;
    for (const queue of [TRIAL, MAIN]) {
      for (let slot = this.oldest(queue); slot !== queue; slot = this.cells[slot * WIDTH + NEXT])
        found[count++] = slot;
    }
    return found;
  }

  /** Whether so many slots are free that `compact` costs O(1) for each. */
  get isSparse(): boolean {
    return this.end > KEPT_SLOTS && this.lengths[FREE] * 4 > this.end * 3;
  }

  /** Closes the gaps between the slots, and gives their memory back. Returns each slot's new number. */
  compact(): Int32Array {
    const { cells, end } = this;
    const moved = new Int32Array(end);
    this.end = 0;
    for (let slot = 0; slot < end; slot++) {
      if (this.queueOf(slot) === FREE) continue;
      const to = (moved[slot] = this.end++);
      cells.copyWithin(to * WIDTH, slot * WIDTH, (slot + 1) * WIDTH);
      for (const { slots } of this.columns) slots[to] = slots[slot];
    }
    this.resize(this.end);
    // The ring of free slots ends here. Its own slot has kept its number.
    cells[FREE * WIDTH + NEXT] = FREE;
    for (let slot = 0; slot < this.end; slot++) this.link(slot, moved[cells[slot * WIDTH + NEXT]]);
    this.slots.forEach((slot, key) => this.slots.set(key, moved[slot]));
    this.lengths[FREE] = 0;
    return moved;
  }

  private link(slot: number, next: number): void {
    this.cells[slot * WIDTH + NEXT] = next;
    this.cells[next * WIDTH + PREVIOUS] = slot;
  }

  private count(slot: number, queue: number, sign: 1 | -1): void {
    this.lengths[queue] += sign;
    if (this.weights !== undefined) this.totals[queue] += sign * this.weights.slots[slot];
  }

  private reuse(): number {
    const slot = this.oldest(FREE);
    this.dequeue(slot);
    return slot;
  }

  private extend(): number {
    if (this.end >= this.keys.capacity) {
      this.keys.reserve(this.end + 1, MAX_SLOTS);
      this.resize(this.keys.capacity);
    }
    return this.end++;
  }

  private resize(capacity: number): void {
    for (const column of this.columns) column.resize(capacity);
    const cells = new Int32Array(capacity * WIDTH);
    cells.set(this.cells.subarray(0, cells.length));
    this.cells = cells;
  }
}
