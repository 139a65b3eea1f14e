import { doubling, GrowthBuffer } from '@coll/core';
import {
  callEach,
  changedError,
  checkIndex,
  checkInteger,
  checkLength,
  checkOptions,
  MAX_LENGTH,
  Sequence,
  VACANT,
} from '@coll/core/kit';
import { Drain, readToPush } from './drain.js';
import { checkOverflow, type Overflow } from './overflow.js';
import { QueueFullError } from './queue-full-error.js';

/**
 * A first-in, first-out queue that holds at most `limit` items. Its ring grows up to that size, and
 * then allocates nothing. O(1) at both ends and by index.
 *
 * @example
 * ```ts
 * import { BoundedQueue } from '@coll/ring-queue';
 *
 * const recent = new BoundedQueue<number>({ limit: 3, overflow: 'drop-oldest' });
 * recent.push(1, 2, 3, 4);
 * recent.toArray(); // => [2, 3, 4]
 * ```
 */
export class BoundedQueue<T> extends Sequence<T> {
  private readonly buffer: GrowthBuffer<T>;
  /** The buffer's slots, one step nearer. */
  private slots: T[];
  /** Slot of the oldest item. Slots outside the `count` that follow it, wrapping, hold no item. */
  private head = 0;
  private count = 0;
  /** How often `head` has gone back to 0, so that iterators can tell a full turn from none. */
  private laps = 0;
  private readonly max: number;
  /** The count at which `push` may just overwrite the oldest item, as a sliding window does, or -1. */
  private readonly slidesAt: number;
  private readonly overflow: 'throw' | Overflow;
  private readonly onDrop: ((item: T) => void) | undefined;

  constructor(options: {
    /** The most items that it holds: 1 or more, and exact. */
    limit: number;
    /** Slots to set aside at the start, up to `limit`. */
    capacity?: number;
    /** What `push` and `pushAll` do when it is full. Default `'throw'`. */
    overflow?: 'throw' | Overflow;
    /** Hears each item that the policy drops, once, after the change. */
    onDrop?: (item: T) => void;
  }) {
    super();
    checkOptions(options, {
      limit: 'number!',
      capacity: 'number',
      overflow: 'string',
      onDrop: 'function',
    });
    const { limit, capacity = 0 } = options;
    checkInteger('set limit to', limit, 1, MAX_LENGTH);
    checkInteger('set capacity to', capacity, 0, limit);
    this.max = limit;
    this.overflow = checkOverflow(options.overflow, 'throw');
    this.onDrop = options.onDrop;
    this.buffer = new GrowthBuffer({
      capacity,
      growth: (current, needed) => Math.min(doubling(current, needed), limit),
    });
    this.slots = this.buffer.slots;
    this.slidesAt = this.overflow === 'drop-oldest' && !this.onDrop ? limit : -1;
  }

  get length(): number {
    return this.count;
  }

  get limit(): number {
    return this.max;
  }

  get isFull(): boolean {
    return this.count === this.max;
  }

  /** The item at an index, the oldest being 0. Throws out of range. */
  get(index: number): T {
    // Testing first spares a window's every read the call into another package.
    const valid = typeof index === 'number' && index >>> 0 === index && index < this.count;
    if (!valid) checkIndex('get', index, this.count);
    return this.slots[this.slotOf(index)];
  }

  entries(): IterableIterator<[number, T]> {
    return this._iterate((index) => [index, this._item(index)]);
  }

  /**
   * Adds items by the overflow policy, and returns the new length. The default policy throws
   * `QueueFullError` unless all of them fit, and then adds none.
   */
  push(...items: T[]): number {
    if (items.length !== 1) return this.pushMany(...items);
    const { count, head } = this;
    if (count === this.slidesAt) {
      this.slots[head] = items[0];
      this.advanceHead();
    } else if (count < this.max) {
      this.occupy(items[0]);
    } else {
      const { onDrop } = this;
      const dropped = this.displace(items[0]);
      onDrop?.(dropped);
    }
    return this.count;
  }

  /** As `push`, for the items of any iterable. */
  pushAll(items: Iterable<T>): number {
    return this.admit(
      readToPush(items, this._watch(), (count) => {
        checkLength(count);
        this.checkFits(count);
      }),
    );
  }

