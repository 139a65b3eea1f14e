import { MemoryCache } from '@coll/cache';
import { describe, expect, it, vi } from 'vitest';
import { contents, POLICIES, range, throwing, watched } from './watched.js';

describe.each(POLICIES)('with the policy %s', (policy) => {
  const weighed = (limit) => watched({ policy, limit, weigh: (text) => text.length });

  it('matches keys as a Map does', () => {
    const { cache, drops } = watched({ policy });
    const keys = [NaN, 0, '0', 0n, null, undefined, {}, {}, Symbol(), () => {}];
    keys.forEach((key, i) => cache.set(key, i));
    expect(keys.map((key) => cache.get(key))).toEqual(range(keys.length));
    expect([cache.get(-0), cache.has({})]).toEqual([1, false]);
    cache.delete(0);
    cache.set(-0, 'zero').delete(-0);
    expect(drops[1]).toEqual(['zero', 0, 'deleted']);
  });

  it('stores undefined, and counts it as a hit', () => {
    const { cache, drops } = watched({ policy });
    cache.set('a', undefined).get('a');
    expect([cache.has('a'), cache.size, cache.hits, cache.misses]).toEqual([true, 1, 1, 0]);
    expect([cache.delete('a'), cache.delete('a')]).toEqual([true, false]);
    expect(drops).toEqual([[undefined, 'a', 'deleted']]);
  });

  it.each([1, 2, 3, 10])(
    'keeps the entry just set in a cache of %i that is all in use',
    (limit) => {
      const cache = new MemoryCache({ policy, limit });
      for (const key of range(200)) {
        for (const held of cache.keys()) range(5).forEach(() => cache.get(held));
        expect(cache.set(key % 23, key).peek(key % 23)).toBe(key);
        expect([cache.size, cache.weight]).toEqual(range(2).fill(Math.min(key + 1, limit)));
      }
    },
  );

  it('shows nothing of a key that was evicted', () => {
    const { cache, drops } = watched({ policy, limit: 3 });
    for (const key of 'abcd') cache.set(key, key);
    expect([cache.has('a'), cache.peek('a'), cache.get('a')]).toEqual([
      false,
      undefined,
      undefined,
    ]);
    expect([cache.delete('a'), cache.hits, cache.misses]).toEqual([false, 0, 1]);
    expect([...cache.keys()].sort()).toEqual(['b', 'c', 'd']);
    cache.set('a', 'again');
    expect(drops.map(([, , reason]) => reason)).toEqual(['evicted', 'evicted']);
  });

  it('counts get, but not peek, has, set or a loop, and keeps the counts after clear', () => {
    const cache = new MemoryCache({ policy, limit: 2 }).set('a', 1).set('b', 2);
    for (const key of 'az') [cache.peek(key), cache.has(key)].join();
    cache.forEach(() => {});
    expect([cache.hits, cache.misses]).toEqual([0, 0]);
    expect(cache.set('c', 3).has('a')).toBe(false);
    for (const key of 'bba') cache.get(key);
    expect(cache.set('d', 4).has('b')).toBe(true);
    cache.clear();
    expect([cache.hits, cache.misses, cache.size]).toEqual([2, 1, 0]);
  });

  it('counts a write as a use', () => {
    const cache = new MemoryCache({ policy, limit: 2 });
    cache.set('a', 1).set('b', 2).set('a', 3).set('c', 4);
    expect(contents(cache)).toEqual({ a: 3, c: 4 });
  });

  it('evicts as its limit is lowered, and holds more once that is raised', () => {
    const { cache, drops } = watched({ policy, limit: Infinity });
    for (const key of range(5)) cache.set(key, key);
    cache.limit = 2;
    expect([cache.limit, contents(cache)]).toEqual([2, { 3: 3, 4: 4 }]);
    expect(drops).toEqual(range(3).map((key) => [key, key, 'evicted']));
    cache.limit = 4;
    expect(cache.set(5, 5).set(6, 6).size).toBe(4);
  });

  it('evicts as many entries as a heavy one needs, and no more', () => {
    const { cache } = weighed(6);
    cache.set('a', 'aa').set('b', 'bb').set('c', 'cc').set('d', 'dddd');
    expect([contents(cache), cache.weight, cache.size]).toEqual([{ c: 'cc', d: 'dddd' }, 6, 2]);
  });

  it('never evicts an entry to make room for its own new value', () => {
    const { cache, drops } = weighed(6);
    cache.set('a', 'a').set('b', 'b');
    range(5).forEach(() => cache.get('b'));
    expect(contents(cache.set('a', 'aaaaaa'))).toEqual({ a: 'aaaaaa' });
    expect(drops).toEqual([
      ['a', 'a', 'replaced'],
      ['b', 'b', 'evicted'],
    ]);
  });

  it('drops a value that is heavier than the limit, and the old one of its key alone', () => {
    const { cache, drops } = weighed(3);
    cache.set('a', 'a').set('b', 'b').set('a', 'long').set('c', 'longer');
    expect([contents(cache), cache.weight]).toEqual([{ b: 'b' }, 1]);
    expect(drops).toEqual([
      ['a', 'a', 'replaced'],
      ['long', 'a', 'evicted'],
      ['longer', 'c', 'evicted'],
    ]);
    expect(new MemoryCache({ policy, limit: 1, weigh: () => 2 }).set('a', 1).size).toBe(0);
  });

  it('weighs the same value again, and drops it only once if it has outgrown the limit', () => {
    const { cache, drops } = weighed(3);
    const list = [1];
    cache.set('a', list);
    list.push(2);
    expect([cache.weight, cache.set('a', list).weight, drops]).toEqual([1, 2, []]);
    list.push(3, 4);
    expect([cache.set('a', list).weight, drops]).toEqual([0, [[list, 'a', 'evicted']]]);
  });

  it('counts a weight of 0 as 1', () => {
    const { cache } = weighed(2);
    cache.set('a', '').set('b', '').set('c', '');
    expect([contents(cache), cache.weight]).toEqual([{ b: '', c: '' }, 2]);
  });

  it.each([undefined, (text) => text.length])('keeps to maxEntries beside its limit', (weigh) => {
    const cache = new MemoryCache({ policy, limit: 5, maxEntries: 2, weigh });
    cache.set('a', 'a').set('b', 'b').set('c', 'c').set('c', 'cc');
    expect(contents(cache)).toEqual({ b: 'b', c: 'cc' });
    expect(cache.set('c', 'ccccc').size).toBe(weigh ? 1 : 2);
  });

  it('keeps its weight exact, by evicting before the sum passes the safe integers', () => {
    const cache = new MemoryCache({ policy, limit: Infinity, weigh: (weight) => weight });
    cache.set('a', Number.MAX_SAFE_INTEGER).set('b', 2).set('c', 1);
    expect([contents(cache), cache.weight]).toEqual([{ b: 2, c: 1 }, 3]);
  });

  it('gives each entry that stays through a loop once, whatever the loop does', () => {
    const cache = new MemoryCache({ policy, limit: 2000 });
    for (const key of range(2000)) cache.set(key, 'old');
    const seen = [];
    for (const [key, value] of cache) {
      if (seen.push([key, value]) === 1) {
        for (const other of range(2000)) if (other % 100 !== 0) cache.delete(other);
        cache.set(1900, 'new');
      }
      cache.get(key);
      cache.set(key, value);
    }
    expect(seen).toEqual(range(20).map((i) => [i * 100, i === 19 ? 'new' : 'old']));
  });
});

