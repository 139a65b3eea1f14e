import { checkBound, checkOptions, checkTime, describe } from '@coll/core/kit';

/** Why a value left a cache. */
export type DropReason = 'evicted' | 'expired' | 'replaced' | 'deleted';

/** The settings of a `MemoryCache`. Only `limit` is required. */
export interface MemoryCacheOptions<K, V> {
  /** The most entries, or with `weigh` their total weight: an integer from 1, or `Infinity`. */
  limit: number;
  /** Gives an entry's share of the limit, an integer from 1, each time that it is written. */
  weigh?: (value: V, key: K) => number;
  /** Milliseconds from an entry's last write until it expires. Default `Infinity`. */
  ttl?: number;
  /** The age in milliseconds from which `load` also fetches a new value, in the background. */
  refreshAfter?: number;
  /** `'lru'` evicts the least recently used entry. The default, `'auto'`, also counts uses. */
  policy?: 'auto' | 'lru';
  /** Hears each value that leaves, once, after the change. It may use the cache. */
  onDrop?: (value: V, key: K, reason: DropReason) => void;
  /** Hears the failures that have no caller. Default `console.error`. */
  onError?: (error: unknown) => void;
  /** The clock, in milliseconds. Default `performance.now`. */
  now?: () => number;
}

/** Checks the options, and returns a copy that later edits of them do not reach. */
export function readOptions<K, V>(options: MemoryCacheOptions<K, V>): MemoryCacheOptions<K, V> {
  checkOptions(options, {
    limit: 'number!',
    weigh: 'function',
    ttl: 'number',
    refreshAfter: 'number',
    policy: 'string',
    onDrop: 'function',
    onError: 'function',
    now: 'function',
  });
  const { limit, weigh, ttl, refreshAfter, policy = 'auto', onDrop, onError, now } = options;
  checkBound('limit', limit, 1);
  checkTtl(ttl);
  checkTime('refreshAfter', refreshAfter ?? Infinity);
  if (policy !== 'auto' && policy !== 'lru') {
    throw new TypeError(
      `Cannot use ${describe(policy)} as option "policy": expected "auto" or "lru"`,
    );
  }
  return { limit, weigh, ttl, refreshAfter, policy, onDrop, onError, now };
}

export function checkTtl(ttl: number | undefined): void {
  if (ttl === undefined || ttl > 0) return;
  throw new RangeError(`Cannot set ttl to ${ttl}: expected a number above 0`);
}

/** Checks the options of `set`, and returns its `ttl`. */
export function readTtl(options: { ttl?: number }): number | undefined {
  checkOptions(options, { ttl: 'number' });
  const { ttl } = options;
  checkTtl(ttl);
  return ttl;
}
