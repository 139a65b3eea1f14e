import {
  checkBound,
  checkFunction,
  checkInteger,
  checkOptions,
  checkTime,
  Guarded,
  type Refusals,
  reporter,
  showCounts,
  Unshared,
  type WaitOptions,
} from '@coll/core/kit';
import { disposeItselfAsync, disposeUnder, type AsyncDisposeMethod } from '../disposable.js';
import { type Lease, leaseOf } from '../lease.js';
import { Lender, type Settings } from './lender.js';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
   -- A class cannot declare a member whose key may be missing. The constructor adds it. */
export interface AsyncPool<T extends object> extends AsyncDisposeMethod {}

/**
 * Lends out costly resources, such as connections or workers, and never has more than `limit` of
 * them. Borrowers wait their turn. Every callback may return a promise, which is awaited.
 *
 * @example
 * ```ts
 * import { AsyncPool } from '@coll/pool';
 *
 * let opened = 0;
 * const pool = new AsyncPool({ create: async () => ({ id: ++opened }), limit: 1 });
 * await Promise.all([pool.use(({ id }) => id), pool.use(({ id }) => id)]); // => [1, 1]
 * await pool.dispose();
 * ```
 */
export class AsyncPool<T extends object> extends Guarded {
  private readonly _lender: Unshared<Lender<T>>;

  constructor(options: {
    create: () => T | PromiseLike<T>;
    /** The most items, from 1 to `Infinity`, counting those that a callback is working on. */
    limit: number;
    /** Runs on each release. If it fails, the item is disposed of. */
    reset?: (item: T) => unknown;
    /** Runs before an idle item is lent. A falsy result or a failure disposes of it. */
    validate?: (item: T) => unknown;
    /** Default: the item's `Symbol.asyncDispose` or `Symbol.dispose`, if any. */
    dispose?: (item: T) => unknown;
    /** Milliseconds after which an idle item is disposed of. Default `Infinity`. */
    idleTimeout?: number;
    /** `idleTimeout` never takes the pool below so many items. It creates none. Default 0. */
    min?: number;
    /** Hears the failures that have no caller. Default `console.error`. */
    onError?: (error: unknown) => void;
  }) {
    super();
    checkOptions(options, {
      create: 'function!',
      limit: 'number!',
      reset: 'function',
      validate: 'function',
      dispose: 'function',
      idleTimeout: 'number',
      onError: 'function',
      min: 'number',
    });
    const { create, limit, min = 0, reset, validate } = options;
    const { dispose = disposeItselfAsync, idleTimeout = Infinity, onError } = options;
    checkBound('limit', limit, 1);
    if (min !== limit) checkInteger('set min to', min, 0, limit);
    checkTime('idleTimeout', idleTimeout);
    const settings: Settings<T> = {
      create,
      limit,
      min,
      reset,
      validate,
      dispose,
      idleTimeout,
      report: reporter(onError),
    };
    this._lender = new Unshared(() => new Lender(settings));
    disposeUnder(Symbol.asyncDispose, AsyncPool.prototype);
  }

  get limit(): number {
    return this._lender.get().settings.limit;
  }

  /** How many items wait in the pool. */
  get idle(): number {
    return this._lender.get().idle.length;
  }

  /** How many items are out on loan. */
  get inUse(): number {
    return this._lender.get().inUse;
  }

  /** How many borrowers have not been served yet. */
  get waiting(): number {
    return this._lender.get().borrowers.length;
  }

  /**
   * Lends the item that was released last, or a new one, or else waits. Rejects if it gives up, if a
   * `create` fails while it is first in line, or with a `TypeError` once the pool is disposed of.
   */
  acquire(options?: WaitOptions): Promise<T> {
    return this._lender.get().borrow(options, (loan) => loan.item);
  }

  /** Ends a loan and resets the item. A double or foreign release is a `TypeError`. */
  release(item: T): void {
    const lender = this._lender.get();
    lender.release(lender.loanOf('release', item));
  }

  /** Ends a loan and disposes of the item, which frees its place for a new one. */
  discard(item: T): void {
    const lender = this._lender.get();
    lender.discard(lender.loanOf('discard', item));
  }

  /**
   * Gives up an item that has gone bad, wherever it is. An idle one is disposed of at once, and any
   * other when its loan, reset or validation ends. Returns `false` for what is not the pool's, or has
   * been given up already. It never throws, so it suits a connection's error handler.
   */
  evict(item: T): boolean {
    return this._lender.get().evict(item);
  }

  /** Lends an item to `work`, and releases it when that ends, unless `work` has ended the loan. */
  async use<R>(work: (item: T) => R, options?: WaitOptions): Promise<Awaited<R>> {
    checkFunction('a callback', work);
    const lender = this._lender.get();
    const loan = await lender.borrow(options, (loan) => loan);
    try {
      return await work(loan.item);
    } finally {
      lender.release(loan);
    }
  }

  /** Lends an item inside a handle that `using` can end. */
  lease(options?: WaitOptions): Promise<Lease<T>> {
    const lender = this._lender.get();
    return lender.borrow(options, (loan) => leaseOf(loan.item, () => lender.release(loan)));
  }

  /**
   * Rejects the waiting borrowers and all later ones. Resolves once every item has come back and
   * been disposed of, and never rejects.
   */
  dispose(): Promise<void> {
    return this._lender.get().close();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return showCounts<AsyncPool<T>>(this, 'idle', 'inUse', 'waiting', 'limit');
  }

  protected _refusals(): Refusals {
    return {
      acquire: 'rejects',
      use: 'rejects',
      lease: 'rejects',
      dispose: 'rejects',
      release: undefined,
      discard: undefined,
      evict: false,
    };
  }
}
