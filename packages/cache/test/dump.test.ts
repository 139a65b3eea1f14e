import { readFileSync } from 'node:fs';
import { MemoryCache } from '@coll/cache';
import { computed, reactive, toRaw } from '@vue/reactivity';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { contents, manualLoader, POLICIES, range, throwing, watched } from './watched.js';

const TIME = 1_700_000_000_000;
beforeEach(() => vi.useFakeTimers({ now: TIME }));
afterEach(() => vi.useRealTimers());

const entry = (key, value = 1, ttl = null, age = 0) => ({ key, value, ttl, age });
const dumpOf = (...entries) => ({ format: 1, time: TIME, entries });
const keysOf = (cache) => cache.dump().entries.map(({ key }) => key);

it('opens a stored dump of format 1, and writes the same again', () => {
  const stored = JSON.parse(readFileSync(new URL('dump-1.json', import.meta.url), 'utf8'));
  const { cache } = watched({ refreshAfter: 20_000 });
  cache.restore(stored);
  expect(JSON.parse(JSON.stringify(cache.dump()))).toStrictEqual(stored);
  expect([cache.get('user:7').name, cache.get(42), cache.has('absent')]).toEqual([
    'Zoë',
    null,
    true,
  ]);
});

describe('dump', () => {
  it.each([
    [{}, 0],
    [{ refreshAfter: 99 }, 30],
  ])('gives what is left of each live entry, and changes nothing: %o', (options, age) => {
    const { cache, clock, drops } = watched(options);
    cache.set('gone', 0, 30).set('timed', 1, 100).set('endless', 2);
    clock.time = 30;
    expect(cache.dump()).toStrictEqual(
      dumpOf(entry('endless', 2, null, age), entry('timed', 1, 70, age)),
    );
    expect([cache.hits, drops]).toEqual([0, []]);
  });

  it('gives no age below 0 if the clock has gone back', () => {
    const { cache, clock } = watched({ refreshAfter: 1 });
    cache.set('a', 1);
    clock.time = -5;
    expect(cache.dump()).toEqual(dumpOf(entry('a')));
  });

  it.each([
    ['lru', 'bade'],
    ['auto', 'abed'],
  ])('lists first what %s would keep longest', (policy, order) => {
    const cache = new MemoryCache({ limit: 4, policy });
    for (const key of 'abcd') cache.set(key, 1);
    for (const key of 'aaab') cache.get(key);
    cache.set('e', 1);
    if (policy === 'lru') for (const key of 'dab') cache.get(key);
    expect(keysOf(cache).join('')).toBe(order);
  });
});

