import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { bareController } from '../../core/test/bare-controller.js';
import { boom, counts, fail, numbered, sleep, tick } from './numbered.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const DISPOSED = new TypeError('Cannot acquire after dispose: expected an open pool');
const outcome = (promise) => promise.catch((error) => error);

describe('AsyncPool', () => {
  it('creates side by side up to its limit, and serves the rest in order', async () => {
    const { pool, made } = numbered({ limit: 2, delay: 10 });
    const served = [];
    for (const name of 'abcd') pool.acquire().then((item) => served.push([name, item]));
    expect([pool.limit, made, pool.waiting]).toEqual([2, [0, 1], 4]);
    await tick(10);
    expect(counts(pool)).toEqual({ idle: 0, inUse: 2, waiting: 2 });
    [served[1], served[0]].forEach(([, item]) => pool.release(item));
    await tick();
    expect(served.map(([name, { id }]) => name + id)).toEqual(['a0', 'b1', 'c1', 'd0']);
  });

  it('lends first the item that was released last, though its reset ended first', async () => {
    const { pool } = numbered({ limit: Infinity, reset: ({ id }) => sleep([5, 9, 1][id]) });
    const three = () => Promise.all([0, 1, 2].map(() => pool.acquire({ timeout: 0 })));
    for (const item of await three()) pool.release(item);
    expect(counts(pool)).toEqual({ idle: 0, inUse: 0, waiting: 0 });
    await tick(9);
    expect(await three()).toEqual([{ id: 2 }, { id: 1 }, { id: 0 }]);
  });

  it('has one borrower wait for an item that is being reset, and creates for the next', async () => {
    const { pool, made } = numbered({ limit: 9, delay: 20, reset: () => sleep(10) });
    void pool.use(() => {});
    await tick(20);
    const first = pool.acquire();
    expect(made).toEqual([0]);
    const second = pool.acquire();
    await tick(20);
    expect([await first, await second, made]).toEqual([{ id: 0 }, { id: 1 }, [0, 1]]);
  });

  it('does not leave a borrower to a slow create when an item comes back', async () => {
    const items = [new Promise(() => {}), { id: 0 }];
    const { pool } = numbered({ limit: 2, create: () => items.pop(), validate: () => true });
    const item = await pool.acquire();
    const waiting = pool.acquire();
    pool.release(item);
    expect(await waiting).toBe(item);
  });

  it.each(['release', 'discard'])('refuses a double or foreign %s', async (end) => {
    const { pool } = numbered({ reset: () => {} });
    const item = await pool.acquire();
    pool.release(item);
    for (const [value, shown] of [
      [item, '[object]'],
      [{}, '[object]'],
      [null, 'null'],
    ]) {
      expect(() => pool[end](value)).toThrow(
        new TypeError(`Cannot ${end} ${shown}: expected an object on loan from this pool`),
      );
    }
    expect(counts(pool)).toEqual({ idle: 1, inUse: 0, waiting: 0 });
  });

  it.each([
    [{ limit: undefined }, 'Cannot use undefined as option "limit": expected a number'],
    [{ create: undefined }, 'Cannot use undefined as option "create": expected a function'],
    [{ limit: 0 }, new RangeError('Cannot set limit to 0: expected 1 to Infinity')],
    [{ idleTimeout: -1 }, new RangeError('Cannot set idleTimeout to -1: expected 0 to Infinity')],
    [
      { createTimeout: -1 },
      new RangeError('Cannot set createTimeout to -1: expected 0 to Infinity'),
    ],
    [{ maxLifetime: NaN }, new RangeError('Cannot set maxLifetime to NaN: expected 0 to Infinity')],
    [{ maxWaiting: -1 }, new RangeError('Cannot set maxWaiting to -1: expected 0 to Infinity')],
    [{ maxWaiting: 0.5 }, RangeError],
    ...['createTimeout', 'maxLifetime', 'maxWaiting'].map((name) => [{ [name]: '1' }, TypeError]),
    [{ max: 1 }, 'expected create, limit, reset, validate, dispose, idleTimeout, onError'],
    ...['reset', 'validate', 'dispose', 'onError'].map((name) => [{ [name]: 1 }, TypeError]),
  ])('refuses the options %o', (options, error) => {
    expect(() => numbered(options)).toThrow(error);
  });

  it('creates nothing for a call that is wrong or already aborted', async () => {
    const { pool, made } = numbered();
    await expect(pool.acquire({ timeout: -1 })).rejects.toThrow(RangeError);
    await expect(pool.lease({ signal: AbortSignal.abort(boom) })).rejects.toBe(boom);
    await expect(pool.use(1)).rejects.toThrow('Cannot use 1 as a callback: expected a function');
    expect(made).toEqual([]);
  });
});

