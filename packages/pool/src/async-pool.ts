import {
  checkBound,
  checkFunction,
  checkOptions,
  Unshared,
  type WaitOptions,
} from '@coll/core/kit';
import { disposeItselfAsync, disposeUnder, type AsyncDisposeMethod } from './disposable.js';
import { type Lease, leaseOf } from './lease.js';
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
export class AsyncPool<T extends object> {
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
    /** Hears the failures that have no caller. Default `console.error`. */
    onError?: (error: unknown) => void;
  }) {
    checkOptions(options, {
      create: 'function!',
      limit: 'number!',
      reset: 'function',
      validate: 'function',
      dispose: 'function',
      idleTimeout: 'number',
      onError: 'function',
    });
    const { create, limit, reset, validate } = options;
    const { dispose = disposeItselfAsync, idleTimeout = Infinity, onError = logError } = options;
    checkBound('limit', limit, 1);
    checkBound('idleTimeout', idleTimeout, 0);
    const settings: Settings<T> = { create, limit, reset, validate, dispose, idleTimeout, onError };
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
}

function logError(error: unknown): void {
  console.error(error);
}
