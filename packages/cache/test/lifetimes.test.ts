import { inspect } from 'node:util';
import { MemoryCache } from '@coll/cache';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { contents, POLICIES, range, throwing, watched } from './watched.js';

afterEach(() => vi.useRealTimers());

/** With a ttl of 100: a was set at 0 and b at 80, and the time is 120. */
function halfExpired(options) {
  const subject = watched({ ttl: 100, ...options });
  subject.cache.set('a', 1);
  subject.clock.time = 80;
  subject.cache.set('b', 2);
  subject.clock.time = 120;
  return subject;
}

it.each([
  ['size', (cache) => cache.size, 1],
  ['weight', (cache) => cache.weight, 2],
  ['a loop', (cache) => [...cache], [['b', 2]]],
  ['keys', (cache) => [...cache.keys()], ['b']],
  ['values', (cache) => [...cache.values()], [2]],
  ['get', (cache) => [cache.get('a'), cache.misses], [undefined, 1]],
  ['peek', (cache) => cache.peek('a'), undefined],
  ['has', (cache) => cache.has('a'), false],
  ['delete', (cache) => cache.delete('a'), false],
  ['load', (cache) => cache.load('a', () => 3), 3],
  ['JSON', (cache) => JSON.stringify(cache), '[["b",2]]'],
  ['printing', (cache) => inspect(cache), "MemoryCache(1) { 'b' => 2 }"],
])('hides an expired entry from %s, though it was never read', async (_, read, expected) => {
  expect(await read(halfExpired({ weigh: (value) => value }).cache)).toEqual(expected);
});

it.each([
  ['size', (cache) => cache.size],
  ['weight', (cache) => cache.weight],
  ['a set of another key', (cache) => cache.set('c', 3)],
  ['a set of its key', (cache) => cache.set('a', 3)],
  ['delete', (cache) => cache.delete('c')],
  ['a new limit', (cache) => (cache.limit = 1)],
  ['a load that is stored', (cache) => cache.load('c', () => 3)],
])('drops an expired entry at %s, before any live one is evicted', async (_, touch) => {
  const { cache, drops } = halfExpired({ limit: 2 });
  expect([cache.has('a'), drops]).toEqual([false, []]);
  await touch(cache);
  expect(drops).toEqual([[1, 'a', 'expired']]);
});

it('expires an entry as its age reaches the ttl, however often it is read', async () => {
  const { cache, clock } = watched({ ttl: 0.5 });
  cache.set('a', 1);
  clock.time = 0.499;
  expect([cache.get('a'), await cache.load('a', () => 2), cache.size]).toEqual([1, 1, 1]);
  clock.time = 0.5;
  expect([cache.get('a'), cache.size]).toEqual([undefined, 0]);
});

it('starts the age again at each write, with the ttl of that write', () => {
  const { cache, clock } = watched({ ttl: 100 });
  for (const key of ['same', 'short', 'endless']) cache.set(key, 1);
  cache.set('usual', 1, { ttl: 1000 });
  clock.time = 50;
  cache.set('same', 1).set('short', 1, { ttl: 10 }).set('endless', 1, { ttl: Infinity });
  cache.set('usual', 1, { ttl: undefined });
  const keysAt = (time) => ((clock.time = time), [...cache.keys()].sort().join());
  expect([59, 60, 149, 150, 1e300].map(keysAt)).toEqual([
    'endless,same,short,usual',
    'endless,same,usual',
    'endless,same,usual',
    'endless',
    'endless',
  ]);
});

it('takes a first lifetime late, and leaves the earlier entries without one', () => {
  const { cache, clock } = watched();
  cache.set('a', 1).set('b', 2, { ttl: 5 }).set('c', 3, { ttl: 5 }).set('c', 4);
  clock.time = 5;
  expect([contents(cache), cache.size]).toEqual([{ a: 1, c: 4 }, 2]);
});

it('skips an entry that expires during a loop', () => {
  const { cache, clock } = watched({ ttl: 10 });
  const loop = cache.set('a', 1).set('b', 2).keys();
  loop.next();
  clock.time = 10;
  expect(loop.next()).toEqual({ value: undefined, done: true });
});

