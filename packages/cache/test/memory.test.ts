import { MemoryCache } from '@coll/cache';
import { describe, expect, it } from 'vitest';
import { countSurvivors } from '../../../tooling/conformance/suite/assertions.js';
import { POLICIES, range, watched } from './watched.js';

function bytesInUse() {
  for (let i = 0; i < 3; i++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that only the result of `build` holds. */
function weigh(build) {
  const kept = [];
  (() => kept.push(build()))();
  // The first collections also drop code that has gone cold.
  bytesInUse();
  const before = bytesInUse();
  kept.pop();
  return before - bytesInUse();
}

/** The heap moves by some hundreds of kilobytes of its own accord. */
const NOISE = 1_000_000;

const EVERY_COLUMN = { weigh: () => 1, ttl: 1e9, refreshAfter: 1e9, onDrop() {} };

it.each([{}, EVERY_COLUMN])(
  'takes under 4 kB while empty, with a limit of a million',
  (options) => {
    const make = () => new MemoryCache({ limit: 1_000_000, ...options });
    expect(weigh(() => range(2000).map(make)) / 2000).toBeLessThan(4000);
  },
);

describe.each(POLICIES)('with the policy %s', (policy) => {
  it('holds flat memory under churn', () => {
    const churn = () => {
      const cache = new MemoryCache({ limit: 100, policy, ...EVERY_COLUMN });
      for (let i = 0; i < 50_000; i++) {
        cache.set(`key ${i}`, i).get(`key ${i - (i % 150)}`);
        if (i % 7 === 0) cache.delete(`key ${i - 5}`);
      }
      return cache;
    };
    // A slot kept for each key would be several megabytes.
    expect(weigh(churn)).toBeLessThan(NOISE);
  });

  it.each([
    ['a lower limit', ({ cache }) => (cache.limit = 10)],
    ['clear', ({ cache }) => cache.clear()],
    ['expiry', ({ cache, clock }) => ((clock.time = 1e9), cache.size)],
  ])('gives its memory back after %s', (_, shrink) => {
    const shrunk = () => {
      const subject = watched({ limit: 20_000, policy, ...EVERY_COLUMN });
      for (let key = 0; key < 30_000; key++) subject.cache.set(key, key);
      shrink(subject);
      return subject;
    };
    // When full it takes several megabytes.
    expect(weigh(shrunk)).toBeLessThan(NOISE);
  });

  it.each([
    ['an object', () => ({})],
    ['a function', () => () => {}],
    ['a number', (i) => i],
  ])('lets go of what it evicts or misses, where the key is %s', async (_, keyOf) => {
    const cache = new MemoryCache({ limit: 10, policy, onDrop() {} });
    const gone = (() => {
      const entries = range(30).map((i) => [keyOf(i), {}]);
      for (const [key, value] of entries) cache.set(key, value);
      const evicted = entries.filter(([key]) => !cache.get(key)).flat();
      return evicted.filter((each) => typeof each !== 'number').map((each) => new WeakRef(each));
    })();
    expect(gone.length).toBeGreaterThanOrEqual(20);
    expect([await countSurvivors(gone), cache.size]).toEqual([0, 10]);
  });
});

it('keeps nothing of a load that has ended', async () => {
  const { cache } = watched({ onDrop: undefined });
  const gone = [];
  const track = (object) => (gone.push(new WeakRef(object)), object);
  const fails = () => Promise.reject(new Error('down'));
  await cache.load(track({}), track(fails.bind())).catch(() => {});
  await cache.load('k', () => track({})).then(() => cache.delete('k'));
  expect([await countSurvivors(gone), cache.size]).toEqual([0, 0]);
});

it('lets go of the test of a deleteWhere once the loads under way have ended', async () => {
  const { cache } = watched();
  const load = cache.load('k', () => 1);
  const gone = range(2).map(() => {
    const test = () => false;
    cache.deleteWhere(test);
    return new WeakRef(test);
  });
  await load;
  expect([await countSurvivors(gone), cache.size]).toEqual([0, 1]);
});