describe('a create', () => {
  it('that fails rejects the longest waiting, and is not retried for them', async () => {
    const [first, second, item] = [new Error('first'), new Error('second'), {}];
    const create = vi.fn().mockRejectedValueOnce(first).mockRejectedValueOnce(second);
    const { pool, errors } = numbered({ create: create.mockResolvedValue(item) });
    const results = await Promise.all([0, 1, 2].map(() => outcome(pool.acquire())));
    expect([results, errors, create.mock.calls.length]).toEqual([[first, second, item], [], 3]);
  });

  it('that throws at once fails a long line without overflowing the stack', async () => {
    const items = [{}];
    const { pool } = numbered({ create: () => items.pop() ?? fail() });
    const item = await pool.acquire();
    const line = Array.from({ length: 20_000 }, () => outcome(pool.acquire()));
    pool.discard(item);
    expect(new Set(await Promise.all(line))).toEqual(new Set([boom]));
  });

  it('whose borrower timed out leaves its item idle, and no second is made', async () => {
    const { pool, made } = numbered({ limit: 2, delay: 50 });
    const result = outcome(pool.acquire({ timeout: 10 }));
    await tick(50);
    expect(String(await result)).toBe(
      'TimeoutError: Cannot acquire: expected an item within 10 ms',
    );
    expect([counts(pool), made]).toEqual([{ idle: 1, inUse: 0, waiting: 0 }, [0]]);
  });

  it('that fails with no borrower left goes to onError', async () => {
    const { pool, errors } = numbered({ create: () => sleep(50).then(fail) });
    void outcome(pool.acquire({ timeout: 10 }));
    await tick(50);
    expect(errors).toEqual([boom]);
  });

  it('that gives no object, or one that the pool has, is a TypeError', async () => {
    const item = {};
    const results = [5, item, item];
    const { pool, disposed } = numbered({ limit: 3, create: () => results.pop() });
    expect(await Promise.all([0, 1, 2].map(() => outcome(pool.acquire())))).toEqual([
      item,
      new TypeError('Cannot pool [object] twice: expected a new object'),
      new TypeError('Cannot pool 5: expected an object'),
    ]);
    expect([pool.inUse, disposed]).toEqual([1, []]);
  });
});

describe('a slow validation', () => {
  /** A pool with `count` idle items, of which the first to be lent takes 100 ms to validate. */
  async function withIdle(count) {
    const slowly = ({ id }) => id !== count - 1 || sleep(100, true);
    const { pool, made } = numbered({ limit: 3, validate: slowly });
    const items = await Promise.all(Array.from({ length: count }, () => pool.acquire()));
    for (const item of items) pool.release(item);
    return { pool, made };
  }

  it.each([
    ['an idle item', 2, { id: 0 }],
    ['a new item', 1, { id: 1 }],
  ])('that its borrower has given up on does not keep %s from the next', async (_, count, item) => {
    const { pool } = await withIdle(count);
    const first = outcome(pool.acquire({ timeout: 10 }));
    await tick(10);
    const second = outcome(pool.acquire({ timeout: 10 }));
    await tick(90);
    expect([(await first).name, await second]).toEqual(['TimeoutError', item]);
    expect(counts(pool)).toEqual({ idle: 1, inUse: 1, waiting: 0 });
  });

  it('is counted on while a borrower waits, so no spare item is made', async () => {
    const { pool, made } = await withIdle(1);
    const served = Promise.all([pool.acquire(), pool.acquire()]);
    await tick(100);
    expect([await served, made]).toEqual([
      [{ id: 1 }, { id: 0 }],
      [0, 1],
    ]);
  });
});

