import { PoolBusyError } from '@coll/pool';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { boom, counts, fail, numbered, sleep, tick } from './numbered.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const outcome = (promise) => promise.catch((error) => error);
const never = () => new Promise(() => {});

describe('createTimeout', () => {
  const TIMEOUT = 'TimeoutError: Cannot create: expected an item within 10 ms';

  /** A pool whose first create ends as `first` does, and whose second gives `{ id: 1 }`. */
  function slowAtFirst(first, options?) {
    const create = vi.fn(() => ({ id: 1 })).mockImplementationOnce(first);
    return { create, ...numbered({ create, createTimeout: 10, ...options }) };
  }

  it('fails the first borrower, aborts the signal, and frees the place for the next', async () => {
    const { pool, create, errors } = slowAtFirst(never);
    const [first, second] = [outcome(pool.acquire()), pool.acquire()];
    const { signal } = create.mock.calls[0][0];
    await tick(9);
    expect([signal.aborted, pool.waiting]).toEqual([false, 2]);
    await tick(1);
    expect([String(await first), await second, errors]).toEqual([TIMEOUT, { id: 1 }, []]);
    expect(signal.reason).toBe(await first);
  });

  it('disposes of a late item, which takes no place and is never lent', async () => {
    const dispose = vi.fn(never);
    const { pool } = slowAtFirst(() => sleep(20, { id: 0 }), { dispose });
    void outcome(pool.acquire());
    await tick(20);
    expect([dispose.mock.calls, await pool.acquire()]).toEqual([[[{ id: 0 }]], { id: 1 }]);
  });

  it.each([
    ['a failure', fail, []],
    ['what is no object', () => 5, []],
    ['an item that it has', (item) => item, []],
    ['an item whose dispose fails', () => ({}), [boom]],
  ])('reports only a failed dispose when %s comes late', async (_, late, reported) => {
    const first = () => sleep(20).then(async () => late(await second));
    const { pool, errors } = slowAtFirst(first, { dispose: fail });
    void outcome(pool.acquire());
    const second = pool.acquire();
    await tick(20);
    expect([errors, pool.inUse]).toEqual([reported, 1]);
  });

  it('does not dispose of a late item that a newer create has shared', async () => {
    const connecting = sleep(15, { id: 0 });
    const { pool, disposed } = numbered({ create: () => connecting, createTimeout: 10 });
    const [first, second] = [outcome(pool.acquire()), pool.acquire()];
    await tick(15);
    expect([String(await first), await second, disposed]).toEqual([TIMEOUT, { id: 0 }, []]);
  });

  it('lets an item that is made at once be evicted at once', async () => {
    const item = { id: 0 };
    const { pool, disposed } = slowAtFirst(() => item);
    const using = pool.use(() => {});
    expect(pool.evict(item)).toBe(true);
    await using;
    expect(disposed).toEqual([0]);
  });

  it('goes to onError if nobody waits, and does not hold up dispose', async () => {
    const { pool, errors } = slowAtFirst(never);
    void outcome(pool.acquire());
    const done = vi.fn();
    void pool.dispose().then(done);
    await tick(10);
    expect([done.mock.calls.length, errors.map(String)]).toEqual([1, [TIMEOUT]]);
  });

  it.each([
    ['an item', () => sleep(9, { id: 0 }), { id: 0 }],
    ['a rejection', () => sleep(9).then(fail), boom],
    ['a throw', fail, boom],
  ])('leaves no timer and no abort after %s in time', async (_, first, expected) => {
    const { pool, create } = slowAtFirst(first);
    const result = outcome(pool.acquire());
    await tick(9);
    expect([await result, vi.getTimerCount()]).toEqual([expected, 0]);
    expect(create.mock.calls[0][0].signal.aborted).toBe(false);
  });

  it.each([
    [undefined, []],
    [Infinity, [{ signal: expect.any(AbortSignal) }]],
  ])('of %o decides whether create gets an argument', async (createTimeout, args) => {
    const { pool, create } = slowAtFirst(async () => ({}), { createTimeout });
    await pool.acquire();
    expect(create.mock.calls).toEqual([args]);
  });
});

