import { spawn } from 'node:child_process';
import { AsyncPool } from '@coll/pool';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { longestChain } from '../../cache/test/longest-chain.js';
import { collected } from './collected.js';
import { boom, counts, fail, numbered, sleep, tick } from './numbered.js';

const borrow = (pool, count) => Promise.all(Array.from({ length: count }, () => pool.acquire()));
const idsOf = (items) => items.map(({ id }) => id);

/** A pool whose `count` items are idle, released in order of id. */
async function withIdle(count, options?) {
  const subject = numbered({ limit: Infinity, ...options });
  const items = await borrow(subject.pool, count);
  for (const item of items) subject.pool.release(item);
  return { ...subject, items };
}

describe('evict', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  it.each([
    [0, [2, 1, 3]],
    [1, [2, 0, 3]],
    [2, [1, 0, 3]],
  ])('disposes of idle item %i at once, and the others keep their order', async (id, next) => {
    const { pool, items, disposed } = await withIdle(3, { idleTimeout: 10 });
    expect(pool.evict(items[id])).toBe(true);
    expect([disposed, pool.idle, vi.getTimerCount()]).toEqual([[id], 2, 2]);
    expect(idsOf(await borrow(pool, 3))).toEqual(next);
  });

  it.each(['release', 'discard'])('leaves a lent item to its borrower until %s', async (end) => {
    const reset = vi.fn();
    const { pool, disposed } = numbered({ reset });
    const item = await pool.acquire();
    const next = pool.acquire();
    expect(pool.evict(item)).toBe(true);
    await tick();
    expect([disposed, counts(pool)]).toEqual([[], { idle: 0, inUse: 1, waiting: 1 }]);
    pool[end](item);
    expect([await next, disposed, reset.mock.calls]).toEqual([{ id: 1 }, [0], []]);
  });

  it('may be called inside use, on an item that had been idle', async () => {
    const { pool, disposed } = await withIdle(1);
    expect(await pool.use((item) => [pool.evict(item), [...disposed]])).toEqual([true, []]);
    expect([disposed, counts(pool)]).toEqual([[0], { idle: 0, inUse: 0, waiting: 0 }]);
  });

  it.each(['reset', 'validate'])(
    'disposes of an item once its %s has ended, and keeps no borrower waiting for that',
    async (hook) => {
      const { pool, items, disposed } = await withIdle(1, { [hook]: () => sleep(10, true) });
      const first = pool.acquire();
      expect(pool.evict(items[0])).toBe(true);
      await tick(9);
      expect([pool.inUse, disposed]).toEqual([1, []]);
      await tick(1);
      expect([await first, disposed, pool.idle]).toEqual([{ id: 1 }, [0], 0]);
    },
  );

  it.each(['reset', 'validate'])('never lends an item whose %s then succeeds', async (hook) => {
    const { pool, items } = await withIdle(1, { limit: 1, [hook]: () => sleep(10, true) });
    const waiting = pool.acquire();
    pool.evict(items[0]);
    await tick(10);
    expect(await waiting).toEqual({ id: 1 });
  });

  it('may be called by validate on each of many items, without overflowing the stack', async () => {
    const validate = (item) => pool.evict(item);
    const { pool, disposed, errors } = await withIdle(10_000, { validate });
    expect([await pool.acquire(), errors]).toEqual([{ id: 10_000 }, []]);
    await tick();
    expect(new Set(disposed).size).toBe(10_000);
  });

  it('gives false a second time, and for anything that the pool does not hold', async () => {
    const dispose = vi.fn(() => sleep(10));
    const { pool } = numbered({ limit: 3, dispose });
    const [lent, discarded] = await borrow(pool, 2);
    pool.evict(lent);
    pool.discard(discarded);
    const others = [lent, discarded, {}, undefined, null, 1];
    expect(others.map((value) => pool.evict(value))).toEqual(Array(6).fill(false));
    await tick(10);
    expect([pool.evict(discarded), dispose.mock.calls]).toEqual([false, [[discarded]]]);
  });

  it('tells onError, and not its caller, when dispose fails', async () => {
    const { pool, items, errors } = await withIdle(1, { dispose: fail });
    expect(pool.evict(items[0])).toBe(true);
    await tick();
    expect(errors).toEqual([boom]);
  });

  it('works on a pool that is being disposed of', async () => {
    const { pool, disposed } = numbered();
    const item = await pool.acquire();
    const done = pool.dispose();
    expect(pool.evict(item)).toBe(true);
    pool.release(item);
    await done;
    expect(disposed).toEqual([0]);
  });
});

describe('an item that is evicted as its create returns', () => {
  it.each([
    ['at once', (child) => child, true],
    ['in a promise', async (child) => child, false],
  ])('%s is lent only once', async (_, give, answer) => {
    const answers = [];
    const { pool, disposed } = numbered({
      create() {
        const child = Object.assign(spawn('./no-such-program'), { id: answers.length });
        return give(child.on('error', () => answers.push(pool.evict(child))));
      },
    });
    // From a timer's callback, the error comes before any promise settles.
    const borrowId = () => new Promise((done) => setTimeout(() => done(pool.use(({ id }) => id))));
    expect([await borrowId(), await borrowId()]).toEqual([0, 1]);
    expect([answers, disposed, pool.idle]).toEqual([[answer, answer], [0, 1], 0]);
  });

  it('is disposed of if its borrower has left', async () => {
    const item = { id: 0 };
    const { pool, disposed } = numbered({ create: () => item });
    const controller = new AbortController();
    const borrowing = pool.acquire({ signal: controller.signal });
    expect([pool.evict(item), pool.evict(item), pool.evict(5)]).toEqual([true, false, false]);
    controller.abort(boom);
    await expect(borrowing).rejects.toBe(boom);
    expect([disposed, pool.idle]).toEqual([[0], 0]);
  });

  it('is lent only once though another create ends first', async () => {
    const items = [{ id: 0 }, { id: 1 }];
    const next = items.values();
    const { pool, disposed } = numbered({ limit: 2, create: async () => next.next().value });
    const borrowing = borrow(pool, 2);
    pool.evict(items[1]);
    for (const item of await borrowing) pool.release(item);
    expect([disposed, pool.idle]).toEqual([[1], 1]);
  });

  it('is not confused with one that was evicted before that create began', async () => {
    const items = [{ id: 0 }, { id: 1 }, { id: 2 }];
    const next = items.values();
    const { pool, disposed } = numbered({ limit: 3, create: async () => next.next().value });
    const first = pool.acquire();
    pool.evict(items[1]);
    await first;
    pool.evict(items[2]);
    for (const item of await borrow(pool, 2)) pool.release(item);
    expect([disposed, pool.idle]).toEqual([[], 2]);
  });
});

