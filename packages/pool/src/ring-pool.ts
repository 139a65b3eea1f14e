import { GrowthBuffer } from '@coll/core';
import { checkInteger, checkOptions, MAX_LENGTH } from '@coll/core/kit';
import { createObject } from './create-object.js';

/**
 * A queue of objects that are made once and then filled again and again. The writer obtains one,
 * fills it and commits it; the reader peeks at it and releases it. Every step is O(1) and allocates
 * nothing.
 *
 * @example
 * ```ts
 * import { RingPool } from '@coll/pool';
 *
 * const quotes = new RingPool({ create: () => ({ price: 0 }), limit: 64 });
 * const quote = quotes.obtain();
 * if (quote) {
 *   quote.price = 100.5;
 *   quotes.commit();
 * }
 * quotes.peek()?.price; // => 100.5
 * quotes.release();
 * ```
 */
export class RingPool<T extends object> {
  private readonly slots: readonly T[];
  /** Slot of the oldest committed object. The `count` slots from it on, wrapping, are committed. */
  private head = 0;
  private count = 0;
  /** Whether the writer holds the slot after those. */
  private obtained = false;

  /** Calls `create` exactly `limit` times. */
  constructor(options: { create: () => T; limit: number }) {
    checkOptions(options, { create: 'function!', limit: 'number!' });
    const { create, limit } = options;
    checkInteger('set limit to', limit, 1, MAX_LENGTH);
    const { slots } = new GrowthBuffer<T>({ capacity: limit });
    for (let i = 0; i < limit; i++) slots[i] = createObject(create);
    this.slots = slots;
  }

  /** How many objects are committed and not yet released. */
  get length(): number {
    return this.count;
  }

  get limit(): number {
    return this.slots.length;
  }

  get isFull(): boolean {
    return this.count === this.limit;
  }

  /** The next free object as it was last left, the same one until `commit`. `undefined` if full. */
  obtain(): T | undefined {
    if (this.isFull) return undefined;
    this.obtained = true;
    return this.slots[this.slotAt(this.count)];
  }

  /** Hands the obtained object to the reader. Throws a `TypeError` if there is none. */
  commit(): void {
    if (!this.obtained) throw new TypeError('Cannot commit: expected an obtained object');
    this.obtained = false;
    this.count++;
  }

  /** The oldest committed object, or `undefined`. It is the reader's until `release`. */
  peek(): T | undefined {
    return this.count > 0 ? this.slots[this.head] : undefined;
  }

  /** Frees the oldest committed object for the writer. Throws a `TypeError` if there is none. */
  release(): void {
    if (this.count === 0) throw new TypeError('Cannot release: expected a committed object');
    this.head = this.slotAt(1);
    this.count--;
  }

  private slotAt(offset: number): number {
    const slot = this.head + offset;
    return slot < this.limit ? slot : slot - this.limit;
  }
}