describe('maxWaiting', () => {
  it.each(['acquire', 'lease', 'use'])('refuses one more by %s, until one leaves', async (name) => {
    const { pool } = numbered({ limit: 2, maxWaiting: 1, delay: 50 });
    const call = (options?) => (name === 'use' ? pool.use(never, options) : pool[name](options));
    for (const timeout of [99, 99, 5]) void outcome(call({ timeout }));
    const error = await outcome(call());
    expect(String(error)).toBe(
      'PoolBusyError: Cannot acquire: expected at most 1 waiting for a place',
    );
    expect([error instanceof PoolBusyError, pool.waiting]).toEqual([true, 3]);
    await tick(5);
    void call();
    await tick(45);
    expect(counts(pool)).toEqual({ idle: 0, inUse: 2, waiting: 1 });
    await expect(call()).rejects.toThrow(PoolBusyError);
  });

  it.each([
    ['idle', {}],
    ['being reset', { reset: () => sleep(5) }],
    ['being validated', { validate: () => sleep(5, true) }],
  ])('does not count the one borrower for an item that is %s', async (_, options) => {
    const { pool } = numbered({ maxWaiting: 0, ...options });
    pool.release(await pool.acquire());
    const results = Promise.all([pool.acquire(), outcome(pool.acquire())]);
    await tick(5);
    expect(await results).toEqual([{ id: 0 }, expect.any(PoolBusyError)]);
  });

  it('counts a place as free again after an item that was evicted before its loan', async () => {
    const items = [{ id: 1 }, { id: 0 }];
    const { pool } = numbered({ maxWaiting: 0, create: () => items.at(-1) });
    const using = pool.use(({ id }) => id);
    pool.evict(items.pop());
    await tick();
    expect([await using, await pool.acquire()]).toEqual([0, { id: 1 }]);
  });

  it('admits a borrower for a validation that another has given up on', async () => {
    const { pool } = numbered({ maxWaiting: 0, validate: () => sleep(5, true) });
    pool.release(await pool.acquire());
    void outcome(pool.acquire({ timeout: 1 }));
    await tick(1);
    const next = pool.acquire();
    await tick(4);
    expect(await next).toEqual({ id: 0 });
  });

  it.each(['discard', 'evict'])(
    'counts a place as taken after %s, until it is free',
    async (end) => {
      const { pool } = numbered({ maxWaiting: 0, dispose: () => sleep(5) });
      const item = await pool.acquire();
      pool[end](item);
      if (end === 'evict') pool.release(item);
      await expect(pool.acquire()).rejects.toThrow(PoolBusyError);
      await tick(5);
      expect(await pool.acquire()).toEqual({ id: 1 });
      await expect(pool.acquire()).rejects.toThrow(PoolBusyError);
    },
  );

  it.each(['discard', 'evict'])(
    'counts a place as free at once after %s, if dispose needs no waiting',
    async (end) => {
      const { pool } = numbered({ maxWaiting: 0 });
      const item = await pool.acquire();
      pool[end](item);
      if (end === 'evict') pool.release(item);
      expect(await pool.acquire()).toEqual({ id: 1 });
      await expect(pool.acquire()).rejects.toThrow(PoolBusyError);
    },
  );
});

describe('maxLifetime', () => {
  it('disposes of an idle item so long after its create ended, whatever min is', async () => {
    const { pool, disposed } = numbered({ maxLifetime: 10, min: 1, delay: 5 });
    void pool.use(() => {});
    await tick(14);
    expect([await pool.use(({ id }) => id), disposed]).toEqual([0, []]);
    await tick(1);
    expect([disposed, pool.idle]).toEqual([[0], 0]);
  });

  it('leaves an item with its borrower, and then neither resets nor lends it', async () => {
    const reset = vi.fn();
    const { pool, disposed } = numbered({ maxLifetime: 10, reset });
    const [item, next] = [await pool.acquire(), pool.acquire()];
    await tick(20);
    expect(disposed).toEqual([]);
    pool.release(item);
    expect([await next, disposed, reset.mock.calls]).toEqual([{ id: 1 }, [0], []]);
  });

  it.each([undefined, fail])('holds in a program too busy to run a timer', async (validate) => {
    const { pool, disposed, errors } = numbered({ maxLifetime: 10, validate });
    await pool.use(() => {});
    const now = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 10);
    expect([await pool.acquire(), disposed, errors]).toEqual([{ id: 1 }, [0], []]);
    now.mockRestore();
  });

  it('keeps no process alive', async () => {
    const spy = vi.spyOn(globalThis, 'setTimeout');
    await numbered({ maxLifetime: 10 }).pool.acquire();
    const holding = spy.mock.results.map(({ value }) => value.hasRef());
    spy.mockRestore();
    expect(holding).toEqual([false]);
  });

  it('of 0 lends each item once, and leaves no timer', async () => {
    const { pool, disposed } = numbered({ maxLifetime: 0 });
    expect(await Promise.all([0, 1, 2].map(() => pool.use(({ id }) => id)))).toEqual([0, 1, 2]);
    expect([disposed, vi.getTimerCount()]).toEqual([[0, 1, 2], 0]);
  });
});

describe('validate', () => {
  it('is asked about an item that is released while a borrower waits', async () => {
    const { pool, disposed } = numbered({ validate: () => false });
    const [item, next] = [await pool.acquire(), pool.acquire()];
    pool.release(item);
    expect([await next, disposed]).toEqual([{ id: 1 }, [0]]);
  });

  it.each([
    ['it has ended', () => tick(10)],
    ['another item is evicted', (pool, item) => pool.evict(item)],
  ])('that outlasted its borrower makes no spare item once %s', async (_, act) => {
    const { pool, made } = numbered({ limit: 9, validate: () => sleep(10, false) });
    pool.release(await pool.acquire());
    void outcome(pool.acquire({ timeout: 1 }));
    await tick(1);
    await act(pool, await pool.acquire());
    expect([await pool.acquire(), made]).toEqual([{ id: 2 }, [0, 1, 2]]);
  });
});
