import { MemoryCache } from '@coll/cache';

export const POLICIES = ['auto', 'lru'];

/** A cache on a clock that the test moves, with what its `onDrop` and `onError` have heard. */
export function watched(options) {
  const clock = { time: 0 };
  const drops = [];
  const errors = [];
  const cache = new MemoryCache({
    limit: 100,
    now: () => clock.time,
    onDrop: (...drop) => drops.push(drop),
    onError: (error) => errors.push(error),
    ...options,
  });
  return { cache, clock, drops, errors };
}

/** A loader whose calls the test settles. */
export function manualLoader() {
  const calls = [];
  const loader = (key, limit) =>
    new Promise((resolve, reject) => calls.push({ key, ...limit, resolve, reject }));
  return { loader, calls };
}

export const contents = (cache) => Object.fromEntries(cache);
export const range = (count, from = 0) => Array.from({ length: count }, (_, i) => from + i);
export const nextTask = () => new Promise((resolve) => setImmediate(resolve));

export const throwing = (error) => () => {
  throw error;
};

/** Seeded integers under a bound. */
export function dice(seed) {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
}

/** Asks for each key, stores it on a miss, and returns the number of misses. */
export function replay(cache, keys) {
  let misses = 0;
  for (const key of keys) {
    if (cache.get(key) !== undefined) continue;
    misses++;
    cache.set(key, true);
  }
  return misses;
}