  /** Adds an item if there is room, and tells whether there was. It drops nothing. */
  tryPush(item: T): boolean {
    if (this.isFull) return false;
    this.occupy(item);
    return true;
  }

  /** Adds an item. If the queue is full, it first shifts the oldest, which goes to you, not `onDrop`. */
  pushEvict(item: T): T | undefined {
    if (this.isFull) return this.evict(item);
    this.occupy(item);
    return undefined;
  }

  /** Removes and returns the oldest item, or `undefined` if there is none. */
  shift(): T | undefined {
    if (this.count === 0) return undefined;
    const slot = this.head;
    this.count--;
    this.advanceHead();
    return this.exchange(slot, VACANT);
  }

  /** Removes and returns the newest item, or `undefined` if there is none. */
  pop(): T | undefined {
    return this.count === 0 ? undefined : this.exchange(this.slotOf(--this.count), VACANT);
  }

  /** An iterator that shifts as it goes. Items pushed meanwhile are drained too. */
  drain(): IterableIterator<T> {
    return new Drain(this);
  }

  /** Removes every item, and keeps the ring. `onDrop` is not called. */
  clear(): void {
    while (this.count > 0) this.shift();
  }

  /** A shallow copy, with the same options. */
  clone(): BoundedQueue<T> {
    const { limit, overflow, onDrop } = this;
    const copy = new BoundedQueue({ limit, overflow, onDrop, capacity: this.buffer.capacity });
    copy.admit(this.toArray());
    return copy;
  }

  protected _item(index: number): T {
    return this.slots[this.slotOf(index)];
  }

  // The next two are repeated for speed. `Sequence` gives the reason.

  protected override _reader(): (index: number) => T {
    return (index) => this._item(index);
  }

  protected override _watch(): () => void {
    const { head, count, laps } = this;
    return () => {
      if (this.head !== head || this.count !== count || this.laps !== laps) throw changedError();
    };
  }

  protected _stamp(): number {
    return (this.head + Math.imul(this.laps, 0x9e3779b1)) | 0;
  }

  private slotOf(index: number): number {
    const slot = this.head + index;
    return slot < this.slots.length ? slot : slot - this.slots.length;
  }

  private exchange(slot: number, item: T): T {
    const { slots } = this;
    const previous = slots[slot];
    slots[slot] = item;
    return previous;
  }

  private advanceHead(): void {
    if (this.head + 1 < this.slots.length) {
      this.head++;
    } else {
      this.head = 0;
      this.laps = (this.laps + 1) & 0x3fffffff;
    }
  }

  private occupy(item: T): void {
    if (this.count === this.slots.length) this.grow();
    this.slots[this.slotOf(this.count)] = item;
    this.count++;
  }

  /** In a full ring, the oldest item's slot is the one after the newest. */
  private evict(item: T): T {
    const oldest = this.exchange(this.head, item);
    this.advanceHead();
    return oldest;
  }

  /** Applies the policy of a full queue to one more item, and returns the item that is dropped. */
  private displace(item: T): T {
    if (this.overflow === 'drop-oldest') return this.evict(item);
    if (this.overflow === 'replace-newest') return this.exchange(this.slotOf(this.count - 1), item);
    if (this.overflow === 'drop-incoming') return item;
    throw new QueueFullError(this.max);
  }

  private pushMany(...items: T[]): number {
    return this.admit(items);
  }

  private admit(items: readonly T[]): number {
    this.checkFits(this.count + items.length);
    const dropped: T[] = [];
    for (const item of items) {
      if (this.isFull) dropped.push(this.displace(item));
      else this.occupy(item);
    }
    if (this.onDrop) callEach(dropped, this.onDrop);
    return this.count;
  }

  private checkFits(length: number): void {
    if (length > this.max && this.overflow === 'throw') throw new QueueFullError(this.max);
  }

  /** Grows a ring with no free slot. The items from `head` on move up to the new end. */
  private grow(): void {
    const old = this.buffer.capacity;
    this.buffer.reserve(old + 1);
    const { slots, capacity } = this.buffer;
    this.slots = slots;
    if (this.head === 0) return;
    for (let slot = old - 1; slot >= this.head; slot--) {
      slots[slot + capacity - old] = this.exchange(slot, VACANT);
    }
    this.head += capacity - old;
  }
}