describe('weigh', () => {
  it('gets the value and the key, and no this', () => {
    const weigh = vi.fn(() => 1);
    new MemoryCache({ limit: 1, weigh }).set('key', 'value');
    expect([weigh.mock.calls, weigh.mock.contexts]).toEqual([[['value', 'key']], [undefined]]);
  });

  it.each([
    [throwing(new SyntaxError('no')), SyntaxError],
    ...[-1, 0.5, 1.5, NaN, Infinity].map((weight) => [() => weight, RangeError]),
    ...['1', undefined, 1n].map((weight) => [() => weight, TypeError]),
  ])('changes nothing if it throws or gives no weight (%#)', (bad, Kind) => {
    const weigh = (value) => (value === 'bad' ? bad() : 1);
    const { cache, clock, drops } = watched({ limit: 2, weigh });
    cache.set('a', 'good').set('b', 'brief', { ttl: 1 });
    clock.time = 1;
    for (const key of 'ac') expect(() => cache.set(key, 'bad')).toThrow(Kind);
    expect([contents(cache), drops]).toEqual([{ a: 'good' }, []]);
  });

  it('may use the cache, and the outer write lands last', () => {
    const { cache, drops } = watched({
      limit: 4,
      weigh(value, key) {
        if (value === 'outer') cache.set('other', 'x').set(key, 'inner');
        return value === 'outer' ? 4 : 1;
      },
    });
    expect([contents(cache.set('a', 'outer')), cache.weight]).toEqual([{ a: 'outer' }, 4]);
    expect(drops).toEqual([
      ['inner', 'a', 'replaced'],
      ['x', 'other', 'evicted'],
    ]);
  });
});

