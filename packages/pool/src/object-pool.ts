import {
  callEach,
  checkFunction,
  checkInteger,
  checkOptions,
  describe,
  MAX_LENGTH,
} from '@coll/core/kit';
import { createObject } from './create-object.js';
import { disposable, disposeItself, type MaybeDisposable } from './disposable.js';
import { Loans } from './loans.js';

export interface ObjectPoolOptions<T> {
  create: () => T;
  /** Runs on each release. If it throws, the item is disposed of rather than reused. */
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

/** One loan, for `using` or to hand on. Ending it twice releases once. */
export interface Lease<T> extends MaybeDisposable {
  readonly value: T;
  release(): void;
}

const DEFAULT_MAX_IDLE = 1024;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
   -- A class cannot declare a member whose key may be missing. The constructor adds it. */
export interface ObjectPool<T extends object> extends MaybeDisposable {}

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
export class ObjectPool<T extends object> {
  /** A stack, so the warmest item goes out first. Slots from `count` on hold no item. */
  private readonly slots: (T | undefined)[] = [];
  private count = 0;
  /** The items that are idle or on loan. Counting the loans instead adds two writes to each. */
  private owned = 0;
  private readonly create: () => T;
  private readonly reset: ((item: T) => void) | undefined;
  private readonly discard: (item: T) => void;
  /** It is -1 once the pool is disposed of, so a release needs only the one comparison. */
  private maxIdle: number;
  /** Absent when the pool is unchecked. */
  private readonly loans: Loans | undefined;

  constructor(options: ObjectPoolOptions<T>) {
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
    this.maxIdle = maxIdle === Infinity ? MAX_LENGTH : maxIdle;
    checkInteger('set maxIdle to', this.maxIdle, prefill, MAX_LENGTH);
    this.create = options.create;
    this.reset = options.reset;
    this.discard = options.dispose ?? disposeItself;
    this.loans = options.checked === false ? undefined : new Loans();
    disposable(this, () => this.dispose());
    try {
      for (; this.count < prefill; this.count++) this.slots[this.count] = createObject(this.create);
    } catch (error) {
      throwAfter(error, () => this.clear());
    }
    this.owned = prefill;
  }

  /** How many items wait in the pool. */
  get idle(): number {
    return this.count;
  }

  /** How many items are out on loan. */
  get inUse(): number {
    // An unchecked pool may be given what it never lent.
    return Math.max(this.owned - this.count, 0);
  }

  /** Lends an idle item, or else a new one. Throws a `TypeError` once the pool is disposed of. */
  acquire(): T {
    let item: T;
    if (this.count > 0) {
      item = this.slots[--this.count] as T;
      this.slots[this.count] = undefined;
    } else if (this.maxIdle < 0) {
      throw new TypeError('Cannot acquire after dispose: expected an open pool');
    } else {
      item = createObject(this.create);
      this.owned = this.inUse + this.count + 1;
    }
    this.loans?.open(item);
    return item;
  }

  /** Lends an idle item, or returns `undefined`. It never creates one. */
  tryAcquire(): T | undefined {
    return this.count > 0 ? this.acquire() : undefined;
  }

  /** Takes an item back and resets it. If the pool is full or disposed of, the item is too. */
  release(item: T): void {
    if (this.loans === undefined ? item == null : !this.loans.close(item)) {
      throw new TypeError(
        `Cannot release ${describe(item)}: expected an object on loan from this pool`,
      );
    }
    try {
      this.reset?.(item);
    } catch (error) {
      this.abandon(item, error);
    }
    if (this.count < this.maxIdle) this.slots[this.count++] = item;
    else this.giveUp(item);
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
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') {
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
    const release = (): void => {
      if (ended) return;
      ended = true;
      this.release(value);
    };
    return disposable({ value, release }, release);
  }

  /** Disposes of every idle item, even if that throws for some, then rethrows the first error. */
  clear(): void {
    const items = this.slots.splice(0, this.count) as T[];
    this.owned = this.inUse;
    this.count = 0;
    callEach(items, this.discard);
  }

  /** Clears the pool for good: it refuses `acquire`, and disposes of what comes back. */
  dispose(): void {
    this.maxIdle = -1;
    this.clear();
  }

  private giveUp(item: T): void {
    this.owned--;
    this.discard(item);
  }

  /** Gives up an item whose reset threw. Inside `release`, the closure would allocate every time. */
  private abandon(item: T, error: unknown): never {
    throwAfter(error, () => this.giveUp(item));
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
