import { getEventListeners } from 'node:events';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { contents, manualLoader, nextTask, range, throwing, watched } from './watched.js';

afterEach(() => vi.useRealTimers());

const failure = new Error('down');

describe('load', () => {
  it('calls the loader at once, and once for each key that is asked for in one tick', async () => {
    const { cache } = watched();
    const loader = vi.fn(async (key) => key * 10);
    const loads = [1, 2, 1, 2, 1].map((key) => cache.load(key, loader));
    expect([loader.mock.calls, loader.mock.contexts[0]]).toEqual([[[1], [2]], undefined]);
    expect([cache.size, cache.has(1)]).toEqual([0, false]);
    expect(await Promise.all(loads)).toEqual([10, 20, 10, 20, 10]);
    expect([await cache.load(1, loader), loader.mock.calls.length]).toEqual([10, 2]);
    expect([cache.hits, cache.misses]).toEqual([1, 5]);
  });

  it('gives three values at once from a cache of two', async () => {
    const { cache, drops } = watched({ limit: 2 });
    const loads = [1, 2, 3].map((key) => cache.load(key, async () => -key));
    expect([await Promise.all(loads), cache.size]).toEqual([[-1, -2, -3], 2]);
    expect(drops).toEqual([[-1, 1, 'evicted']]);
  });

  it.each([
    ['undefined', () => undefined, undefined],
    ['a plain value', () => 1, 1],
    ['what a thenable gives', () => ({ then: (resolve) => resolve(1) }), 1],
  ])('stores %s', async (_, loader, value) => {
    const { cache } = watched();
    expect(await cache.load('k', loader)).toBe(value);
    expect(await cache.load('k', throwing(failure))).toBe(value);
  });

  it('takes a signal of null for none', async () => {
    expect(await watched().cache.load('k', () => 1, { signal: null })).toBe(1);
  });

  it('counts as a use', async () => {
    const { cache } = watched({ limit: 2 });
    await cache.set('a', 1).set('b', 2).load('a', throwing(failure));
    expect(contents(cache.set('c', 3))).toEqual({ a: 1, c: 3 });
  });

  it.each([
    ['rejects', () => Promise.reject(failure)],
    ['throws', throwing(failure)],
  ])('stores nothing if the loader %s, and tries again the next time', async (_, loader) => {
    const { cache, errors } = watched();
    const results = await Promise.allSettled(range(3).map(() => cache.load('k', loader)));
    expect(results).toEqual(range(3).fill({ status: 'rejected', reason: failure }));
    // Vitest fails the run on a rejection that is still unhandled by then.
    await nextTask();
    expect([cache.size, errors]).toEqual([0, []]);
    expect(await cache.load('k', () => 1)).toBe(1);
  });

  it('takes the ttl of the call that started it, from when it is stored', async () => {
    const { cache, clock } = watched({ ttl: 5 });
    const loads = [100, 1000].map((ttl) => cache.load('own', () => 1, { ttl }));
    loads.push(cache.load('usual', () => 2));
    clock.time = 50;
    await Promise.all(loads);
    const sizeAt = (time) => ((clock.time = time), cache.size);
    expect([54, 55, 149, 150].map(sizeAt)).toEqual([2, 1, 1, 0]);
  });

  it('gives a value that is too heavy to store', async () => {
    const { cache, drops } = watched({ weigh: () => 101 });
    expect([await cache.load('k', () => 1), drops]).toEqual([1, [[1, 'k', 'evicted']]]);
  });

  it('fails if weigh throws', async () => {
    const { cache, drops, errors } = watched({ weigh: (value) => value || throwing(failure)() });
    await expect(cache.load('k', () => 0)).rejects.toBe(failure);
    expect([cache.size, drops, errors]).toEqual([0, [], []]);
    expect(await cache.load('k', () => 1)).toBe(1);
  });

  it('succeeds if onDrop throws, which goes to onError', async () => {
    const { cache, errors } = watched({ limit: 1, onDrop: throwing(failure) });
    expect(await cache.set('a', 1).load('b', () => 2)).toBe(2);
    expect([contents(cache), errors]).toEqual([{ b: 2 }, [failure]]);
  });

  it.each([
    [[], 'Cannot use undefined as a loader'],
    [[String, null], 'Cannot use null as options'],
    [[String, { tll: 1 }], 'Cannot use option "tll": expected ttl, signal, timeout'],
    [[String, { ttl: 0 }], 'Cannot set ttl to 0'],
    [[String, { ttl: '1' }], 'as option "ttl"'],
    [[String, { timeout: -1 }], 'Cannot set timeout to -1'],
    [[String, { signal: {} }], 'expected an AbortSignal'],
    [[String, { signal: AbortSignal.abort(failure) }], failure],
  ])('rejects %o, even for a stored key, and counts nothing', async (args, error) => {
    const { cache } = watched();
    cache.set('a', 1);
    for (const key of 'ab') await expect(cache.load(key, ...args)).rejects.toThrow(error);
    expect([cache.size, cache.hits, cache.misses]).toEqual([1, 0, 0]);
  });
});