describe('restore', () => {
  it.each([
    [40, [entry('a', 1, 60, 45), entry('c', 1, null, 40)]],
    [-40, [entry('a', 1, 100, 5), entry('b', 1, 40), entry('c')]],
  ])('takes off the %i ms on disk, and never adds any', (elapsed, entries) => {
    const { cache, clock, drops } = watched({ ttl: 7, refreshAfter: 50 });
    clock.time = 5000;
    vi.setSystemTime(TIME + elapsed);
    cache.restore(dumpOf(entry('a', 1, 100, 5), entry('b', 1, 40), entry('c')));
    expect([cache.dump().entries, drops]).toEqual([entries, []]);
  });

  it.each([39, 40])('gives no room to an entry whose %i ms have run out on disk', (ttl) => {
    const { cache, drops } = watched({ limit: 1 });
    vi.setSystemTime(TIME + 40);
    cache.restore(dumpOf(entry('gone', 1, ttl), entry('live')));
    expect([contents(cache), drops]).toEqual([{ live: 1 }, []]);
  });

  it('refreshes an entry that has grown old on disk', async () => {
    const { cache } = watched({ refreshAfter: 50 });
    vi.setSystemTime(TIME + 40);
    cache.restore(dumpOf(entry('a', 1, null, 10), entry('b', 1, null, 9)));
    const loader = vi.fn();
    await Promise.all([cache.load('a', loader), cache.load('b', loader)]);
    expect(loader.mock.calls).toEqual([['a']]);
  });

  it('reads the clock only if a lifetime needs it', () => {
    const now = vi.fn(() => 500);
    const cache = new MemoryCache({ limit: 5, now });
    cache.restore(dumpOf(entry('a')));
    expect([keysOf(cache), now.mock.calls]).toEqual([['a'], []]);
    cache.restore(dumpOf(entry('b'), entry('c', 1, 10)));
    expect(cache.ttlOf('c')).toBe(10);
  });

  it('skips a key that it has, is loading or has just restored', async () => {
    const { cache, clock, drops } = watched({ loadTimeout: 10 });
    const { loader, calls } = manualLoader();
    cache.set('has', 0).set('expired', 0, 10).load('overdue', loader).catch(String);
    clock.time = 1;
    const load = cache.load('loading', loader);
    clock.time = 10;
    const keys = ['has', 'expired', 'overdue', 'loading', 'twice', 'twice'];
    cache.restore(dumpOf(...keys.map((key, i) => entry(key, i + 1))));
    expect(contents(cache)).toEqual({ has: 0, expired: 2, overdue: 3, twice: 5 });
    calls[1].resolve('loaded');
    await load;
    expect([cache.get('loading'), drops]).toEqual(['loaded', [[0, 'expired', 'expired']]]);
  });

  describe.each(POLICIES)('with the policy %s', (policy) => {
    it.each([
      [{}, { own: 2, a: 4, c: 3, d: 1 }],
      [{ maxEntries: 3 }, { own: 2, a: 4, c: 3 }],
    ])('takes the first that fit, and evicts nothing: %o', (options, expected) => {
      const { cache, drops } = watched({ policy, limit: 10, weigh: (value) => value, ...options });
      const entries = Object.entries({ a: 4, b: 5, c: 3, d: 1, e: 1 });
      cache.set('own', 2).restore(dumpOf(...entries.map((pair) => entry(...pair))));
      expect([contents(cache), drops]).toEqual([expected, []]);
    });

    it('evicts the last of the dump first', () => {
      const { cache, drops } = watched({ policy, limit: 3 });
      cache.restore(dumpOf(...range(5).map((key) => entry(key))));
      cache.set('x', 1).set('y', 1);
      expect(drops.map(([, key]) => key)).toEqual([2, 1]);
    });
  });

  const second = (change) => dumpOf(entry('a'), { ...entry('b'), ...change });
  it.each([
    [null, 'null as a dump: expected an object'],
    ['{}', '"{}" as a dump: expected an object'],
    [[['a', 1]], 'undefined as format: expected 1'],
    [{ ...dumpOf(), format: 2 }, '2 as format: expected 1'],
    [{ ...dumpOf(), time: '1' }, '"1" as time: expected a finite number from 0'],
    [{ ...dumpOf(), entries: {} }, '[object] as entries: expected an array'],
    [{ ...dumpOf(), entries: Array(1) }, 'undefined as entries[0]: expected an object with a key'],
    [dumpOf(entry('a'), ['b', 1]), '[object] as entries[1]: expected an object with a key'],
    ...[undefined, -1, NaN, Infinity].flatMap((time) =>
      ['ttl', 'age'].map((name) => [
        second({ [name]: time }),
        `${time} as entries[1].${name}: expected a finite number from 0`,
      ]),
    ),
  ])('refuses a malformed dump, and changes nothing (%#)', (dump, message) => {
    const { cache } = watched();
    expect(() => cache.restore(dump)).toThrow(new TypeError(`Cannot restore ${message}`));
    expect(cache.size).toBe(0);
  });

  it('changes nothing if weigh throws', () => {
    const { cache } = watched({ weigh: (value) => value || throwing(new Error('no'))() });
    expect(() => cache.restore(second({ value: 0 }))).toThrow('no');
    expect(cache.size).toBe(0);
  });
});

it('has an effect follow restore and deleteWhere, and stores no proxy', () => {
  const [cache, key, value] = [reactive(new MemoryCache({ limit: 5 })), {}, {}];
  const size = computed(() => cache.dump().entries.length);
  expect(size.value).toBe(0);
  cache.restore(reactive(dumpOf(entry(key, value))));
  expect([size.value, toRaw(cache).get(key) === value]).toEqual([1, true]);
  cache.deleteWhere((v, k) => v === reactive(value) && k === reactive(key));
  expect(size.value).toBe(0);
});

it('has an effect follow a deletion whose onDrop makes an edit that changes nothing', () => {
  const cache = reactive(new MemoryCache({ limit: 5, onDrop: () => cache.delete('absent') }));
  cache.set('a', 1);
  const has = computed(() => cache.has('a'));
  expect(has.value).toBe(true);
  cache.deleteWhere(() => true);
  expect(has.value).toBe(false);
});

it('adds to no lifetime the time that a dump and its restoring take', () => {
  const slowly = (result) => (vi.advanceTimersByTime(10), result);
  const before = new MemoryCache({ limit: 9, now: () => slowly(performance.now()) });
  const end = performance.now() + 100;
  const dump = before.set('k', 1, 100).dump();
  const after = new MemoryCache({ limit: 9, weigh: () => slowly(1) });
  after.restore(dump);
  expect(after.ttlOf('k')).toBe(end - performance.now());
});
