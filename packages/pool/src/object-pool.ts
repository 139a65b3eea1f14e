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
import {
  disposeItself,
  type DisposeMethod,
  disposeUnder,
  type Lease,
  leaseOf,
} from './disposable.js';
import { createObject, writable } from './lending.js';
import { Loans } from './loans.js';

export interface ObjectPoolOptions<T> {
  /** It is not awaited, and nor is `dispose`. `AsyncPool` awaits both. */
  create: () => T;
  /**
   * Runs on each release. If it returns a promise, the item is idle only once that has resolved. If
   * it throws or rejects, the item is disposed of rather than reused. A rejection goes to
   * `console.error`.
   */
  reset?: ((item: T) => void) | undefined;
  /** Runs on each item that the pool gives up. Default: the item's `Symbol.dispose`, if any. */
  dispose?: ((item: T) => void) | undefined;
  /** How many items to create at the start. Default 0. */
  prefill?: number | undefined;
  /** The most items to keep, from `prefill` to `Infinity`. Default 1024, or `prefill` if larger. */
  maxIdle?: number | undefined;
  /**
   * Whether a double or foreign release is a `TypeError`. Default `true`. The check adds no visible
   * property, works on frozen objects, and lets an item that is never released be collected.
   */
  checked?: boolean | undefined;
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
  /** A stack, so the item released last goes out first. Slots from `_count` on hold no item. */
  private _slots = this._buffer.slots;
  private _count = 0;
  /** How many slots a release may fill with no further thought. It is 0 once the pool is disposed of. */
  private _room = 0;
  /** The items that are idle or on loan. It stays the same as an idle one is lent and released. */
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
    const pool = writable(this);
    let item: T;
    if (pool._count > 0) {
      item = pool._slots[--pool._count] as T;
      pool._slots[pool._count] = undefined;
    } else if (pool._maxIdle < 0) {
      throw new TypeError('Cannot acquire after dispose: expected an open pool');
    } else {
      pool._checkWritable();
      item = createObject(pool._create);
      pool._owned = pool.inUse + pool._count + 1;
    }
    pool._loans?.open(item);
    return item;
  }

  /** Lends an idle item, or returns `undefined`. It never creates one. */
  tryAcquire(): T | undefined {
    return this._count > 0 ? this.acquire() : undefined;
  }

  /** Takes an item back and resets it. If the pool is full or disposed of, the item is too. */
  release(item: T): void {
    const pool = writable(this);
    if (pool._reset) pool._checkWritable();
    if (pool._loans === undefined ? item == null : !pool._loans.close(item)) {
      throw new TypeError(
        `Cannot release ${describe(item)}: expected an object on loan from this pool`,
      );
    }
    try {
      const resetting: unknown = pool._reset?.(item);
      if (resetting !== undefined && isThenable(resetting)) return pool._keepAfter(resetting, item);
    } catch (error) {
      pool._failReset(item, error);
    }
    if (pool._count < pool._room) pool._slots[pool._count++] = item;
    else pool._keepOrDiscard(item);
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
    return { clear: undefined, dispose: undefined };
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

  private _keepOrDiscard(item: T): void {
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

  /** Disposes of an item whose reset threw. The closure is here so that `release` allocates nothing. */
  private _failReset(item: T, error: unknown): never {
    this._owned--;
    throwAfter(error, () => this._discard(item));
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