describe('an edit during a load', () => {
  const EDITS = [
    ['set', (cache) => cache.set('k', 2), { k: 2 }],
    ['a set that is too heavy', (cache) => cache.set('k', 101), {}],
    ['delete', (cache) => cache.delete('k'), {}],
    ['clear', (cache) => cache.clear(), {}],
  ];

  describe.each(EDITS)('wins if it is %s', (_, edit, left) => {
    it.each(['outside', 'the loader', 'weigh', 'the clock'])('from %s', async (place) => {
      let isLoaded = false;
      const editIn = (here) => here === place && ((place = undefined), edit(cache));
      const { cache, drops } = watched({
        ttl: 10,
        weigh: (value) => (isLoaded && editIn('weigh'), value),
        now: () => (isLoaded && editIn('the clock'), 0),
      });
      const load = cache.load('k', () => (editIn('the loader'), 1));
      editIn('outside');
      isLoaded = true;
      expect([await load, contents(cache)]).toEqual([1, left]);
      expect(drops.filter(([value]) => value === 1)).toEqual([]);
    });
  });

  it.each([
    ['first', [0, 1]],
    ['last', [1, 0]],
  ])('leaves the quick value after a delete, if the slow load ends %s', async (_, order) => {
    const weigh = vi.fn(() => 1);
    const { cache } = watched({ weigh });
    const { loader, calls } = manualLoader();
    const slow = cache.load('k', loader);
    cache.delete('k');
    const loads = [slow, cache.load('k', loader)];
    for (const i of order) {
      calls[i].resolve(['slow', 'quick'][i]);
      await nextTask();
    }
    expect([await Promise.all(loads), cache.get('k')]).toEqual([['slow', 'quick'], 'quick']);
    expect(weigh.mock.calls).toEqual([['quick', 'k']]);
  });

  it('keeps the failure of the old load from the new one', async () => {
    const { cache } = watched();
    const { loader, calls } = manualLoader();
    const old = cache.load('k', loader);
    cache.clear();
    const next = cache.load('k', loader);
    calls[0].reject(failure);
    await expect(old).rejects.toBe(failure);
    calls[1].resolve(1);
    expect([await next, cache.get('k')]).toEqual([1, 1]);
  });

  it('does not win if it is refused, or is of another key', async () => {
    const { cache } = watched({ weigh: (value) => value });
    const load = cache.load('k', () => 1);
    expect(() => cache.set('k', -1)).toThrow(RangeError);
    cache.set('other', 1).delete('other');
    await load;
    expect(contents(cache)).toEqual({ k: 1 });
  });

  it('may be a load of the same key from the loader, which joins', async () => {
    const { cache } = watched();
    let inner;
    await cache.load('k', () => ((inner = cache.load('k', throwing(failure))), 1));
    expect(await inner).toBe(1);
  });
});