it.each(POLICIES)('keeps each lifetime and weight as most entries go, with %s', (policy) => {
  const { cache, clock, drops } = watched({ policy, limit: Infinity, weigh: (value) => value });
  for (const key of range(2000, 1)) cache.set(key, key, { ttl: key });
  for (const time of [1900, 1950, 1999]) {
    clock.time = time;
    const left = range(2000 - time, time + 1);
    expect(cache.weight).toBe(left.reduce((sum, weight) => sum + weight));
    expect([...cache.values()]).toEqual(left);
  }
  expect(drops).toEqual(range(1999, 1).map((key) => [key, key, 'expired']));
});

it('tells the time that an entry has left, and counts that as nothing', () => {
  const { cache } = halfExpired();
  cache.set('c', 3, Infinity).set('d', 4, 7);
  expect([...'abcdz'].map((key) => cache.ttlOf(key))).toEqual([
    undefined,
    60,
    Infinity,
    7,
    undefined,
  ]);
  expect([cache.hits, cache.misses]).toEqual([0, 0]);
  expect(new MemoryCache({ limit: 1 }).set('a', 1).ttlOf('a')).toBe(Infinity);
});

describe.each([
  ['the constructor', (ttl) => [{ ttl }, (cache, value) => cache.set('k', value)]],
  ['set', (ttl) => [{ ttl: 1 }, (cache, value) => cache.set('k', value, { ttl })]],
  [
    'load',
    (ttl) => [{}, (cache, value) => (cache.delete('k'), cache.load('k', () => value, { ttl }))],
  ],
])('a function that %s takes as its ttl', (name, given) => {
  function subject(ttl = (value) => value) {
    const [options, write] = given(ttl);
    const { cache, drops } = watched(options);
    cache.set('k', 'old', 5);
    return { cache, drops, write: async (value) => write(cache, value) };
  }

  it.each([0.5, Infinity])('gives the lifetime %d from the value and the key', async (value) => {
    const ttl = vi.fn((value) => value);
    const { cache, write } = subject(ttl);
    await write(value);
    expect([cache.ttlOf('k'), ttl.mock.calls, ttl.mock.contexts]).toEqual([
      value,
      [[value, 'k']],
      [undefined],
    ]);
  });

  it.each([0, -Infinity])('keeps neither the value nor the old one at %d', async (value) => {
    const { cache, drops, write } = subject();
    expect(await write(value)).toBe(name === 'load' ? value : cache);
    expect([cache.size, drops.length, drops[1]]).toEqual([0, 2, [value, 'k', 'expired']]);
  });

  it.each([
    [NaN, new RangeError('Cannot use NaN as a ttl: expected a number')],
    [undefined, new TypeError('Cannot use undefined as a ttl: expected a number')],
    [Promise.resolve(1), new TypeError('Cannot use [object] as a ttl: expected a number')],
  ])('stores nothing if it gives %o', async (result, error) => {
    const { cache, write } = subject(() => result);
    await expect(write(1)).rejects.toThrow(error);
    expect(cache.peek('k')).toBe(name === 'load' ? undefined : 'old');
  });
});

it('evicts nothing for a value whose lifetime is over', () => {
  const { cache } = watched({ limit: 1, ttl: (value) => value });
  expect(contents(cache.set('a', 5).set('b', 0))).toEqual({ a: 5 });
});