it('an AsyncPool deletes no item from a Map or a Set twice, however often it returns', async () => {
  vi.useFakeTimers();
  const item = {};
  const options = { create: () => item, validate: () => true, min: 1, idleTimeout: 1 };
  const { pool } = numbered(options);
  const cycle = async () => {
    await pool.use(() => {});
    await tick(1);
    await pool.use(() => {});
    await tick(1);
    pool.discard(await pool.acquire());
  };
  const chain = await longestChain(async () => {
    for (let i = 0; i < 20; i++) await cycle();
  }).finally(() => vi.useRealTimers());
  expect(chain).toBe(1);
});

it('an AsyncPool lets go of an evicted item, though its neighbours stay', async () => {
  const { pool, items } = await withIdle(4);
  const lent = await pool.acquire();
  const refs = [2, 0].map((id) => (pool.evict(items[id]), new WeakRef(items[id])));
  items.length = 0;
  expect(await collected(...refs)).toEqual([true, true]);
  expect([lent, await pool.acquire()]).toEqual([{ id: 3 }, { id: 1 }]);
});

describe('min', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  it('creates nothing', async () => {
    const { made } = numbered({ limit: 3, min: 3, idleTimeout: 1 });
    await tick(10);
    expect(made).toEqual([]);
  });

  it('keeps the items that were released last, and no timer for them', async () => {
    const { pool, disposed } = await withIdle(5, { min: 2, idleTimeout: 10 });
    await tick(10);
    expect([disposed, pool.idle, vi.getTimerCount()]).toEqual([[0, 1, 2], 2, 0]);
    expect(idsOf(await borrow(pool, 2))).toEqual([4, 3]);
  });

  it.each([
    ['lent', () => {}, [0]],
    ['evicted on loan', (pool, item) => pool.evict(item), []],
    ['still being disposed of', (pool, item) => pool.discard(item), [1]],
  ])('knows whether to count an item that is %s', async (_, act, expected) => {
    const disposed = [];
    const dispose = ({ id }) => (disposed.push(id), sleep(50));
    const { pool } = await withIdle(2, { min: 1, idleTimeout: 10, dispose });
    act(pool, await pool.acquire());
    await tick(10);
    expect(disposed).toEqual(expected);
  });

  it('counts an evicted item out just once', async () => {
    const { pool, items, disposed } = await withIdle(4, { min: 2, idleTimeout: 10 });
    pool.evict(items[3]);
    await tick(10);
    expect(disposed).toEqual([3, 0]);
  });

  it('lets a spared item expire once a slow create has lifted the pool above it', async () => {
    const items = [sleep(50, { id: 1 }), { id: 0 }];
    const create = () => items.pop();
    const { pool, disposed } = numbered({ limit: 2, min: 1, idleTimeout: 10, create });
    await Promise.all([pool.use(() => {}), pool.use(() => {})]);
    await tick(49);
    expect(disposed).toEqual([]);
    await tick(1);
    expect([disposed, pool.idle]).toEqual([[0], 1]);
  });

  it('gives a spared item its whole time again after its next loan', async () => {
    const { pool, disposed } = await withIdle(1, { min: 1, idleTimeout: 10 });
    await tick(10);
    for (const item of await borrow(pool, 2)) pool.release(item);
    await tick(9);
    expect(disposed).toEqual([]);
    await tick(1);
    expect(disposed).toEqual([0]);
  });

  it('holds back neither evict nor dispose', async () => {
    const { pool, items, disposed } = await withIdle(2, { min: Infinity, idleTimeout: 0 });
    await tick(10);
    expect(disposed).toEqual([]);
    pool.evict(items[0]);
    await pool.dispose();
    expect(disposed).toEqual([0, 1]);
  });

  it.each([
    [-1, new RangeError('Cannot set min to -1: expected 0 to 2')],
    [3, new RangeError('Cannot set min to 3: expected 0 to 2')],
    [0.5, new RangeError('Cannot set min to 0.5: expected an integer, 0 to 2')],
    [Infinity, new RangeError('Cannot set min to Infinity: expected an integer, 0 to 2')],
    ['1', new TypeError('Cannot use "1" as option "min": expected a number')],
  ])('of %o is refused', (min, error) => {
    expect(() => new AsyncPool({ create: Object, limit: 2, min })).toThrow(error);
  });
});

it('lends an item again that dispose has just handed back to create', async () => {
  const spare = [];
  const { pool } = numbered({
    limit: 2,
    create: () => spare.pop() ?? {},
    dispose: (item) => spare.push(item),
  });
  const item = await pool.acquire();
  pool.discard(item);
  expect(await pool.acquire()).toBe(item);
});
