import { MemoryCache } from '@coll/cache';
import { equalityTester } from '@coll/core';
import { computed, effect, reactive, readonly, toRaw } from '@vue/reactivity';
import cloneDeep from 'lodash/cloneDeep.js';
import isEqual from 'lodash/isEqual.js';
import { describe, expect, it, vi } from 'vitest';
import { deepFreeze } from '../../../tooling/conformance/suite/assertions.js';
import { contents, throwing, watched } from './watched.js';

it('works wholly when deeply frozen, even for a load that began before', async () => {
  const { cache, clock, drops } = watched({ limit: 2, ttl: 10 });
  const load = cache.set('a', 1, { ttl: 5 }).load('b', () => 2);
  deepFreeze(cache);
  await load;
  clock.time = 5;
  expect([cache.get('b'), cache.hits, cache.size]).toEqual([2, 1, 1]);
  expect([contents(cache.set('c', 3)), drops]).toEqual([{ b: 2, c: 3 }, [[1, 'a', 'expired']]]);
});

it('equals a cache of the same entries in any order, under equalityTester', () => {
  expect.addEqualityTesters([equalityTester]);
  const cacheOf = (keys) =>
    [...keys].reduce((cache, key) => cache.set(key, 1), new MemoryCache({ limit: 5 }));
  expect(cacheOf('ab')).toEqual(cacheOf('ba'));
  expect(cacheOf('ab')).not.toEqual(cacheOf('ac'));
});

describe('a deep clone', () => {
  it('has the limit, weights, lifetimes and ages of its original', async () => {
    const { cache, clock, drops } = watched({ weigh: (list) => list.length, refreshAfter: 20 });
    cache.limit = 9;
    cache.set('gone', [0], { ttl: 5 }).set('old', [1, 1]);
    clock.time = 4;
    cache.set('brief', [2], { ttl: 26 }).set('endless', [3]);
    clock.time = 20;
    const copy = cloneDeep(cloneDeep(cache));
    expect([copy.limit, copy.weight, drops]).toEqual([9, 4, []]);
    expect(copy.get('old')).not.toBe(cache.get('old'));
    const loader = vi.fn(() => [4]);
    await Promise.all(['old', 'endless'].map((key) => copy.load(key, loader)));
    clock.time = 30;
    expect([loader.mock.calls, contents(copy)]).toEqual([[['old']], { old: [4], endless: [3] }]);
    expect(contents(cache)).toEqual({ old: [1, 1], endless: [3] });
  });

  it('equals its original field by field, while the clock runs', () => {
    let time = 0;
    const cache = new MemoryCache({ limit: 2, ttl: 100, now: () => time++ }).set('a', 1);
    expect(isEqual(cloneDeep(cache), cache)).toBe(true);
  });

  it('keeps the order of use, finds its own copies of keys, and joins no load', async () => {
    const cache = new MemoryCache({ limit: 2, policy: 'lru' }).set('a', 1).set({ id: 1 }, 2);
    cache.get('a');
    const load = cache.load('c', () => 'original');
    const copy = cloneDeep(cache);
    expect([...copy.keys()].map((key) => copy.peek(key))).toEqual([2, 1]);
    expect(await Promise.all([load, copy.load('c', () => 'copy')])).toEqual(['original', 'copy']);
    expect(contents(copy)).toEqual({ a: 1, c: 'copy' });
  });
});

