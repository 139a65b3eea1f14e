import { GrowthBuffer } from '@coll/core';
import {
  callEach,
  checkFunction,
  checkInteger,
  checkOptions,
  describe,
  Guarded,
  isThenable,
  MAX_LENGTH,
  type Refusals,
  showCounts,
} from '@coll/core/kit';
import { createObject } from './create-object.js';
import { disposeItself, type DisposeMethod, disposeUnder } from './disposable.js';
import { type Lease, leaseOf } from './lease.js';
import { Loans } from './loans.js';

export interface ObjectPoolOptions<T> {
  /** It is not awaited, and nor is `dispose`. `AsyncPool` awaits both. */
  create: () => T;
  /**
   * Runs on each release. If it returns a promise, the item is idle only once that has resolved. If
   * it throws or rejects, the item is disposed of rather than reused.
   */
  reset?: (item: T) => void;
  /** Runs on each item that the pool gives up. Default: the item's `Symbol.dispose`, if any. */
  dispose?: (item: T) => void;
  /** How many items to create at the start. Default 0. */
  prefill?: number;
  /** The most items to keep, from `prefill` to `Infinity`. Default 1024, or `prefill` if larger. */
  maxIdle?: number;
  /** Whether a double or foreign release is a `TypeError`. Default `true`. */
  checked?: boolean;
}

const DEFAULT_MAX_IDLE = 1024;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
   -- A class cannot declare a member whose key may be missing. The constructor adds it. */
export interface ObjectPool<T extends object> extends DisposeMethod {}

/**
 * Lends out objects that are costly to make, and takes them back in any order. A loan is O(1) and
 * allocates nothing.
 *
 * @example
 * ```ts
 * import { ObjectPool } from '@coll/pool';
 *
 * const pool = new ObjectPool({ create: () => new Set<string>(), reset: (set) => set.clear() });
 * pool.use((seen) => seen.add('a').add('a').size); // => 1
 * pool.idle; // => 1
 * ```
 */
export class ObjectPool<T extends object> extends Guarded {
  private readonly _buffer = new GrowthBuffer<T | undefined>();
  /** A stack, so the warmest item goes out first. Slots from `_count` on hold no item. */
  private _slots = this._buffer.slots;
  private _count = 0;
  /** How many slots a release may fill with no further thought. It is 0 once the pool is disposed of. */
  private _room = 0;
  /** The items that are idle or on loan. Counting the loans instead adds two writes to each. */
  private _owned = 0;
  private readonly _create: () => T;
  private readonly _reset: ((item: T) => void) | undefined;
  private readonly _discard: (item: T) => void;
  /** It is -1 once the pool is disposed of. */
  private _maxIdle: number;
  /** Absent when the pool is unchecked. */
  private readonly _loans: Loans | undefined;

  constructor(options: ObjectPoolOptions<T>) {
    super();
    checkOptions(options, {
      create: 'function!',
      reset: 'function',
      dispose: 'function',
      prefill: 'number',
      maxIdle: 'number',
      checked: 'boolean',
    });
    const { prefill = 0, maxIdle = Math.max(prefill, DEFAULT_MAX_IDLE) } = options;
    checkInteger('set prefill to', prefill, 0, MAX_LENGTH);
    this._maxIdle = maxIdle === Infinity ? MAX_LENGTH : maxIdle;
    checkInteger('set maxIdle to', this._maxIdle, prefill, MAX_LENGTH);
    this._create = options.create;
    this._reset = options.reset;
    this._discard = options.dispose ?? disposeItself;
    this._loans = options.checked === false ? undefined : new Loans();
    disposeUnder(Symbol.dispose, ObjectPool.prototype);
    try {
      while (this._count < prefill) this._keep(createObject(this._create));
    } catch (error) {
      throwAfter(error, () => this.clear());
    }
  }

  /** How many items wait in the pool. */
  get idle(): number {
    return this._count;
  }

  /** How many items are out on loan. */
  get inUse(): number {
    // An unchecked pool may be given what it never lent.
    return Math.max(this._owned - this._count, 0);
  }

  /** Lends an idle item, or else a new one. Throws a `TypeError` once the pool is disposed of. */
  acquire(): T {
    let item: T;
    if (this._count > 0) {
      item = this._slots[--this._count] as T;
      this._slots[this._count] = undefined;
    } else if (this._maxIdle < 0) {
      throw new TypeError('Cannot acquire after dispose: expected an open pool');
    } else {
      this._checkWritable();
      item = createObject(this._create);
      this._owned = this.inUse + this._count + 1;
    }
    this._loans?.open(item);
    return item;
  }

