import { SlotHeap } from '@coll/core/kit';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { longestChain } from './longest-chain.js';
import { contents, POLICIES, range, watched } from './watched.js';

afterEach(() => vi.restoreAllMocks());

describe.each([
  ['strings', (i) => `key ${i}`],
  ['objects', (i) => ({ i })],
])('among many %s, one key builds no long chain in a Map', (_, keyOf) => {
  const hang = () => new Promise(() => {});

  it.each([
    ['as it is deleted and set', ({ cache }, key) => (cache.delete(key), cache.set(key, 1))],
    ['as it keeps expiring', ({ cache, clock }, key) => (clock.time++, cache.set(key, 1, 1))],
    [
      'as its loads keep failing',
      ({ cache }, key) => cache.load(key, Promise.reject).catch(String),
    ],
  ])('%s', async (_, cycle) => {
    const subject = watched({ limit: Infinity });
    for (const i of range(1000)) void subject.cache.set(keyOf(i), i).load(keyOf(-i - 1), hang);
    const key = keyOf('hot');
    const chain = await longestChain(async () => {
      for (let i = 0; i < 500; i++) await cycle(subject, key);
    });
    expect(chain).toBeLessThan(64);
  });
});

it('builds no long chain when two heavy objects keep evicting each other', async () => {
  const { cache } = watched({ limit: 50_000, weigh: (weight) => weight });
  const heavy = [{}, {}];
  const takeTurns = (rounds) => range(rounds * 2).forEach((i) => cache.set(heavy[i % 2], 45_000));
  takeTurns(2);
  for (const key of range(1000)) cache.set(key, 1);
  expect(await longestChain(() => takeTurns(500))).toBeLessThan(100);
  expect(cache.size).toBe(1001);
});

describe.each(POLICIES)('after 1,000 entries have expired, with the policy %s,', (policy) => {
  /** It is full, and only `live` has not expired, though it is next to be evicted. */
  function expired(options?) {
    const weigh = (weight) => weight;
    const subject = watched({ policy, limit: 1001, weigh, onDrop: undefined, ...options });
    subject.cache.set('live', 1);
    for (const key of range(1000)) subject.cache.set(key, 1, 10);
    subject.clock.time = 10;
    return subject;
  }

  it.each([
    ['a set', (cache) => cache.set('new', 1, 5), 64, { new: 1 }],
    ['a set of one of them', (cache) => cache.set(999, 1, 5), 65, { 999: 1 }],
    ['a delete of one of them', (cache) => expect(cache.delete(999)).toBe(false), 65, {}],
    ['a heavy set', (cache) => cache.set('new', 500, 5), 500, { new: 500 }],
    ['a set that is too heavy', (cache) => cache.set('new', 5000), 64, {}],
    ['a lower limit', (cache) => (cache.limit = 701), 300, {}],
  ])('%s drops only a few, or what it must, and no live one', (_, edit, count, added) => {
    const { cache } = expired();
    const remove = vi.spyOn(SlotHeap.prototype, 'delete');
    edit(cache);
    expect(remove).toHaveBeenCalledTimes(count);
    expect(contents(cache)).toEqual({ live: 1, ...added });
    expect(cache.size).toBe(1 + Object.keys(added).length);
  });

  it('later sets drop the rest, and only then is the table compacted', () => {
    const { cache } = expired();
    const renumber = vi.spyOn(SlotHeap.prototype, 'renumber');
    for (let i = 0; i < 15; i++) cache.set('live', 1);
    expect(renumber).not.toHaveBeenCalled();
    cache.set('live', 1);
    expect(renumber).toHaveBeenCalledOnce();
  });

  it('a delete finds the live one', () => {
    const { cache } = expired();
    expect([cache.delete('live'), cache.size]).toEqual([true, 0]);
  });

  it('no live one is evicted for maxEntries', () => {
    const { cache } = expired({ limit: Infinity, maxEntries: 1001 });
    for (const key of range(1000, 1000)) cache.set(key, 1);
    expect([cache.has('live'), cache.size]).toEqual([true, 1001]);
  });

  it('onDrop is called for all at the next set', () => {
    const onDrop = vi.fn();
    expired({ onDrop }).cache.set('new', 1);
    expect(onDrop.mock.calls).toEqual(range(1000).map((key) => [1, key, 'expired']));
  });
});
