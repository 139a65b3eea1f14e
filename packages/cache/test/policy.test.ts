import { MemoryCache } from '@coll/cache';
import { LRUCache } from 'lru-cache';
import { describe, expect, it } from 'vitest';
import { dice, range, replay } from './watched.js';

describe("the policy 'lru'", () => {
  const weigh = (value) => (value % 7) + 1;

  it.each([
    ['count', { limit: 1 }, { max: 1 }],
    ['count', { limit: 20 }, { max: 20 }],
    ['weight', { limit: 7, weigh }, { maxSize: 7, sizeCalculation: weigh }],
    ['weight', { limit: 60, weigh }, { maxSize: 60, sizeCalculation: weigh }],
  ])('agrees with lru-cache by %s (%#)', (_, options, theirOptions) => {
    for (const seed of range(3, 1)) {
      const roll = dice(seed);
      const [ours, theirs] = [[], []];
      const onDrop = (value, key) => ours.push(`drop ${key}: ${value}`);
      const dispose = (value, key) => theirs.push(`drop ${key}: ${value}`);
      const cache = new MemoryCache({ ...options, policy: 'lru', onDrop });
      const rival = new LRUCache({ ...theirOptions, dispose });
      for (const value of range(2000)) {
        const key = `key ${roll(40)}`;
        const method = ['set', 'set', 'set', 'get', 'get', 'peek', 'has', 'delete'][roll(8)];
        const call = (on) => (method === 'set' ? on.set(key, value).size : on[method](key));
        ours.push(call(cache), cache.weight);
        theirs.push(call(rival), options.weigh ? rival.calculatedSize : rival.size);
      }
      expect(ours).toEqual(theirs);
    }
  });

  it('keeps its order as most entries go', () => {
    const evicted = [];
    const onDrop = (_, key, reason) => reason === 'evicted' && evicted.push(key);
    const cache = new MemoryCache({ limit: 3000, policy: 'lru', onDrop });
    replay(cache, [...range(3000), ...range(3000).reverse()]);
    for (const key of range(3000)) if (key % 100 > 0) cache.delete(key);
    replay(cache, range(3000, 5000));
    expect(evicted).toEqual(range(30).map((i) => 2900 - i * 100));
  });
});

