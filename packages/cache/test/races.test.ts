// Seeded runs in which timeouts, aborts, deletions and late results race.
import { MemoryCache } from '@coll/cache';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { dice, range } from './watched.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const [LOAD_TIMEOUT, RETRY_AFTER] = [12, 9];
const DOWN = new Error('down');

async function run(seed) {
  const roll = dice(seed);
  const broken = new Set();
  const seen = new Set();
  const check = (holds, rule) => holds || broken.add(rule);
  /** Each invalidation is a test of the values that were asked of the backend before it. */
  const invalidations = [];
  const isInvalid = (value, until = invalidations.length) =>
    invalidations.slice(value.since, until).some((test) => test(value));
  const isLate = (value) => value.took > LOAD_TIMEOUT;
  let waiting = 0;

  const cache = new MemoryCache({
    limit: 4,
    maxEntries: 3,
    weigh: ({ tag }) => tag,
    ttl: ({ life }) => life,
    refreshAfter: 6,
    retryAfter: RETRY_AFTER,
    loadTimeout: LOAD_TIMEOUT,
    onError: (error) => check(error === DOWN || error.name === 'TimeoutError', String(error)),
    onDrop(value) {
      check(!value.isDropped && !isLate(value), 'dropped twice, or never stored');
      value.isDropped = true;
    },
  });

  const newValue = (key, took) => {
    return { key, took, tag: roll(3), life: roll(40) - 4, since: invalidations.length };
  };

  function loader(key, { signal }) {
    const old = cache.peek(key);
    check(!(old?.failedAt + RETRY_AFTER > performance.now()), 'refreshed too soon');
    const [value, fails] = [newValue(key, roll(18)), roll(4) === 0];
    const noteFailure = () => {
      if (!old || old.isDropped || value.hasFailed) return;
      value.hasFailed = true;
      old.failedAt = performance.now();
      seen.add('a failed refresh');
    };
    signal.addEventListener('abort', noteFailure);
    return new Promise((resolve, reject) => {
      setTimeout(() => (fails ? (noteFailure(), reject(DOWN)) : resolve(value)), value.took);
    });
  }

  async function load(key) {
    const [start, until] = [performance.now(), invalidations.length];
    const timeout = roll(3) ? undefined : roll(20);
    const controller = new AbortController();
    if (roll(5) === 0) setTimeout(() => controller.abort('aborted'), roll(15));
    waiting++;
    try {
      const value = await cache.load(key, loader, { timeout, signal: controller.signal });
      check(value.key === key && !isLate(value), 'given a wrong or late value');
      check(!isInvalid(value, until), 'given a value that was invalidated before the call');
      seen.add(isInvalid(value) ? 'an invalidated load' : 'a value');
    } catch (error) {
      seen.add(error.name ?? error);
    }
    check(!(performance.now() - start > timeout + 1), 'waited past its timeout');
    waiting--;
  }

  function step() {
    const [key, tag, choice] = [roll(5), roll(3), roll(20)];
    if (choice < 15) return void load(key);
    if (choice < 18) {
      const test = (value) => value.tag === tag;
      invalidations.push(test);
      return cache.deleteWhere(test);
    }
    invalidations.push((value) => value.key === key);
    return choice === 18 ? cache.delete(key) : cache.set(key, newValue(key, 0));
  }

  for (let round = 0; round < 250; round++) {
    for (let steps = roll(3); steps > 0; steps--) step();
    await vi.advanceTimersByTimeAsync(1);
    for (const value of cache.values()) {
      check(!isInvalid(value) && !isLate(value) && !value.isDropped, 'stored after invalidation');
      check(cache.ttlOf(value.key) <= value.life, 'kept too long');
    }
    check(cache.size <= 3 && cache.weight <= 4, 'past a limit');
  }
  await vi.runAllTimersAsync();
  return { broken: [...broken], waiting, seen: [...seen].sort() };
}

it.each(range(12, 1))('stores and gives no invalidated or late value: seed %i', async (seed) => {
  expect(await run(seed)).toEqual({
    broken: [],
    waiting: 0,
    seen: [
      'Error',
      'TimeoutError',
      'a failed refresh',
      'a value',
      'aborted',
      'an invalidated load',
    ],
  });
});