  /** Lends an idle item, or returns `undefined`. It never creates one. */
  tryAcquire(): T | undefined {
    return this._count > 0 ? this.acquire() : undefined;
  }

  /** Takes an item back and resets it. If the pool is full or disposed of, the item is too. */
  release(item: T): void {
    if (this._reset) this._checkWritable();
    if (this._loans === undefined ? item == null : !this._loans.close(item)) {
      throw new TypeError(
        `Cannot release ${describe(item)}: expected an object on loan from this pool`,
      );
    }
    try {
      const resetting: unknown = this._reset?.(item);
      if (resetting !== undefined && isThenable(resetting)) return this._keepAfter(resetting, item);
    } catch (error) {
      this._abandon(item, error);
    }
    if (this._count < this._room) this._slots[this._count++] = item;
    else this._keepOrGiveUp(item);
  }

  /**
   * Lends an item to `work`, and releases it when that returns or throws. If `work` returns a
   * promise, the item is released once that settles, and the promise returned here follows.
   */
  use<R>(work: (item: T) => R): R {
    checkFunction('a callback', work);
    const item = this.acquire();
    const succeed = <V>(value: V): V => (this.release(item), value);
    const fail = (error: unknown): never => throwAfter(error, () => this.release(item));
    let result: R;
    try {
      result = work(item);
      if (isThenable(result)) {
        return Promise.resolve(result).then(succeed, fail) as R;
      }
    } catch (error) {
      return fail(error);
    }
    return succeed(result);
  }

  /** Lends an item inside a handle that `using` can end. The handle is a small allocation. */
  lease(): Lease<T> {
    const value = this.acquire();
    let ended = false;
    return leaseOf(value, () => {
      if (ended) return;
      ended = true;
      this.release(value);
    });
  }

  /** Disposes of every idle item, even if that throws for some, then rethrows the first error. */
  clear(): void {
    this._owned = this.inUse;
    const items = this._slots.slice(0, this._count) as T[];
    this._count = this._room = 0;
    this._buffer.resize(0);
    this._slots = this._buffer.slots;
    callEach(items, this._discard);
  }

  /** Clears the pool for good: it refuses `acquire`, and disposes of what comes back. */
  dispose(): void {
    this._maxIdle = -1;
    this._room = 0;
    this.clear();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return showCounts<ObjectPool<T>>(this, 'idle', 'inUse');
  }

  protected _refusals(): Refusals {
    return {
      acquire: 'throws',
      use: 'throws',
      lease: 'throws',
      tryAcquire: undefined,
      release: undefined,
      clear: undefined,
      dispose: undefined,
    };
  }

  /** Makes a frozen pool throw before a callback has run, rather than after. */
  private _checkWritable(): void {
    this._count |= 0;
  }

  /** Takes back an item whose reset is under way. Until that ends, it is neither idle nor in use. */
  private _keepAfter(resetting: PromiseLike<unknown>, item: T): void {
    this._owned--;
    Promise.resolve(resetting)
      .then(() => this._keep(item))
      .then(
        (kept) => kept || this._discard(item),
        (error) => throwAfter(error, () => this._discard(item)),
      )
      // `release` has returned, so there is no caller to tell.
      .catch((error) => console.error(error));
  }

  private _keepOrGiveUp(item: T): void {
    this._owned--;
    if (!this._keep(item)) this._discard(item);
  }

  /** Takes in an item that is not counted as the pool's, unless the pool is full or disposed of. */
  private _keep(item: T): boolean {
    if (this._count >= this._maxIdle) return false;
    this._owned++;
    this._buffer.reserve(this._count + 1, this._maxIdle);
    this._slots = this._buffer.slots;
    this._room = this._slots.length;
    this._slots[this._count++] = item;
    return true;
  }

  private _giveUp(item: T): void {
    this._owned--;
    this._discard(item);
  }

  /** Gives up an item whose reset threw. Inside `release`, the closure would allocate every time. */
  private _abandon(item: T, error: unknown): never {
    throwAfter(error, () => this._giveUp(item));
  }
}

/** Cleans up after `error`, and throws it even if that fails too: it is the one that says why. */
function throwAfter(error: unknown, cleanUp: () => void): never {
  try {
    cleanUp();
  } catch {
    // The first error wins.
  }
  throw error;
}