describe('bad input', () => {
  it.each([
    [undefined, TypeError, 'Cannot use undefined as option "limit": expected a number'],
    [{ limit: '1' }, TypeError, 'option "limit"'],
    ...[0, 1.5, NaN].map((limit) => [{ limit }, RangeError, `Cannot set limit to ${limit}`]),
    [{ limit: 1, max: 1 }, TypeError, 'Cannot use option "max": expected limit, weigh, ttl'],
    ...['weigh', 'ttl', 'refreshAfter', 'policy', 'onDrop', 'onError', 'now'].map((name) => [
      { limit: 1, [name]: null },
      TypeError,
      `Cannot use null as option "${name}"`,
    ]),
    ...[0, -1, NaN].map((ttl) => [
      { limit: 1, ttl },
      RangeError,
      `Cannot set ttl to ${ttl}: expected a number above 0`,
    ]),
    [{ limit: 1, refreshAfter: -1 }, RangeError, 'Cannot set refreshAfter to -1'],
    [{ limit: 1, retryAfter: -1 }, RangeError, 'Cannot set retryAfter to -1'],
    [{ limit: 1, loadTimeout: NaN }, RangeError, 'Cannot set loadTimeout to NaN'],
    [{ limit: 1, maxEntries: 0 }, RangeError, 'Cannot set maxEntries to 0: expected 1 to Infinity'],
    ...['retryAfter', 'loadTimeout', 'maxEntries'].map((name) => [
      { limit: 1, [name]: '1' },
      TypeError,
      `Cannot use "1" as option "${name}": expected a number`,
    ]),
    [{ limit: 1, policy: 'lfu' }, TypeError, '"lfu" as option "policy": expected "auto" or "lru"'],
  ])('is refused by the constructor: %o', (options, Kind, message) => {
    expect(() => new MemoryCache(options)).toThrow(Kind);
    expect(() => new MemoryCache(options)).toThrow(message);
  });

  it.each([
    [(cache) => cache.set('a', 2, 0), 'Cannot set ttl to 0'],
    [
      (cache) => cache.set('a', 2, '1'),
      'Cannot use "1" as option "ttl": expected a number or a function',
    ],
    [(cache) => cache.set('a', 2, { maxAge: 1 }), 'Cannot use option "maxAge": expected ttl'],
    [(cache) => cache.set('a', 2, { ttl: '1' }), 'Cannot use "1" as option "ttl"'],
    [(cache) => cache.set('a', 2, { ttl: 0 }), 'Cannot set ttl to 0'],
    [(cache) => cache.set('a', -1), 'Cannot store a value of weight -1: expected 0 to'],
    [(cache) => (cache.limit = 0), 'Cannot set limit to 0'],
    [(cache) => (cache.limit = '3'), 'Cannot set limit to "3"'],
    [(cache) => (cache.hits = 3), TypeError],
  ])('changes nothing: %s', (call, message) => {
    const cache = new MemoryCache({ limit: 5, weigh: (value) => value }).set('a', 1);
    expect(() => call(cache)).toThrow(message);
    expect([contents(cache), cache.limit]).toEqual([{ a: 1 }, 5]);
  });

  it('cannot come from editing the options afterwards', () => {
    const options = { limit: 2 };
    const cache = new MemoryCache(options);
    Object.assign(options, { limit: 0, weigh: () => 0, ttl: -1 });
    expect(cache.set('a', 1, {}).size).toBe(1);
  });
});