describe('an item is replaced', () => {
  it.each([
    ['reset throws', { reset: fail }, [boom]],
    ['reset rejects', { reset: async () => fail() }, [boom]],
    ['validate throws', { validate: fail }, [boom]],
    ['validate is falsy', { validate: async () => 0 }, []],
  ])('when %s', async (_, options, reported) => {
    const { pool, disposed, errors } = numbered(options);
    pool.release(await pool.acquire());
    expect([await pool.acquire(), disposed, errors]).toEqual([{ id: 1 }, [0], reported]);
  });

  it('after a discard, but only once its dispose has ended, even in failure', async () => {
    const { pool, made, errors } = numbered({ dispose: () => sleep(10).then(fail) });
    pool.discard(await pool.acquire());
    const next = pool.acquire();
    await tick(9);
    expect(made).toEqual([0]);
    await tick(1);
    expect([await next, errors]).toEqual([{ id: 1 }, [boom]]);
  });

  it('once it has been idle for idleTimeout, counted from its last release', async () => {
    const { pool, disposed } = numbered({ idleTimeout: 2 ** 32 });
    await pool.use(() => {});
    await tick(2 ** 31);
    await pool.use(() => {});
    await tick(2 ** 32 - 1);
    expect(pool.idle).toBe(1);
    await tick(1);
    expect([pool.idle, disposed, await pool.acquire()]).toEqual([0, [0], { id: 1 }]);
  });
});

describe('a borrower', () => {
  it.each(['acquire', 'lease', 'use'])('by %s may have any time and any signal', async (name) => {
    const { pool, disposed } = numbered({ idleTimeout: 0.5 });
    const item = await pool.acquire();
    const call = (options) =>
      outcome(name === 'use' ? pool.use(fail, options) : pool[name](options));
    const { signal, abort } = bareController();
    const calls = [call({ timeout: 4.5 }), call({ signal })];
    abort();
    calls.push(call({ signal }));
    await tick(5);
    const names = (await Promise.all(calls)).map((error) => error.name);
    expect(names).toEqual(['TimeoutError', 'AbortError', 'AbortError']);
    pool.release(item);
    await tick(1);
    expect(disposed).toEqual([0]);
  });
});

describe('use and lease', () => {
  it('release the item when work returns or fails', async () => {
    const { pool } = numbered();
    expect(await pool.use(async ({ id }) => [id, await pool.inUse])).toEqual([0, 1]);
    await expect(pool.use(fail)).rejects.toBe(boom);
    (await pool.lease())[Symbol.dispose]();
    expect(counts(pool)).toEqual({ idle: 1, inUse: 0, waiting: 0 });
  });

  it('end only their own loan', async () => {
    const { pool, disposed } = numbered();
    await pool.use((item) => pool.discard(item));
    const lease = await pool.lease();
    pool.release(lease.value);
    const item = await pool.use((item) => (pool.release(item), pool.acquire()));
    lease.release();
    expect([item, pool.inUse, disposed]).toEqual([{ id: 1 }, 1, [0]]);
  });
});

describe('dispose', () => {
  it('during a creation resolves only after that item has been disposed of', async () => {
    const { pool } = numbered({ delay: 10, dispose: () => sleep(10) });
    const waiting = outcome(pool.acquire());
    const done = vi.fn();
    for (const method of ['dispose', Symbol.asyncDispose]) pool[method]().then(done);
    await tick(19);
    expect([await waiting, await outcome(pool.acquire())]).toEqual([DISPOSED, DISPOSED]);
    expect(done).not.toHaveBeenCalled();
    await tick(1);
    expect(done.mock.calls).toEqual([[undefined], [undefined]]);
  });

  it("defaults to the item's Symbol.asyncDispose, or else its Symbol.dispose", async () => {
    const calls = [];
    const sync = {
      [Symbol.dispose]() {
        calls.push(`sync ${this.id}`);
      },
    };
    const async = {
      async [Symbol.asyncDispose]() {
        calls.push(await sleep(5, `async ${this.id}`));
      },
    };
    const items = [{ id: 0, ...sync, ...async }, { id: 1, ...sync }, { id: 2 }];
    const { pool, errors } = numbered({ limit: 3, create: () => items.pop(), dispose: undefined });
    await Promise.all([0, 1, 2].map(() => pool.use(() => {})));
    const [seen] = await Promise.all([pool.dispose().then(() => [...calls]), tick(5)]);
    expect([seen, errors]).toEqual([['sync 1', 'async 0'], []]);
  });

  it.each([
    ['there is no onError', undefined],
    ['onError throws', fail],
    ['onError rejects', async () => fail()],
  ])('resolves, and logs the failure, when %s', async (_, onError) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { pool } = numbered({ dispose: fail, onError });
    await pool.use(() => {});
    await pool.dispose();
    await tick();
    expect(log.mock.calls).toEqual([[boom]]);
  });
});
