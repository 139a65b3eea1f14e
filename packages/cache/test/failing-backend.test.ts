import { MemoryCache } from '@coll/cache';
import { reactive } from '@vue/reactivity';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { contents, manualLoader, throwing, watched } from './watched.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const failure = new Error('down');
const TIMEOUT = 'TimeoutError: Cannot load: expected a value within 10 ms';
const outcome = (promise) => promise.catch(String);
const tick = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);

describe('loadTimeout', () => {
  const timed = (options?) => ({ ...watched({ loadTimeout: 10, ...options }), ...manualLoader() });

  it('fails all callers at the deadline of the load, and aborts its signal', async () => {
    const { cache, loader, calls, errors } = timed({ now: undefined });
    const first = cache.load('k', loader).catch((error) => error);
    await tick(9);
    const second = outcome(cache.load('k', loader));
    expect([calls.length, calls[0].signal.aborted]).toEqual([1, false]);
    await tick(1);
    expect([String(await first), await second, errors]).toEqual([TIMEOUT, TIMEOUT, []]);
    expect(calls[0].signal.reason).toBe(await first);
    expect(vi.getTimerCount()).toBe(0);
  });

  it.each(['resolve', 'reject'])('frees the key, and ignores a late %s', async (settle) => {
    const { cache, loader, calls, errors, drops } = timed();
    void outcome(cache.load('k', loader));
    await tick(10);
    const next = cache.load('k', loader);
    calls[0][settle]('late');
    await tick();
    expect(cache.size).toBe(0);
    calls[1].resolve('fresh');
    expect([await next, contents(cache), errors, drops]).toEqual(['fresh', { k: 'fresh' }, [], []]);
    expect([vi.getTimerCount(), calls[1].signal.aborted]).toEqual([0, false]);
  });

  it('gives a late value to no test of deleteWhere', async () => {
    const { cache, loader, calls } = timed();
    const test = vi.fn();
    const first = outcome(cache.load('k', loader));
    cache.deleteWhere(test);
    await tick(10);
    calls[0].resolve('late');
    await tick();
    expect([await first, test.mock.calls]).toEqual([TIMEOUT, []]);
  });

  it('starts afresh at a load that is past its time, though no timer has run', async () => {
    const { cache, clock, loader, calls } = timed();
    const first = outcome(cache.load('k', loader));
    clock.time = 9.5;
    void outcome(cache.load('k', loader));
    expect(calls).toHaveLength(1);
    clock.time = 10;
    expect([await cache.load('k', () => 'fresh'), await first]).toEqual(['fresh', TIMEOUT]);
  });

  it.each([
    [10, 'value', 1],
    [10.5, TIMEOUT, 0],
  ])('judges a value that comes at %d by the clock', async (time, result, size) => {
    const { cache, clock } = timed();
    const loader = () => ((clock.time = time), 'value');
    expect([await outcome(cache.load('k', loader)), cache.size]).toEqual([result, size]);
  });

  it('gives each caller a timer for the time that is left', async () => {
    const { cache, clock, loader } = timed();
    clock.time = 100;
    void outcome(cache.load('k', loader));
    vi.clearAllTimers();
    clock.time = 106;
    const done = vi.fn();
    void outcome(cache.load('k', loader)).then(done);
    await tick(3);
    expect(done.mock.calls).toEqual([]);
    await tick(1);
    expect(done.mock.calls).toEqual([[TIMEOUT]]);
  });

  it('goes to onError, once, if every caller has left', async () => {
    const { cache, loader, errors } = timed();
    void outcome(cache.load('k', loader, { timeout: 1 }));
    await tick(1);
    expect(vi.getTimerCount()).toBe(1);
    await tick(20);
    expect(errors.map(String)).toEqual([TIMEOUT]);
  });

  it('still ends a load that was invalidated, and leaves the next alone', async () => {
    const { cache, loader, calls } = timed();
    const first = outcome(cache.load('k', loader));
    await tick(5);
    cache.delete('k');
    const second = cache.load('k', loader);
    await tick(5);
    calls[1].resolve(1);
    expect([await first, await second, cache.get('k')]).toEqual([TIMEOUT, 1, 1]);
  });

  it('keeps a process alive only while a caller waits', () => {
    const { cache, loader } = timed({ refreshAfter: 0 });
    const spy = vi.spyOn(globalThis, 'setTimeout');
    const holding = () => spy.mock.results.map(({ value }) => value.hasRef());
    void cache.set('old', 1).load('old', loader);
    expect(holding()).toEqual([false]);
    void cache.load('new', loader);
    expect(holding()).toEqual([false, false, true]);
    spy.mockRestore();
  });

  it.each([(cache) => cache, reactive])(
    'of Infinity gives a signal, and no timer',
    async (wrap) => {
      const { cache, loader, calls } = timed({ loadTimeout: Infinity });
      void wrap(cache).load('k', loader);
      expect([calls[0].signal, vi.getTimerCount()]).toEqual([expect.any(AbortSignal), 0]);
    },
  );
});

