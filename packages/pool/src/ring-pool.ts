import { GrowthBuffer } from '@coll/core';
import {
  checkInteger,
  checkOptions,
  Guarded,
  MAX_LENGTH,
  type Refusals,
  showCounts,
} from '@coll/core/kit';
import { createObject } from './lending.js';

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
export class RingPool<T extends object> extends Guarded {
  private readonly _slots: readonly T[];
  /** Slot of the oldest committed object. The `_count` slots from it on, wrapping, are committed. */
  private _head = 0;
  private _count = 0;
  /** Whether the writer holds the slot after those. */
  private _obtained = false;

  /** Calls `create` exactly `limit` times. */
  constructor(options: { create: () => T; limit: number }) {
    super();
    checkOptions(options, { create: 'function!', limit: 'number!' });
    const { create, limit } = options;
    checkInteger('set limit to', limit, 1, MAX_LENGTH);
    const { slots } = new GrowthBuffer<T>({ capacity: limit });
    for (let i = 0; i < limit; i++) slots[i] = createObject(create);
    this._slots = slots;
  }

  /** How many objects are committed and not yet released. */
  get length(): number {
    return this._count;
  }

  get limit(): number {
    return this._slots.length;
  }

  get isFull(): boolean {
    return this._count === this.limit;
  }

  /** The next free object as it was last left, the same one until `commit`. `undefined` if full. */
  obtain(): T | undefined {
    if (this.isFull) return undefined;
    this._obtained = true;
    return this._slots[this._slotAt(this._count)];
  }

  /** Hands the obtained object to the reader. Throws a `TypeError` if there is none. */
  commit(): void {
    if (!this._obtained) throw new TypeError('Cannot commit: expected an obtained object');
    this._obtained = false;
    this._count++;
  }

  /** The oldest committed object, or `undefined`. It is the reader's until `release`. */
  peek(): T | undefined {
    return this._count > 0 ? this._slots[this._head] : undefined;
  }

  /** Frees the oldest committed object for the writer. Throws a `TypeError` if there is none. */
  release(): void {
    if (this._count === 0) throw new TypeError('Cannot release: expected a committed object');
    this._head = this._slotAt(1);
    this._count--;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return showCounts<RingPool<T>>(this, 'length', 'limit');
  }

  protected _refusals(): Refusals {
    return { obtain: undefined, commit: 'throws', release: 'throws' };
  }

  private _slotAt(offset: number): number {
    const slot = this._head + offset;
    return slot < this.limit ? slot : slot - this.limit;
  }
}
