import { doubling, type GrowthBuffer } from '@coll/core';
import { bufferWith, checkLength, type Compare, rawOf, VACANT } from '@coll/core/kit';
import { copySlots as copyItems } from '@coll/core/kit' with { copy: 'heap-items' };
import { copySlots as copyNumbers } from '@coll/core/kit' with { copy: 'heap-numbers' };

/** Growing three columns costs a small heap more than its items do, so it starts with some room. */
const FIRST_CAPACITY = 16;

interface Buffers<T> {
  items: GrowthBuffer<T>;
  priorities: GrowthBuffer<number>;
  arrivals: GrowthBuffer<number>;
}

/** The storage of a heap: for each slot an item, its priority and its arrival. */
export abstract class HeapColumns<T> {
  abstract compare?: Compare<T>;
  /** The first `length` slots hold the items, and no other slot holds one. */
  items = new Array<T>(FIRST_CAPACITY);
  /** Not in use, and never grown, while there is a `compare`. */
  protected priorities = new Array<number>(FIRST_CAPACITY);
  /** For each slot, how many items had come before its own. */
  arrivals = new Array<number>(FIRST_CAPACITY);
  length = 0;
  /** They take over the columns at the first growth. A heap that stays small is quicker made without. */
  private buffers: Buffers<T> | undefined = undefined;

  /** Makes room for `length` items. */
  reserve(length: number): void {
    checkLength(length);
    if (length <= this.items.length) return;
    this.buffers ??= {
      items: bufferWith(copyItems, doubling, this.items),
      priorities: bufferWith(copyNumbers, doubling, this.priorities),
      arrivals: bufferWith(copyNumbers, doubling, this.arrivals),
    };
    this.buffers.items.reserve(length);
    this.followItems(this.buffers);
  }

  move(from: number, to: number): void {
    const { items, priorities, arrivals } = this;
    items[to] = items[from];
    arrivals[to] = arrivals[from];
    if (this.compare === undefined) priorities[to] = priorities[from];
  }

  dropLast(): void {
    this.items[--this.length] = VACANT;
    // Now and then is soon enough to ask, and spares a small heap the call.
    if ((this.length & 0xff) === 0xff) this.shrink();
  }

  protected empty(): void {
    this.length = 0;
    this.buffers = undefined;
    this.items = new Array(FIRST_CAPACITY);
    this.priorities = new Array(FIRST_CAPACITY);
    this.arrivals = new Array(FIRST_CAPACITY);
  }

  /** Fills a new heap, whose `compare` is that of `source`. */
  protected copyFrom(source: HeapColumns<T>): void {
    const { length, items, priorities, arrivals } = source;
    this.reserve(length);
    const rawItems = rawOf(items);
    for (let slot = 0; slot < length; slot++) {
      this.items[slot] = rawItems[slot];
      this.arrivals[slot] = arrivals[slot];
      if (this.compare === undefined) this.priorities[slot] = priorities[slot];
    }
    this.length = length;
  }

  private shrink(): void {
    const buffers = this.buffers as Buffers<T>;
    buffers.items.shrink(this.length);
    this.followItems(buffers);
  }

  /** Gives the columns of numbers the capacity that the items now have. */
  private followItems({ items, priorities, arrivals }: Buffers<T>): void {
    if (this.compare === undefined) priorities.resize(items.capacity);
    arrivals.resize(items.capacity);
    this.priorities = priorities.slots;
    this.arrivals = arrivals.slots;
    this.items = items.slots;
  }
}