describe('the clock', () => {
  it('is not read until there is a lifetime or refreshAfter', async () => {
    const now = vi.fn(() => 0);
    const cache = new MemoryCache({ limit: 2, ttl: Infinity, refreshAfter: Infinity, now });
    cache.set('a', 1).set('b', 2, { ttl: Infinity }).set('c', 3).delete('c');
    await Promise.all([...'bd'].map((key) => cache.load(key, () => 4)));
    cache.limit = 1;
    JSON.stringify([cache.get('a'), cache.has('a'), cache.size, [...cache], cache, cache.clear()]);
    expect(now).not.toHaveBeenCalled();
    cache.set('a', 1, { ttl: 1 });
    expect([now.mock.calls, now.mock.contexts]).toEqual([[[]], [undefined]]);
  });

  it("is moved by Vitest's fake timers, even in a cache made before them, and sets no timer", () => {
    const cache = new MemoryCache({ limit: 2, ttl: 60_000 });
    vi.useFakeTimers();
    cache.set('a', 1);
    expect(vi.getTimerCount()).toBe(0);
    vi.advanceTimersByTime(59_999);
    expect(cache.has('a')).toBe(true);
    vi.advanceTimersByTime(1);
    expect(cache.has('a')).toBe(false);
  });

  it('is not moved by a change of the date', () => {
    vi.useFakeTimers();
    const cache = new MemoryCache({ limit: 2, ttl: 1000 }).set('a', 1);
    vi.setSystemTime(Date.now() + 60_000);
    expect(cache.has('a')).toBe(true);
  });

  it('may start below zero', () => {
    const { cache, clock } = watched({ ttl: 10 });
    clock.time = -100;
    expect(cache.set('a', 1).size).toBe(1);
    clock.time = -90;
    expect(cache.size).toBe(0);
  });

  it.each([
    [throwing(new SyntaxError('stopped')), new SyntaxError('stopped')],
    [() => NaN, new RangeError('Cannot use NaN as the time: expected a finite number')],
    [() => 1n, new TypeError('Cannot use 1n as the time: expected a finite number')],
  ])('changes nothing if it fails (%#)', (bad, error) => {
    let read = () => 0;
    const { cache, drops } = watched({ limit: 2, ttl: 10, now: () => read() });
    cache.set('a', 1);
    read = bad;
    expect(() => cache.set('a', 2)).toThrow(error);
    expect(() => cache.get('a')).toThrow(error.constructor);
    expect(() => cache.delete('a')).toThrow(error);
    expect(() => cache.clear()).toThrow(error);
    expect(() => (cache.limit = 1)).toThrow(error);
    read = () => 0;
    expect([contents(cache), cache.limit, cache.hits, drops]).toEqual([{ a: 1 }, 2, 0, []]);
  });

  it('may use the cache, and the read that asked it sees what it did', () => {
    const edits = [];
    const now = () => (edits.pop()?.(), 0);
    const cache = new MemoryCache({ limit: 1, ttl: 10, policy: 'lru', now }).set('a', 1);
    edits.push(() => cache.set('b', 2));
    expect([cache.get('a'), contents(cache)]).toEqual([undefined, { b: 2 }]);
  });
});

describe('a cache with only a limit and a clock', () => {
  function timed(options) {
    const clock = { time: 0 };
    return { clock, cache: new MemoryCache({ limit: 10, now: () => clock.time, ...options }) };
  }

  it('keeps to the ttl of one entry, until that is set again without one', () => {
    const { cache, clock } = timed();
    cache.set('a', 1, { ttl: 10 }).set('b', 2, { ttl: 10 }).set('b', 3);
    clock.time = 10;
    expect([...cache]).toEqual([['b', 3]]);
  });

  it('counts refreshAfter from the time of a set', async () => {
    const { cache, clock } = timed({ refreshAfter: 10 });
    const loader = vi.fn(() => 2);
    clock.time = 100;
    cache.set('a', 1);
    await cache.load('a', loader);
    expect(loader).not.toHaveBeenCalled();
    clock.time = 110;
    await cache.load('a', loader);
    expect(loader).toHaveBeenCalledOnce();
  });
});

it('prints what `onDrop` stores as an entry expires', () => {
  let time = 0;
  const onDrop = (value, key) => cache.set(`${key} again`, value, { ttl: Infinity });
  const cache = new MemoryCache({ limit: 9, ttl: 100, now: () => time, onDrop }).set('a', 1);
  time = 100;
  expect(inspect(cache)).toBe("MemoryCache(1) { 'a again' => 1 }");
});