describe('retryAfter', () => {
  /** The entry k has a refresh under way, since the time 100. */
  async function refreshing(options?) {
    const subject = {
      ...watched({ refreshAfter: 5, retryAfter: 50, ...options }),
      ...manualLoader(),
    };
    const { cache, clock, loader, calls } = subject;
    cache.set('k', 'old').set('other', 'old');
    async function callsAt(time, key = 'k') {
      clock.time = time;
      expect(await cache.load(key, loader)).toBe('old');
      return calls.length;
    }
    await callsAt(100);
    return { ...subject, callsAt };
  }

  it('starts no refresh of that entry for so long after one has failed', async () => {
    const { clock, calls, errors, callsAt } = await refreshing();
    clock.time = 110;
    calls[0].reject(failure);
    await tick();
    expect([await callsAt(159), await callsAt(159, 'other'), await callsAt(160)]).toEqual([
      1, 2, 3,
    ]);
    expect(errors).toEqual([failure]);
  });

  it.each([
    [159, 1],
    [160, 2],
  ])('counts from the deadline of one that is found overdue at %i', async (time, count) => {
    const { errors, callsAt } = await refreshing({ loadTimeout: 10 });
    expect([await callsAt(time), errors.map(String)]).toEqual([count, [TIMEOUT]]);
  });

  it.each([
    ['before', (set, fail) => (set(), fail())],
    ['after', (set, fail) => fail().then(set)],
  ])('does not hold back a value that is set %s the failure', async (_, order) => {
    const { cache, calls, callsAt } = await refreshing();
    await order(
      () => cache.set('k', 'old'),
      () => (calls[0].reject(failure), tick()),
    );
    expect(await callsAt(105)).toBe(2);
  });

  it('holds back no load of an entry that has expired, nor one after a failed miss', async () => {
    const { cache, clock, calls } = await refreshing({ ttl: 101 });
    calls[0].reject(failure);
    await tick();
    clock.time = 101;
    await expect(cache.load('k', throwing(failure))).rejects.toBe(failure);
    expect(await cache.load('k', () => 'new')).toBe('new');
  });

  it('leaves the age of the entry as it was', async () => {
    const { cache, calls } = await refreshing();
    calls[0].reject(failure);
    await tick();
    expect(cache.dump().entries.map(({ age }) => age)).toEqual([100, 100]);
  });

  it('reports the failure even if the clock then throws', async () => {
    const now = vi.fn(() => 0);
    const { calls, errors } = await refreshing({ now, refreshAfter: 0 });
    now.mockImplementation(throwing('stopped'));
    calls[0].reject(failure);
    await tick();
    expect(errors).toEqual(['stopped', failure]);
  });
});

