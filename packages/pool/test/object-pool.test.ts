import { ObjectPool } from '@coll/pool';
import { reactive } from '@vue/reactivity';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { collected } from './collected.js';

afterEach(() => vi.unstubAllGlobals());

const NOT_ON_LOAN = new TypeError(
  'Cannot release [object]: expected an object on loan from this pool',
);
const boom = new Error('boom');
const fail = () => {
  throw boom;
};
const failLater = () => {
  throw new Error('a later error');
};
const counts = (pool) => ({ idle: pool.idle, inUse: pool.inUse });

/** A pool of `{ id }`, and the ids that it has reset and disposed of. */
function numbered(options = {}) {
  let next = 0;
  const [resets, disposed] = [[], []];
  const pool = new ObjectPool({
    create: () => ({ id: next++ }),
    reset: ({ id }) => resets.push(id),
    dispose: ({ id }) => disposed.push(id),
    ...options,
  });
  return { pool, resets, disposed };
}

describe('ObjectPool', () => {
  it.each([true, false])('acts as a bounded stack of idle items, checked: %s', (checked) => {
    const calls = fc.array(
      fc.tuple(
        fc.constantFrom('acquire', 'acquire', 'try', 'release', 'release', 'clear'),
        fc.nat(),
      ),
      { size: 'medium' },
    );
    const property = fc.property(fc.nat(3), calls, (maxIdle, calls) => {
      const { pool, resets, disposed } = numbered({ maxIdle, checked });
      const model = { idle: [], resets: [], disposed: [], made: 0 };
      const held = [];
      for (const [call, n] of calls) {
        if (call === 'acquire' || call === 'try') {
          const item = call === 'try' ? pool.tryAcquire() : pool.acquire();
          expect(item?.id).toBe(model.idle.pop() ?? (call === 'try' ? undefined : model.made++));
          if (item) held.push(item);
        } else if (call === 'clear') {
          pool.clear();
          model.disposed.push(...model.idle.splice(0));
        } else if (held.length > 0) {
          const [item] = held.splice(n % held.length, 1);
          pool.release(item);
          model.resets.push(item.id);
          (model.idle.length < maxIdle ? model.idle : model.disposed).push(item.id);
        }
        expect(counts(pool)).toEqual({ idle: model.idle.length, inUse: held.length });
      }
      expect([resets, disposed]).toEqual([model.resets, model.disposed]);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it.each([
    [{}, 1024],
    [{ prefill: 3 }, 1024],
    [{ prefill: 1030 }, 1030],
    [{ maxIdle: Infinity }, 1100],
  ])('with %o keeps %i of 1,100', (options, kept) => {
    const { pool } = numbered(options);
    expect(counts(pool)).toEqual({ idle: options.prefill ?? 0, inUse: 0 });
    Array.from({ length: 1100 }, () => pool.acquire()).forEach((item) => pool.release(item));
    expect(pool.idle).toBe(kept);
  });

  it.each([
    [
      { create: undefined },
      new TypeError('Cannot use undefined as option "create": expected a function'),
    ],
    [{ reset: 1 }, new TypeError('Cannot use 1 as option "reset": expected a function')],
    [{ dispose: 1 }, new TypeError('Cannot use 1 as option "dispose": expected a function')],
    [{ checked: 1 }, new TypeError('Cannot use 1 as option "checked": expected a boolean')],
    [
      { max: 1 },
      'Cannot use option "max": expected create, reset, dispose, prefill, maxIdle, checked',
    ],
    [
      { prefill: 1e12 },
      new RangeError('Cannot set prefill to 1000000000000: expected 0 to 67108864'),
    ],
    [{ prefill: 3, maxIdle: 2 }, new RangeError('Cannot set maxIdle to 2: expected 3 to 67108864')],
    [{ maxIdle: NaN }, RangeError],
  ])('refuses the options %o', (options, error) => {
    expect(() => numbered(options)).toThrow(error);
  });

  it.each([5, null, undefined])('refuses %s from create', (value) => {
    const pool = new ObjectPool({ create: () => value });
    expect(() => pool.acquire()).toThrow(new TypeError(`Cannot pool ${value}: expected an object`));
    expect(pool.inUse).toBe(0);
  });

  it('works behind a reactive proxy', () => {
    const pool = reactive(new ObjectPool({ create: () => ({}) }));
    for (let i = 0; i < 3; i++) pool.release(pool.acquire());
    expect(counts(pool)).toEqual({ idle: 1, inUse: 0 });
  });
});

describe('the checks of ObjectPool', () => {
  it.each([
    ['plain objects', () => ({}), (item) => item],
    ['frozen objects', () => Object.freeze({}), (item) => item],
    ['objects frozen on loan', () => ({}), Object.freeze],
    ['proxies', () => new Proxy({}, {}), (item) => item],
  ])('refuse double and foreign releases of %s, and add no property', (_, create, touch) => {
    const [pool, other] = [new ObjectPool({ create }), new ObjectPool({ create })];
    for (let round = 0; round < 2; round++) {
      const item = touch(pool.acquire());
      expect(Reflect.ownKeys(item)).toEqual([]);
      expect(() => other.release(item)).toThrow(NOT_ON_LOAN);
      expect(() => pool.release(create())).toThrow(NOT_ON_LOAN);
      expect(counts(pool)).toEqual({ idle: 0, inUse: 1 });
      pool.release(item);
      expect(() => pool.release(item)).toThrow(NOT_ON_LOAN);
      expect(counts(pool)).toEqual({ idle: 1, inUse: 0 });
    }
  });

  it.each([undefined, null, 5])('refuse %s', (value) => {
    expect(() => numbered().pool.release(value)).toThrow(
      new TypeError(`Cannot release ${value}: expected an object on loan from this pool`),
    );
  });

  it('take functions as items', () => {
    const pool = new ObjectPool({ create: () => () => {} });
    pool.release(pool.acquire());
    expect(pool.idle).toBe(1);
  });

  it('keep apart the loans of a pool that draws on another', () => {
    const { pool: outer } = numbered();
    const inner = new ObjectPool({
      create: () => outer.acquire(),
      dispose: (item) => outer.release(item),
    });
    const item = inner.acquire();
    inner.release(item);
    expect(() => inner.release(item)).toThrow(NOT_ON_LOAN);
    inner.clear();
    expect(counts(outer)).toEqual({ idle: 1, inUse: 0 });
  });

  it('when off, admit any object, but still not a missing one', () => {
    const { pool } = numbered({ checked: false });
    pool.release({});
    expect(() => pool.release(null)).toThrow('Cannot release null: expected an object on loan');
    expect(counts(pool)).toEqual({ idle: 1, inUse: 0 });
  });
});

describe('use', () => {
  it('releases on return, whatever is returned', () => {
    const { pool } = numbered();
    expect(pool.use((item) => [item.id, pool.inUse])).toEqual([0, 1]);
    expect([pool.use(() => null), pool.use(() => ({ then: 1 }))]).toEqual([null, { then: 1 }]);
    expect(counts(pool)).toEqual({ idle: 1, inUse: 0 });
  });

  it('releases on a throw', () => {
    const { pool } = numbered();
    expect(() => pool.use(fail)).toThrow(boom);
    expect(counts(pool)).toEqual({ idle: 1, inUse: 0 });
  });

  it('releases once a promise or a thenable settles', async () => {
    const { pool } = numbered();
    const results = [
      pool.use(async () => 1),
      pool.use(async () => fail()),
      pool.use(() => ({ then: (resolve) => resolve(3) })),
    ];
    expect(pool.inUse).toBe(3);
    const settled = await Promise.allSettled(results);
    expect(settled.map(({ value, reason }) => value ?? reason)).toEqual([1, boom, 3]);
    expect(counts(pool)).toEqual({ idle: 3, inUse: 0 });
  });

  it("throws the work's error before that of reset", async () => {
    const { pool, disposed } = numbered({ reset: failLater });
    expect(() => pool.use(fail)).toThrow(boom);
    await expect(pool.use(async () => fail())).rejects.toBe(boom);
    expect(() => pool.use(() => 1)).toThrow('a later error');
    await expect(pool.use(async () => 1)).rejects.toThrow('a later error');
    expect([disposed, pool.inUse]).toEqual([[0, 1, 2, 3], 0]);
  });

  it('acquires nothing for what is no function', () => {
    const { pool } = numbered();
    expect(() => pool.use(1)).toThrow(
      new TypeError('Cannot use 1 as a callback: expected a function'),
    );
    expect(counts(pool)).toEqual({ idle: 0, inUse: 0 });
  });
});

describe('a lease', () => {
  it.each(['release', Symbol.dispose])('ends once by %s, and never ends a later loan', (end) => {
    const { pool } = numbered();
    const lease = pool.lease();
    lease[end]();
    expect(pool.acquire()).toBe(lease.value);
    lease.release();
    lease[Symbol.dispose]();
    expect(counts(pool)).toEqual({ idle: 0, inUse: 1 });
  });
});

describe('disposing', () => {
  it.each(['dispose', Symbol.dispose])('by %s refuses loans and disposes of returns', (method) => {
    const { pool, disposed } = numbered({ prefill: 2 });
    const item = pool.acquire();
    pool[method]();
    expect(disposed).toEqual([0]);
    expect(() => pool.acquire()).toThrow(
      new TypeError('Cannot acquire after dispose: expected an open pool'),
    );
    expect(pool.tryAcquire()).toBeUndefined();
    pool.release(item);
    pool[method]();
    expect([disposed, counts(pool)]).toEqual([[0, 1], { idle: 0, inUse: 0 }]);
  });

  it("defaults to the item's own Symbol.dispose, if any", () => {
    const item = { [Symbol.dispose]: vi.fn() };
    const items = [{}, item];
    new ObjectPool({ create: () => items.pop(), prefill: 2 }).clear();
    expect(item[Symbol.dispose].mock.contexts).toEqual([item]);
  });

  it('uses no stray key where the engine lacks Symbol.dispose', () => {
    const item = { undefined: vi.fn() };
    vi.stubGlobal('Symbol', {});
    const pool = new ObjectPool({ create: () => item, maxIdle: 0 });
    const lease = pool.lease();
    lease.release();
    vi.unstubAllGlobals();
    expect([Reflect.ownKeys(lease), 'undefined' in pool]).toEqual([['value', 'release'], false]);
    expect(item.undefined).not.toHaveBeenCalled();
  });
});

describe('a callback that throws', () => {
  it('in create changes nothing', () => {
    const { pool } = numbered({ create: fail });
    for (const call of ['acquire', 'lease', 'use'])
      expect(() => pool[call](() => {})).toThrow(boom);
    expect(counts(pool)).toEqual({ idle: 0, inUse: 0 });
  });

  it.each([0, 1, 2])('in prefill, after %i items, has those disposed of', (made) => {
    let left = made;
    const dispose = vi.fn(failLater);
    const create = () => (left-- > 0 ? {} : fail());
    expect(() => new ObjectPool({ create, dispose, prefill: 3 })).toThrow(boom);
    expect(dispose).toHaveBeenCalledTimes(made);
  });

  it('in reset has the item disposed of, not reused', () => {
    const dispose = vi.fn(failLater);
    const { pool } = numbered({ reset: fail, dispose });
    const item = pool.acquire();
    expect(() => pool.release(item)).toThrow(boom);
    expect(() => pool.release(item)).toThrow(NOT_ON_LOAN);
    expect([dispose.mock.calls, counts(pool)]).toEqual([[[item]], { idle: 0, inUse: 0 }]);
  });

  it('in dispose does not undo a release', () => {
    const { pool } = numbered({ dispose: fail, maxIdle: 0 });
    expect(() => pool.release(pool.acquire())).toThrow(boom);
    expect(counts(pool)).toEqual({ idle: 0, inUse: 0 });
  });

  it.each([0, 1, 2])('in dispose, at item %i, does not stop a clear', (at) => {
    const dispose = vi.fn(({ id }) => id >= at && (id === at ? fail() : failLater()));
    const { pool } = numbered({ dispose, prefill: 3 });
    expect(() => pool.clear()).toThrow(boom);
    expect([dispose.mock.calls.length, pool.idle]).toEqual([3, 0]);
  });
});

describe('a callback that re-enters', () => {
  it('from reset can neither release nor acquire the same item', () => {
    const reset = vi.fn((item) => {
      expect(() => pool.release(item)).toThrow(NOT_ON_LOAN);
      expect(pool.tryAcquire()).toBeUndefined();
    });
    const { pool } = numbered({ reset });
    pool.release(pool.acquire());
    expect([reset.mock.calls.length, pool.idle]).toEqual([1, 1]);
  });

  it('from reset cannot take the pool past maxIdle', () => {
    const { pool, disposed } = numbered({
      maxIdle: 1,
      reset: ({ child }) => child && pool.release(child),
    });
    pool.release(Object.assign(pool.acquire(), { child: pool.acquire() }));
    expect([disposed, counts(pool)]).toEqual([[0], { idle: 1, inUse: 0 }]);
  });

  it('from reset may dispose of the pool', () => {
    const { pool, disposed } = numbered({ reset: () => pool.dispose() });
    pool.release(pool.acquire());
    expect([disposed, pool.idle]).toEqual([[0], 0]);
  });

  it('from dispose is lent no item that is being cleared', () => {
    const lent = [];
    const { pool } = numbered({ prefill: 2, dispose: () => pool.use(({ id }) => lent.push(id)) });
    pool.clear();
    expect([lent, counts(pool)]).toEqual([[2, 2], { idle: 1, inUse: 0 }]);
  });

  it('from create may release another item', () => {
    const held = [];
    const { pool } = numbered({
      create: () => (held.splice(0).forEach((item) => pool.release(item)), {}),
    });
    held.push(pool.acquire());
    expect(pool.acquire()).not.toBe(pool.acquire());
    expect(counts(pool)).toEqual({ idle: 0, inUse: 2 });
  });
});

describe('ObjectPool lets go of', () => {
  it.each([
    ['an item never released', {}, () => {}],
    ['a frozen item never released', { create: () => Object.freeze({}) }, () => {}],
    ['an item past maxIdle', { prefill: 0, maxIdle: 0 }, (pool, item) => pool.release(item)],
    ['an item cleared', {}, (pool, item) => (pool.release(item), pool.clear())],
    ['an item released after dispose', {}, (pool, item) => (pool.dispose(), pool.release(item))],
  ])('%s', async (_, options, leave) => {
    const { pool } = numbered({ prefill: 1, ...options });
    const ref = new WeakRef(pool.acquire());
    leave(pool, ref.deref());
    expect([await collected(ref), pool.idle]).toEqual([[true], 0]);
  });

  it('no idle item', async () => {
    const { pool } = numbered();
    const ref = pool.use((item) => new WeakRef(item));
    expect([await collected(ref), pool.idle]).toEqual([[false], 1]);
  });
});
