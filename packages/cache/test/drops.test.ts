import { runInNewContext } from 'node:vm';
import { MemoryCache } from '@coll/cache';
import { afterEach, expect, it, vi } from 'vitest';
import { contents, nextTask, range, throwing, watched } from './watched.js';

afterEach(() => vi.restoreAllMocks());

it('tells onDrop why each value left', () => {
  const { cache, clock, drops } = watched({ limit: 2 });
  cache.set('a', 1).set('b', 2).set('c', 3).set('b', 4, { ttl: 1 }).delete('c');
  cache.set('d', 5);
  clock.time = 1;
  cache.clear();
  expect(drops).toEqual([
    [1, 'a', 'evicted'],
    [2, 'b', 'replaced'],
    [3, 'c', 'deleted'],
    [4, 'b', 'expired'],
    [5, 'd', 'deleted'],
  ]);
});

it('drops nothing when the very same value is set again', () => {
  const { cache, drops } = watched();
  for (const value of [{}, NaN, undefined]) cache.set(value, value).set(value, value);
  expect(drops).toEqual([]);
  cache.set('a', 0).set('a', -0);
  expect(drops).toEqual([[0, 'a', 'replaced']]);
});

it('calls onDrop after the whole change, with no this', () => {
  const seen = [];
  const cache = new MemoryCache({
    limit: 2,
    weigh: (weight) => weight,
    onDrop() {
      seen.push([this, contents(cache), cache.weight]);
    },
  });
  cache.set('a', 1).set('b', 1).set('c', 2).clear();
  const afterSet = [undefined, { c: 2 }, 2];
  expect(seen).toEqual([afterSet, afterSet, [undefined, {}, 0]]);
});

it('keeps what onDrop stores during a clear', () => {
  const { cache } = watched({ onDrop: (value, key) => cache.set(key, value + 1) });
  cache.set('a', 1).set('b', 5).clear();
  expect(contents(cache)).toEqual({ a: 2, b: 6 });
});

it('hears what onDrop itself drops afterwards, in the order of leaving', () => {
  const log = [];
  const onDrop = (_, key) => log.push(key, key === 'a' && cache.delete('c'));
  const { cache } = watched({ limit: 3, onDrop });
  cache.set('a', 1).set('b', 2).set('c', 3).limit = 1;
  expect(log).toEqual(['a', true, 'b', false, 'c', false]);
});

it('follows a cascade that is deeper than the stack', () => {
  let heard = 0;
  const onDrop = (_, key) => (heard++, cache.delete(key + 1));
  const cache = new MemoryCache({ limit: Infinity, onDrop });
  for (const key of range(30_000)) cache.set(key, key);
  cache.delete(0);
  expect([heard, cache.size]).toEqual([30_000, 0]);
});

it.each([
  ['clear', (cache) => cache.clear(), {}],
  ['set', (cache) => cache.set('d', 4), { d: 4 }],
  ['a lower limit', (cache) => (cache.limit = 1), {}],
])('lets %s stand if onDrop throws, and loses neither a value nor an error', (_, edit, left) => {
  const onDrop = (_, key) => throwing(new Error(key))();
  const { cache, errors } = watched({ limit: 4, weigh: (weight) => weight, onDrop });
  cache.set('a', 2).set('b', 2);
  expect(() => edit(cache)).toThrow(new Error('a'));
  expect([contents(cache), errors]).toEqual([left, [new Error('b')]]);
  cache.limit = 5;
  expect(() => cache.set('e', 1).delete('e')).toThrow(new Error('e'));
});

it('throws whatever onDrop does, even undefined', () => {
  const cache = new MemoryCache({ limit: 1, onDrop: throwing(undefined) }).set('a', 1);
  const clear = vi.fn(() => cache.clear());
  expect(clear).toThrow();
  expect(clear.mock.results).toEqual([{ type: 'throw', value: undefined }]);
});

it.each([
  ['an async onDrop', (value) => Promise.reject(value)],
  ['an onDrop from another realm', runInNewContext('(value) => Promise.reject(value)')],
])('gives the rejection of %s to onError', async (_, onDrop) => {
  const { cache, errors } = watched({ onDrop });
  cache.set('a', 'failed').clear();
  await nextTask();
  expect(errors).toEqual(['failed']);
});

it.each([
  ['there is no onError', undefined, 'failed'],
  ['onError throws', throwing('worse'), 'worse'],
  ['onError rejects', () => Promise.reject('worse'), 'worse'],
])('logs a failure that has no caller if %s', async (_, onError, logged) => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const cache = new MemoryCache({ limit: 1, onDrop: throwing('failed'), onError }).set('a', 1);
  expect(await cache.load('b', () => 2)).toBe(2);
  await nextTask();
  expect(log.mock.calls).toEqual([[logged]]);
});
