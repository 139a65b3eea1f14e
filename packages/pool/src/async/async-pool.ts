import {
  checkFunction,
  Guarded,
  type Refusals,
  showCounts,
  type TimeLimit,
  Unshared,
  type WaitArgument,
} from '@coll/core/kit';
import { type AsyncDisposeMethod, disposeUnder, type Lease, leaseOf } from '../disposable.js';
import { Lender } from './lender.js';
import { type Options, readOptions, type Settings } from './options.js';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
   -- A class cannot declare a member whose key may be missing. The constructor adds it. */
export interface AsyncPool<T extends object> extends AsyncDisposeMethod {}

/**
 * Lends out costly resources, such as connections or workers, and never has more than `limit` of
 * them. Borrowers wait their turn. Every callback may return a promise, which is awaited.
 *
 * If `create` fails, or gives no object or the same one twice, the longest waiting borrower gets the
 * error, or else `onError` does. There is no retry.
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

  /**
   * For TypeScript to infer the types, write `create` before the other callbacks, and give
   * `Infinity` for a `createTimeout` that may be absent.
   */
  constructor(
    options: Options<T> & {
      create: (limit: TimeLimit) => T | PromiseLike<T>;
      createTimeout: number;
    },
  );
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- a union would leave `{ signal }` untyped
  constructor(options: Options<T> & { create: () => T | PromiseLike<T> });
  constructor(options: Options<T> & Pick<Settings<T>, 'create'>) {
    super();
    const settings = readOptions(options);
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
   * `create` fails while it is first in line, with a `PoolBusyError` past `maxWaiting`, or with a
   * `TypeError` once the pool is disposed of. With `timeout: 0`, only an idle item that needs no
   * validation is sure to be lent.
   */
  acquire(options?: WaitArgument): Promise<T> {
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
   *
   * A borrower still releases an evicted item, and `reset` is skipped. An item that is evicted before
   * its `create` has ended is lent once at most, so that the borrower sees what is wrong with it.
   */
  evict(item: T): boolean {
    return this._lender.get().evict(item);
  }

  /** Lends an item to `work`, and releases it when that ends, unless `work` has ended the loan. */
  async use<R>(work: (item: T) => R, options?: WaitArgument): Promise<Awaited<R>> {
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
  lease(options?: WaitArgument): Promise<Lease<T>> {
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

  /** To borrow is no edit, and nor is to close the pool. */
  protected _refusals(): Refusals {
    return { evict: false };
  }
}