describe('behind Vue', () => {
  it('brings an effect up to date after a load, a new limit, and an onDrop that throws', async () => {
    const cache = reactive(new MemoryCache({ limit: 5, onDrop: throwing(new Error('no')) }));
    const seen = computed(() => `${[...cache.keys()]} of ${cache.limit}`);
    const load = cache.set('a', 1).load('b', () => 2);
    expect(seen.value).toBe('a of 5');
    await load;
    expect(seen.value).toBe('a,b of 5');
    expect(() => (cache.limit = 1)).toThrow('no');
    expect(seen.value).toBe('b of 1');
  });

  it('takes a key with or without its proxy in load, peek and has', async () => {
    const key = {};
    const cache = reactive(new MemoryCache({ limit: 5 }));
    await cache.load(reactive(key), () => ({}));
    await cache.load(reactive(key), throwing(new Error('missed')), {});
    expect(cache.has(reactive(key))).toBe(true);
    expect(cache.peek(reactive(key))).toBe(reactive(toRaw(cache).peek(key)));
  });

  it('stores what a loader gives without its proxy, so setting it again drops nothing', async () => {
    const { cache: raw, drops } = watched();
    const [cache, value] = [reactive(raw), {}];
    await cache.load('a', () => reactive(value));
    expect(raw.peek('a')).toBe(value);
    cache.set('a', cache.get('a'));
    expect(drops).toEqual([]);
  });

  it('reruns an effect once for each call that changes something, and for no other', async () => {
    const raw = new MemoryCache({ limit: 5, weigh: (list) => list.length });
    const [cache, list] = [reactive(raw), [1]];
    const read = vi.fn(() => cache.weight);
    effect(read);
    const runsAfter = async (call) => {
      read.mockClear();
      await call();
      return read.mock.calls.length;
    };
    expect(await runsAfter(() => cache.clear())).toBe(0);
    expect(await runsAfter(() => cache.set('a', list))).toBe(1);
    expect(await runsAfter(() => cache.set('a', list))).toBe(0);
    expect(await runsAfter(() => cache.delete('absent'))).toBe(0);
    expect(await runsAfter(() => (cache.limit = 5))).toBe(0);
    expect(await runsAfter(() => cache.load('heavy', () => Array(6)))).toBe(0);
    list.push(2);
    expect(await runsAfter(() => cache.set('a', list))).toBe(1);
    expect(await runsAfter(() => cache.set('a', [3, 4]))).toBe(1);
    expect(await runsAfter(() => (cache.limit = 6))).toBe(1);
    expect(await runsAfter(() => cache.delete('a'))).toBe(1);
  });

  it('still works when frozen after it was reactive', () => {
    const cache = new MemoryCache({ limit: 5 });
    reactive(cache).set('a', 1);
    expect(contents(deepFreeze(cache).set('b', 2))).toEqual({ a: 1, b: 2 });
  });

  it('refuses a load through a read-only proxy', async () => {
    const cache = new MemoryCache({ limit: 5 });
    await expect(readonly(cache).load('a', String)).rejects.toThrow('read-only proxy');
    expect(cache.size).toBe(0);
  });
});

it('lets a subclass override a method without changing the others', async () => {
  class Shouting extends MemoryCache {
    set(key, value) {
      return super.set(key, `${value}!`);
    }
    get(key) {
      return super.get(key)?.toUpperCase();
    }
  }
  const cache = new Shouting({ limit: 5 }).set('a', 'hi');
  await cache.load('b', () => 'ho');
  expect([cache.get('a'), contents(cache)]).toEqual(['HI!', { a: 'hi!', b: 'ho' }]);
});

it('leaves a subclass every name that 1.2.0 did not use', async () => {
  const released = `constructor _store _version _saved _read _edit _follow _storing _loop _contents
    _refusals limit size weight hits misses get peek has set load delete clear keys values entries
    toJSON _watched`.split(/\s+/);
  const cache = new MemoryCache({ limit: 5 });
  const names = [cache, MemoryCache.prototype].flatMap(Object.getOwnPropertyNames);
  for (const name of names) if (!released.includes(name)) cache[name] = 'mine';
  await reactive(cache).set('a', 1).load('b', String);
  expect(contents(cache)).toEqual({ a: 1, b: 'b' });
});

it('reads options that are inherited, and ignores later edits of them', () => {
  const defaults = { limit: 5, weigh: () => 2 };
  const cache = new MemoryCache(Object.create(defaults));
  defaults.weigh = () => 3;
  expect(cache.set('a', 1).weight).toBe(2);
});