describe('giving up on a load', () => {
  it("ends only its caller's wait, and the value is stored even if none is left", async () => {
    vi.useFakeTimers();
    const { cache } = watched();
    const { loader, calls } = manualLoader();
    const controller = new AbortController();
    const results = Promise.allSettled([
      cache.load('a', loader, { signal: controller.signal }),
      cache.load('a', loader, { timeout: 1000 }),
      cache.load('b', loader, { timeout: 4.5 }),
    ]);
    controller.abort(failure);
    vi.advanceTimersByTime(5);
    for (const { key, resolve } of calls) resolve(key);
    const [aborted, served, late] = await results;
    expect([aborted.reason, served.value]).toEqual([failure, 'a']);
    expect(String(late.reason)).toBe('TimeoutError: Cannot load: expected a value within 4.5 ms');
    expect([contents(cache), vi.getTimerCount()]).toEqual([{ a: 'a', b: 'b' }, 0]);
  });

  it('sends a later failure to onError', async () => {
    const { cache, errors } = watched();
    const controller = new AbortController();
    const loader = async () => (controller.abort('gone'), throwing(failure)());
    await expect(cache.load('k', loader, { signal: controller.signal })).rejects.toBe('gone');
    await nextTask();
    expect(errors).toEqual([failure]);
  });

  it('puts one listener on a signal that many loads share, and leaves none', async () => {
    const { cache } = watched();
    const { signal } = new AbortController();
    const loads = range(50).map((key) => cache.load(key, String, { signal }));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    await Promise.all(loads);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('refreshAfter', () => {
  /** The entry k is just old enough, and a load of it has started its refresh. */
  async function refreshing(options, loadOptions) {
    const subject = { ...watched({ refreshAfter: 10, ttl: 100, ...options }), ...manualLoader() };
    const { cache, clock, loader, calls } = subject;
    clock.time = 1000;
    cache.set('k', 'old');
    clock.time = 1009;
    expect([await cache.load('k', loader), calls]).toEqual(['old', []]);
    clock.time = 1010;
    expect([cache.get('k'), calls]).toEqual(['old', []]);
    expect(await cache.load('k', loader, loadOptions)).toBe('old');
    return subject;
  }

  it.each([100, Infinity])('starts one load behind an old entry, with a ttl of %d', async (ttl) => {
    const { cache, clock, drops, loader, calls } = await refreshing({ ttl });
    expect([await cache.load('k', loader), cache.misses]).toEqual(['old', 0]);
    calls[0].resolve('new');
    await nextTask();
    clock.time = 1019;
    expect([await cache.load('k', loader), calls.length]).toEqual(['new', 1]);
    expect(drops).toEqual([['old', 'k', 'replaced']]);
  });

  it('keeps the old value until it expires if that fails, and tries again', async () => {
    const { cache, clock, errors, loader, calls } = await refreshing();
    calls[0].reject(failure);
    await nextTask();
    expect(await cache.load('k', throwing(failure))).toBe('old');
    expect([await cache.load('k', loader), calls.length]).toEqual(['old', 2]);
    expect(errors).toEqual([failure, failure]);
    clock.time = 1100;
    expect(cache.has('k')).toBe(false);
  });

  it.each([
    ['expires', ({ cache, clock }) => ((clock.time = 1100), cache.size)],
    ['is evicted', ({ cache }) => cache.set('other', 1)],
  ])('goes on, is joined and is stored if the entry %s', async (_, lose) => {
    const subject = await refreshing({ limit: 1 }, { ttl: 5000 });
    const { cache, clock, loader, calls } = subject;
    lose(subject);
    const joined = cache.load('k', loader, { ttl: 1 });
    calls[0].resolve('new');
    expect([await joined, calls.length]).toEqual(['new', 1]);
    clock.time = 6000;
    expect(contents(cache)).toEqual({ k: 'new' });
  });

  it('loses to a set', async () => {
    const { cache, calls } = await refreshing();
    cache.set('k', 'mine');
    calls[0].resolve('new');
    await nextTask();
    expect(cache.get('k')).toBe('mine');
  });

  it('gives the value that it found, even if the loader deletes it', async () => {
    const { cache } = watched({ refreshAfter: 0 });
    expect(await cache.set('k', 1).load('k', () => cache.delete('k'))).toBe(1);
    await nextTask();
    expect(cache.size).toBe(0);
  });

  it('knows the age of each entry after most others have gone', async () => {
    const { cache, clock } = watched({ limit: Infinity, refreshAfter: 10 });
    for (const key of range(1000)) cache.set((clock.time = key), key);
    for (const key of range(980)) cache.delete(key);
    const loader = vi.fn();
    await Promise.all(range(20, 980).map((key) => cache.load(key, loader)));
    expect(loader.mock.calls.flat()).toEqual(range(10, 980));
  });
});
