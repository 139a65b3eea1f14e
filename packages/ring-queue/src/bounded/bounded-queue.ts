import {
  callEach,
  changedError,
  checkIndex,
  checkInteger,
  checkIterable,
  checkLength,
  checkOptions,
  MAX_LENGTH,
  Parts,
  rawItemsOf,
  readItems,
  type Refusals,
} from '@coll/core/kit';
import { Drain, type Drainable, readToPush } from '../drain.js';
import { checkOverflow, type Overflow } from '../overflow.js';
import { QueueFullError } from '../queue-full-error.js';
import { RingSequence } from './ring-sequence.js';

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
export class BoundedQueue<T> extends RingSequence<T> {
  private _limit: number;
  /** The count at which `push` may just overwrite the oldest item, as a sliding window does, or -1. */
  private _slidesAt: number;
  private readonly _overflow: 'throw' | Overflow;
  private readonly _onDrop: ((item: T) => void) | undefined;
  protected _drained = 0;

  constructor(options: {
    /** The most items that it holds: 1 or more, and exact. */
    limit: number;
    /** Slots to set aside at the start, up to `limit`. */
    capacity?: number | undefined;
    /** What `push` and `pushAll` do when it is full. Default `'throw'`. */
    overflow?: 'throw' | Overflow | undefined;
    /** Is called with each item that the policy drops, once, after the change. */
    onDrop?: ((item: T) => void) | undefined;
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
    this._limit = limit;
    this._overflow = checkOverflow(options.overflow, 'throw');
    this._onDrop = options.onDrop;
    this._slidesAt = this._overflow === 'drop-oldest' && !this._onDrop ? limit : -1;
    if (capacity > 0) this._resize(capacity);
  }

  /**
   * The most items that it holds. Setting it below `length` is a `RangeError` under `'throw'`. It drops
   * the oldest items under `'drop-oldest'`, and otherwise the newest. `onDrop` gets them in the order
   * they came.
   */
  get limit(): number {
    return this._limit;
  }

  set limit(limit: number) {
    const least = this._overflow === 'throw' ? Math.max(this._count, 1) : 1;
    checkInteger('set limit to', limit, least, MAX_LENGTH);
    this._limit = limit;
    if (this._slidesAt >= 0) this._slidesAt = limit;
    const dropped: T[] = [];
    const fromFront = this._overflow === 'drop-oldest';
    while (this._count > limit) dropped.push(fromFront ? this._takeFirst() : this._takeLast());
    if (this._slots.length > limit) this._resize(limit);
    this._report(fromFront ? dropped : dropped.reverse());
  }

  get isFull(): boolean {
    return this._count === this._limit;
  }

  /** The item at an index, the oldest being 0. Throws out of range. */
  get(index: number): T {
    // Testing first spares a window's every read the call into another package.
    const valid = typeof index === 'number' && index >>> 0 === index && index < this._count;
    if (!valid) checkIndex('get', index, this._count);
    return this._slots[this._slotOf(index)];
  }

  /** Replaces the item at an index. Throws out of range. `onDrop` is not called. */
  set(index: number, item: T): void {
    checkIndex('set', index, this._count);
    this._slots[this._slotOf(index)] = item;
  }

  entries(): IterableIterator<[number, T]> {
    return this._indexed();
  }

  /**
   * Adds items by the overflow policy, and returns the new length. The default policy throws
   * `QueueFullError` unless all of them fit, and then adds none.
   */
  push(...items: T[]): number {
    if (items.length !== 1) return this._pushMany(...items);
    const count = this._count;
    if (count === this._slidesAt) {
      const head = this._head;
      this._advanceHead();
      this._slots[head] = items[0];
    } else if (count < this._limit) {
      this._addLast(items[0], this._limit);
    } else {
      const onDrop = this._onDrop;
      const dropped = this._displace(items[0]);
      onDrop?.(dropped);
    }
    return this._count;
  }

  /** As `push`, for the items of any iterable. */
  pushAll(items: Iterable<T>): number {
    return this._admit(readToPush(this._drainable, this._watch(), () => this._read(items)));
  }

  /**
   * Adds items at the front, and returns the new length. They enter one at a time, from the last to
   * the first. When it is full, `'throw'` adds none, `'drop-incoming'` drops the new item, and the
   * other two policies drop the item at the back.
   */
  unshift(...items: T[]): number {
    this._checkFits(this._count + items.length);
    const dropped: T[] = [];
    for (const item of items.reverse()) {
      if (this._count === this._limit && this._overflow === 'drop-incoming') {
        dropped.push(item);
        continue;
      }
      if (this._count === this._limit) dropped.push(this._takeLast());
      this._addFirst(item, this._limit);
    }
    this._report(dropped);
    return this._count;
  }

  /** Adds an item if there is room, and tells whether there was. It drops nothing. */
  tryPush(item: T): boolean {
    if (this.isFull) return false;
    this._addLast(item, this._limit);
    return true;
  }

  /** Adds an item. If the queue is full, it first shifts the oldest, which goes to you, not `onDrop`. */
  pushEvict(item: T): T | undefined {
    if (this.isFull) return this._evict(item);
    this._addLast(item, this._limit);
    return undefined;
  }

  /** Removes and returns the oldest item, or `undefined` if there is none. */
  shift(): T | undefined {
    return this._count === 0 ? undefined : this._takeFirst();
  }

  /** Removes and returns the newest item, or `undefined` if there is none. */
  pop(): T | undefined {
    return this._count === 0 ? undefined : this._takeLast();
  }

  /** An iterator that shifts as it goes. Items pushed meanwhile are drained too. */
  drain(): IterableIterator<T> {
    return new Drain(this._drainable);
  }

  /** Removes every item, and keeps the ring. `onDrop` is not called. */
  clear(): void {
    while (this._count > 0) this.shift();
  }

  /** A shallow copy, with the same options. */
  clone(): BoundedQueue<T> {
    const { limit, _overflow: overflow, _onDrop: onDrop } = this;
    const copy = new BoundedQueue({ limit, overflow, onDrop, capacity: this._slots.length });
    copy._admit(rawItemsOf(this));
    return copy;
  }

  protected override _refusals(): Refusals {
    const { length } = this;
    return {
      set: undefined,
      push: length,
      pushAll: length,
      unshift: length,
      tryPush: false,
      pushEvict: undefined,
      shift: undefined,
      pop: undefined,
      drain: [].values(),
      clear: undefined,
    };
  }

  private get _drainable(): Drainable<T> {
    return this as unknown as Drainable<T>;
  }

  /** Reads bulk input. What would be dropped with no `onDrop` is not kept meanwhile. */
  private _read(items: Iterable<T>): T[] {
    const { _limit: limit, _overflow: overflow } = this;
    if (overflow === 'throw' || this._onDrop) {
      return readItems(items, (count) => {
        checkLength(count);
        this._checkFits(count);
      });
    }
    const kept = readKept(items, limit, overflow);
    if (this._limit > limit) throw changedError();
    return kept;
  }

  /** In a full ring, the oldest item's slot is the one after the newest. */
  private _evict(item: T): T {
    const head = this._head;
    this._advanceHead();
    return this._exchange(head, item);
  }

  /** Applies the policy of a full queue to one more item, and returns the item that is dropped. */
  private _displace(item: T): T {
    if (this._overflow === 'drop-oldest') return this._evict(item);
    if (this._overflow === 'drop-incoming') return item;
    if (this._overflow === 'throw') throw new QueueFullError(this._limit);
    return this._exchange(this._slotOf(this._count - 1), item);
  }

  private _pushMany(...items: T[]): number {
    return this._admit(items);
  }

  private _admit(items: readonly T[]): number {
    this._checkFits(this._count + items.length);
    const dropped: T[] = [];
    for (const item of items) {
      if (this.isFull) dropped.push(this._displace(item));
      else this._addLast(item, this._limit);
    }
    this._report(dropped);
    return this._count;
  }

  private _checkFits(length: number): void {
    if (length > this._limit && this._overflow === 'throw') throw new QueueFullError(this._limit);
  }

  private _report(dropped: readonly T[]): void {
    if (this._onDrop) callEach(dropped, this._onDrop);
  }
}

/**
 * Reads bulk input to its end, but keeps only the items that could be left in a queue of `limit`
 * once the policy has dropped the others. Pushing those has the same result as pushing them all.
 */
function readKept<T>(items: Iterable<T>, limit: number, overflow: Overflow): T[] {
  checkIterable(items);
  const parts = new Parts<T>();
  let count = 0;
  for (const item of items) {
    // This is what stops an endless iterable.
    checkLength(count + 1);
    if (count < limit) parts.push(item);
    else if (overflow === 'drop-oldest') parts.set(count % limit, item);
    else if (overflow === 'replace-newest') parts.set(limit - 1, item);
    count++;
  }
  const kept = parts.toArray();
  const oldest = overflow === 'drop-oldest' && count > limit ? count % limit : 0;
  return oldest === 0 ? kept : kept.slice(oldest).concat(kept.slice(0, oldest));
}