describe("the policy 'auto'", () => {
  const repeat = (times, keys) => range(times).flatMap(() => keys);
  const drawn = (count, draw) => {
    const roll = dice(1);
    return range(count).map((i) => draw(roll, i));
  };
  /** Low keys are far more likely than high ones. */
  const skewed = (roll) => roll(1 + roll(1 + roll(3000)));
  /** Each key is asked for twice, `gap` new keys apart. */
  const twice = (count, gap) => range(count).flatMap((key) => [key, key - gap]);

  /** Its misses over those of LRU, in a cache of 200. */
  function shareOfMisses(keys, options) {
    const [auto, lru] = ['auto', 'lru'].map((policy) =>
      replay(new MemoryCache({ limit: 200, policy, ...options }), keys),
    );
    return auto / lru;
  }

  it.each([
    ['an empty cache', []],
    ['a cache full of keys that were read once', range(3000)],
    ['a cache full of keys that were read often', repeat(5, range(1000))],
    ['a cache whose keys had been short-lived', twice(5000, 450)],
    ['a cache whose keys had each come back once, and late', twice(5000, 850)],
  ])('keeps 500 keys that are read often through a pass over 20,000, in %s', (_, history) => {
    const cache = new MemoryCache({ limit: 1000 });
    const popular = range(500).map((i) => `popular ${i}`);
    replay(cache, [...history, ...repeat(10, popular), ...range(20_000, 1e6)]);
    expect(popular.filter((key) => !cache.has(key))).toEqual([]);
  });

  it.each([
    ['keys that are objects', () => ({}), 1],
    ['entries that are ten times as heavy', (i) => i, 10],
  ])('keeps what is read often through a pass over %s', (_, keyOf, weight) => {
    const popular = range(50, -50).map(keyOf);
    const weigh = (_, key) => (popular.includes(key) ? 1 : weight);
    const cache = new MemoryCache({ limit: 100, weigh });
    replay(cache, [...repeat(2, popular), ...range(1000).map(keyOf)]);
    expect(popular.filter((key) => !cache.has(key))).toEqual([]);
  });

  it.each(['back', null, {}, () => {}])(
    'protects the key %o if it is back soon, not late',
    (key) => {
      const alike = (i) => (Object(key) === key ? {} : i);
      const survives = (others) => {
        const cache = new MemoryCache({ limit: 100 });
        replay(cache, [key, ...range(others).map(alike), key, ...range(1000, 1000).map(alike)]);
        return cache.has(key);
      };
      expect([110, 190, 400].map(survives)).toEqual([true, true, false]);
    },
  );

  it('remembers fewer evicted keys once its limit is lowered', () => {
    const survives = (limit) => {
      const cache = new MemoryCache({ limit: 100 });
      replay(cache, ['k', ...range(150)]);
      cache.limit = limit;
      replay(cache, ['k', ...range(1000, 1000)]);
      return cache.has('k');
    };
    expect([100, 20].map(survives)).toEqual([true, false]);
  });

  it('learns no more from a second miss of an evicted key than from the first', () => {
    const keysAfter = (misses) => {
      const cache = new MemoryCache({ limit: 200 });
      for (const key of drawn(5000, skewed)) {
        if (cache.get(key) !== undefined) continue;
        for (let i = 1; i < misses; i++) cache.get(key);
        cache.set(key, key);
      }
      return [...cache.keys()];
    };
    expect(keysAfter(4)).toEqual(keysAfter(1));
  });

  it('keeps a protected key for longer the more often it is read', () => {
    const lifeOf = (reads) => {
      const cache = new MemoryCache({ limit: 50 });
      replay(cache, ['k', 'k', ...range(50, -50), ...repeat(reads, ['k'])]);
      return range(1000).findIndex((key) => (replay(cache, [key, key]), !cache.has('k')));
    };
    const [never, once, often] = [0, 1, 50].map(lifeOf);
    expect(never).toBeGreaterThan(0);
    expect(once).toBeGreaterThan(never);
    expect(often).toBeGreaterThan(once);
  });

  it.each([
    ['some keys are popular', drawn(20_000, skewed), 0.92],
    ['passes break in', drawn(20_000, (roll, i) => (i % 1000 < 300 ? -i : roll(150))), 0.8],
    ['a loop is a little too long', repeat(40, range(220)), 0.95],
    ['all keys are alike', drawn(20_000, (roll) => roll(600)), 1.02],
    ['popularity shifts', drawn(20_000, (roll, i) => skewed(roll) + 5000 * (i >> 12)), 0.97],
    ['each key comes twice', twice(10_000, 70), 1.03],
  ])('misses less than LRU, or about as much, when %s', (_, keys, atMost) => {
    expect(shareOfMisses(keys)).toBeLessThan(atMost);
    expect(shareOfMisses(keys, { limit: 600, weigh: () => 3 })).toBe(shareOfMisses(keys));
  });

  describe.each([
    ['numbers', (id) => id],
    ['objects', (id) => ({ id })],
  ])('with keys that are %s', (_, keyOf) => {
    it.each([
      [60, false],
      [60, true],
      [90, true],
      [170, false],
    ])('learns to keep a key for its one read, %i writes later (refilled: %s)', (lag, refills) => {
      const cache = new MemoryCache({ limit: 200 });
      const keys = range(4000).map(keyOf);
      const missed = range(4000 - lag, lag).filter((i) => {
        cache.set(keys[i], i);
        if (cache.get(keys[i - lag]) !== undefined) return false;
        if (refills) cache.set(keys[i - lag], i - lag);
        return true;
      });
      expect(missed.filter((i) => i > 2000)).toEqual([]);
    });
  });

  it('suits itself to short-lived keys, and then to popular ones again', () => {
    const popular = drawn(30_000, skewed);
    const [fresh, used] = range(2).map(() => new MemoryCache({ limit: 200 }));
    const shortLived = twice(3000, 70).map((key) => `brief ${key}`);
    replay(used, popular);
    expect(replay(used, shortLived)).toBeLessThan(3400);
    expect(replay(used, popular) / replay(fresh, popular)).toBeLessThan(1.01);
  });

  it.each([100, 150, 190])('takes in a new loop over %i keys, which would all fit', (count) => {
    for (const keyOf of [String, (id) => ({ id })]) {
      const cache = new MemoryCache({ limit: 200 });
      const loop = range(count, 1e6).map(keyOf);
      replay(cache, [...drawn(20_000, skewed), ...repeat(8, loop)]);
      expect(replay(cache, loop)).toBe(0);
    }
  });

  it('evicts the same entries in every run', () => {
    const [first, second] = range(2).map(() => new MemoryCache({ limit: 50 }));
    for (const cache of [first, second]) replay(cache, drawn(3000, skewed));
    expect([...first]).toEqual([...second]);
  });
});
