import { checkBound, checkOptions, checkTime, describe } from '@coll/core/kit';

/** Why a value left a cache. */
export type DropReason = 'evicted' | 'expired' | 'replaced' | 'deleted';

/** Milliseconds, or a function that gives them for a value. If that gives 0 or less, it is not kept. */
export type Ttl<K, V> = number | ((value: V, key: K) => number);

/** The settings of a `MemoryCache`. Only `limit` is required. */
export interface MemoryCacheOptions<K, V> {
  /** The most entries, or with `weigh` their total weight: an integer from 1, or `Infinity`. */
  limit: number;
  /** Gives an entry's share of the limit each time that it is written: an integer. 0 counts as 1. */
  weigh?: ((value: V, key: K) => number) | undefined;
  /** The most entries, whatever their weight. Default `Infinity`. */
  maxEntries?: number | undefined;
  /** Milliseconds from an entry's last write until it expires. Default `Infinity`. */
  ttl?: number | undefined;
  /**
   * The age in milliseconds from which `load` also fetches a new value, in the background. If the entry
   * expires or is evicted meanwhile, the load goes on, may be shared, and is stored. `get` never starts one.
   */
  refreshAfter?: number | undefined;
  /** Milliseconds from a failed refresh until the entry's next may start. Default 0. */
  retryAfter?: number | undefined;
  /** Milliseconds after which a load fails with a `TimeoutError`. A loader then gets `{ signal }`. */
  loadTimeout?: number | undefined;
  /**
   * `'lru'` evicts the least recently used entry. The default, `'auto'`, also counts uses. It uses no
   * randomness, but its choices may change between releases. It remembers up to as many evicted keys as
   * it has entries, and keeps no evicted value or object key alive. A scan that uses each key twice
   * does flush it.
   */
  policy?: 'auto' | 'lru' | undefined;
  /**
   * Is called once for each value that leaves, after the change. Setting the value that a live entry
   * already has drops nothing, and nor does a load that was invalidated or timed out. It may use the
   * cache, and what it drops itself is reported after it returns.
   *
   * If it throws, the change stays, the other values are still reported, and the call throws the first
   * error. Further errors, those after a load and the rejection of an async `onDrop` go to `onError`.
   */
  onDrop?: ((value: V, key: K, reason: DropReason) => void) | undefined;
  /** Is called with each failure that has no caller. Default `console.error`. */
  onError?: ((error: unknown) => void) | undefined;
  /**
   * The clock, in milliseconds. It is not read until there is a lifetime, `refreshAfter` or
   * `loadTimeout`. The default, `() => performance.now()`, may stand still while the machine sleeps, so
   * pass `() => Date.now()` if sleep should count.
   */
  now?: (() => number) | undefined;
}

/** What the constructor takes. Programs read `ttl` from a `MemoryCacheOptions`, so there it is a number. */
export type Settings<K, V> = Omit<MemoryCacheOptions<K, V>, 'ttl'> & {
  /** Milliseconds from an entry's last write until it expires, or a function that gives them. */
  ttl?: Ttl<K, V> | undefined;
};

const OPTION_TYPES = {
  limit: 'number!',
  weigh: 'function',
  ttl: 'any',
  refreshAfter: 'number',
  policy: 'string',
  onDrop: 'function',
  onError: 'function',
  now: 'function',
  maxEntries: 'number',
  retryAfter: 'number',
  loadTimeout: 'number',
} as const;

/** Checks the options, and returns a copy that later edits of them do not reach. */
export function readOptions<K, V>(options: Settings<K, V>): Settings<K, V> {
  checkOptions(options, OPTION_TYPES);
  const { limit, weigh, ttl, refreshAfter, policy = 'auto', onDrop, onError, now } = options;
  const { maxEntries, retryAfter, loadTimeout } = options;
  checkBound('limit', limit, 1);
  checkBound('maxEntries', maxEntries ?? Infinity, 1);
  checkTtl(ttl);
  checkTime('refreshAfter', refreshAfter ?? Infinity);
  checkTime('retryAfter', retryAfter ?? 0);
  checkTime('loadTimeout', loadTimeout ?? Infinity);
  if (policy !== 'auto' && policy !== 'lru') {
    throw new TypeError(
      `Cannot use ${describe(policy)} as option "policy": expected "auto" or "lru"`,
    );
  }
  return {
    limit,
    weigh,
    ttl,
    refreshAfter,
    policy,
    onDrop,
    onError,
    now,
    maxEntries,
    retryAfter,
    loadTimeout,
  };
}

export function checkTtl<K, V>(ttl: Ttl<K, V> | undefined): void {
  if (typeof ttl === 'number' ? ttl > 0 : ttl === undefined || typeof ttl === 'function') return;
  throw typeof ttl === 'number'
    ? new RangeError(`Cannot set ttl to ${ttl}: expected a number above 0`)
    : new TypeError(`Cannot use ${describe(ttl)} as option "ttl": expected a number or a function`);
}
