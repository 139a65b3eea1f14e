import {
  checkBound,
  checkInteger,
  checkOptions,
  checkTime,
  reporter,
  type TimeLimit,
} from '@coll/core/kit';
import { disposeItselfAsync } from '../disposable.js';

/** The options of an `AsyncPool`, but for `create`, whose type depends on `createTimeout`. */
export type Options<T> = {
  /** The most items, from 1 to `Infinity`, counting those that a callback is working on. */
  limit: number;
  /**
   * Runs on each release. One borrower waits for it, rather than have a new item created. If it fails,
   * `onError` is called and the item is disposed of.
   */
  reset?: ((item: T) => unknown) | undefined;
  /** Runs before an idle item is lent. A falsy result or a failure disposes of it. */
  validate?: ((item: T) => unknown) | undefined;
  /** Default: the item's `Symbol.asyncDispose` or `Symbol.dispose`. A failure frees the place too. */
  dispose?: ((item: T) => unknown) | undefined;
  /** Milliseconds after which an idle item is disposed of. It keeps no process alive. */
  idleTimeout?: number | undefined;
  /** `idleTimeout` never takes the pool below so many items, lent ones included. It creates none. Default 0. */
  min?: number | undefined;
  /**
   * Milliseconds after which a `create` fails with a `TimeoutError`, and its place is free. With this
   * option, `create` gets `{ signal }`. An item that comes late is disposed of, and never lent.
   */
  createTimeout?: number | undefined;
  /** The most borrowers that may wait for a place. Others get a `PoolBusyError`. Default `Infinity`. */
  maxWaiting?: number | undefined;
  /**
   * Milliseconds from the end of its `create` until an item is no longer lent, and is disposed of once
   * it is not on loan, whatever `min` is. A new item may always be lent once. It keeps no process alive.
   */
  maxLifetime?: number | undefined;
  /** Is called with each failure that has no caller. Default `console.error`. */
  onError?: ((error: unknown) => void) | undefined;
};

/** The options, with their defaults filled in. */
export interface Settings<T> extends Pick<Options<T>, 'reset' | 'validate' | 'createTimeout'> {
  readonly create: (limit: TimeLimit) => T | PromiseLike<T>;
  readonly limit: number;
  readonly min: number;
  readonly dispose: (item: T) => unknown;
  readonly idleTimeout: number;
  readonly maxWaiting: number;
  readonly maxLifetime: number;
  /** Takes a failure that has no caller. */
  readonly report: (error: unknown) => void;
}

export function readOptions<T extends object>(
  options: Options<T> & Pick<Settings<T>, 'create'>,
): Settings<T> {
  checkOptions(options, {
    create: 'function!',
    limit: 'number!',
    reset: 'function',
    validate: 'function',
    dispose: 'function',
    idleTimeout: 'number',
    onError: 'function',
    min: 'number',
    createTimeout: 'number',
    maxWaiting: 'number',
    maxLifetime: 'number',
  });
  const { create, limit, min = 0, reset, validate, dispose = disposeItselfAsync } = options;
  const { idleTimeout = Infinity, createTimeout, onError } = options;
  const { maxWaiting = Infinity, maxLifetime = Infinity } = options;
  checkBound('limit', limit, 1);
  if (min !== limit) checkInteger('set min to', min, 0, limit);
  checkTime('idleTimeout', idleTimeout);
  checkTime('createTimeout', createTimeout ?? Infinity);
  checkBound('maxWaiting', maxWaiting, 0);
  checkTime('maxLifetime', maxLifetime);
  return {
    create,
    limit,
    min,
    reset,
    validate,
    dispose,
    idleTimeout,
    createTimeout,
    maxWaiting,
    maxLifetime,
    report: reporter(onError),
  };
}