describe('deleteWhere', () => {
  const isOdd = (value) => value % 2;

  it('deletes the live entries that pass, counts them, and counts no use', () => {
    const { cache, clock, drops } = watched();
    cache.set('gone', 5, 1).set('a', 1).set('b', 2).set('c', 3);
    clock.time = 1;
    const test = vi.fn(isOdd);
    expect([cache.deleteWhere(test), contents(cache), cache.hits]).toEqual([2, { b: 2 }, 0]);
    expect(test.mock.calls.join(' ')).toBe('1,a 2,b 3,c');
    expect(drops.join(' ')).toBe('5,gone,expired 1,a,deleted 3,c,deleted');
  });

  it.each([
    [(value) => value === 1 || throwing(failure)(), failure],
    [async () => false, 'Cannot use a promise'],
    [undefined, 'Cannot use undefined as a predicate: expected a function'],
  ])('deletes nothing and spares the loads if the test fails (%#)', async (test, error) => {
    const { cache, errors } = watched();
    const load = cache
      .set('a', 1)
      .set('b', 2)
      .load('c', () => 1);
    expect(() => cache.deleteWhere(test)).toThrow(error);
    await load;
    expect([contents(cache), errors]).toEqual([{ a: 1, b: 2, c: 1 }, []]);
  });

  it('does not count an entry of undefined that the test itself has deleted', () => {
    const cache = new MemoryCache({ limit: 9 }).set('a', undefined).set('b', 1);
    const test = (_, key) => key === 'a' && cache.delete(key);
    expect([cache.deleteWhere(test), contents(cache), cache.size]).toEqual([0, { b: 1 }, 1]);
  });

  it('spares a value that the test itself has stored, and skips one that it deleted', () => {
    const cache = new MemoryCache({ limit: 9 }).set('a', 1).set('b', 1).set('c', 1).set('d', 1);
    const test = (_, key) => key !== 'c' || ['b', 'd'].every((k) => cache.set('a', 2).delete(k));
    expect([cache.deleteWhere(test), contents(cache)]).toEqual([1, { a: 2 }]);
  });

  it.each([
    ['passes', () => true, []],
    ['throws', throwing(failure), [failure]],
  ])('has later callers load afresh if the test of a load %s', async (_, test, reported) => {
    const { cache, clock, errors, drops } = watched();
    const { loader, calls } = manualLoader();
    const first = cache.load('k', loader);
    cache.deleteWhere(() => false);
    const before = cache.load('k', loader);
    cache.deleteWhere(test);
    const fresh = vi.fn(() => 'fresh');
    const after = [7, 8].map((ttl) => cache.load('k', fresh, { ttl }));
    calls[0].resolve('stale');
    expect(await Promise.all([first, before, ...after])).toEqual([
      'stale',
      'stale',
      'fresh',
      'fresh',
    ]);
    expect([fresh.mock.calls, errors, drops]).toEqual([[['k']], reported, []]);
    expect([cache.ttlOf('k') + clock.time, cache.hits, cache.misses]).toEqual([7, 0, 4]);
  });

  it('stores and shares a load that does not pass, and tests none that starts later', async () => {
    const { cache } = watched();
    const test = vi.fn(isOdd);
    const loads = [cache.load('a', () => 2)];
    cache.deleteWhere(test);
    loads.push(
      cache.load('a', throwing(failure)),
      cache.load('b', () => 1),
    );
    expect([await Promise.all(loads), contents(cache)]).toEqual([[2, 2, 1], { a: 2, b: 1 }]);
    expect(test.mock.calls).toEqual([[2, 'a']]);
  });

  it('tests a refresh by its own value', async () => {
    const { cache } = watched({ refreshAfter: 0 });
    void cache.set('a', 1).load('a', () => 2);
    void cache.set('b', 2).load('b', () => 3);
    cache.deleteWhere(isOdd);
    await tick();
    expect(contents(cache)).toEqual({ a: 2, b: 2 });
  });

  it('gives a later caller what was set meanwhile', async () => {
    const { cache } = watched();
    void cache.load('k', () => 1);
    cache.deleteWhere(isOdd);
    const late = cache.load('k', throwing(failure));
    cache.set('k', 2);
    expect([await late, cache.hits]).toEqual([2, 0]);
  });

  it('wins from inside weigh', async () => {
    const { cache } = watched({ weigh: () => (cache.deleteWhere(isOdd), 1) });
    expect([await cache.load('k', () => 1), cache.size]).toEqual([1, 0]);
  });

  it("keeps to a later caller's timeout and signal across both loads", async () => {
    const { cache } = watched();
    const { loader, calls } = manualLoader();
    const [early, late] = [new AbortController(), new AbortController()];
    void cache.load('k', loader).then(() => early.abort('between'));
    cache.deleteWhere(isOdd);
    const ended = [];
    for (const wait of [{ timeout: 10 }, { signal: early.signal }, { signal: late.signal }]) {
      cache.load('k', loader, wait).catch((error) => ended.push(error.name ?? error));
    }
    await tick(6);
    calls[0].resolve(1);
    await tick(3);
    late.abort('later');
    await tick(1);
    expect(ended).toEqual(['between', 'later', 'TimeoutError']);
  });
});
