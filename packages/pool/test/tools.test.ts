import {
  AsyncPool,
  BufferPool,
  ObjectPool,
  RingPool,
  SharedRingPool,
  SharedSlotPool,
} from '@coll/pool';
import { reactive, readonly, shallowReadonly } from '@vue/reactivity';
import cloneDeep from 'lodash/cloneDeep.js';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { FREEZES } from '../../core/test/deep-freeze.js';

const FIELDS = { id: Uint8Array };
const create = () => ({});
const times = (count, make) => Array.from({ length: count }, make);

/**
 * For each pool: one in the middle of its work, its calls, and a `look` at all that can be seen of
 * it. A look changes nothing.
 */
const SUBJECTS = {
  ...Object.fromEntries(
    [0, 2].map((prefill) => [
      `an ObjectPool with ${prefill} made ahead`,
      () => {
        const log = [];
        const pool = new ObjectPool({
          create: () => (log.push('create'), {}),
          reset: () => void log.push('reset'),
          dispose: () => log.push('dispose'),
          prefill,
        });
        const item = pool.acquire();
        const calls = [
          (p) => p.release(item),
          (p) => p.acquire(),
          (p) => p.use(String),
          (p) => p.clear(),
          (p) => p.dispose(),
        ];
        return {
          pool,
          calls,
          look: () => [pool.idle, pool.inUse, [...log], takeIdle(cloneDeep(pool))],
        };
      },
    ]),
  ),
  'a BufferPool'() {
    const pool = new BufferPool(Uint8Array, { zero: false });
    const [array, idle] = times(2, () => pool.acquire(4).fill(7));
    pool.release(idle);
    const calls = [
      (p) => p.release(array),
      (p) => p.acquire(4),
      (p) => p.acquire(9),
      (p) => p.clear(),
    ];
    const contents = (copy) => times(3, () => copy.acquire(4)[0]);
    return { pool, calls, look: () => [pool.idleBytes, contents(cloneDeep(pool))] };
  },
  'a RingPool'() {
    const pool = new RingPool({ create, limit: 3 });
    pool.obtain();
    pool.commit();
    pool.obtain();
    const calls = [(p) => p.obtain(), (p) => p.commit(), (p) => p.peek(), (p) => p.release()];
    return { pool, calls, look: () => pool.length };
  },
  ...Object.fromEntries(
    ['writer', 'reader'].map((role) => [
      `a SharedRingPool's ${role}`,
      () => {
        const buffer = SharedRingPool.create(FIELDS, { limit: 3 });
        const [writer, reader] = ['writer', 'reader'].map((end) =>
          SharedRingPool[end](buffer, FIELDS),
        );
        writer.obtain();
        writer.commit();
        writer.obtain();
        const pool = { writer, reader }[role];
        const own = role === 'writer' ? ['obtain', 'commit'] : ['peek', 'release'];
        const calls = [...own, 'close'].map((name) => (p) => p[name]());
        return { pool, calls, look: () => [pool.length, pool.closed, [...new Int32Array(buffer)]] };
      },
    ]),
  ),
  'a SharedSlotPool'() {
    const buffer = SharedSlotPool.create(FIELDS, { limit: 40 });
    const pool = SharedSlotPool.attach(buffer, FIELDS);
    times(32, () => pool.acquire());
    const calls = [(p) => p.acquire(), (p) => p.release(3)];
    return { pool, calls, look: () => [...new Int32Array(buffer)] };
  },
};

function takeIdle(pool) {
  return times(pool.idle, () => pool.acquire());
}

function attempt(call, pool) {
  try {
    call(pool);
    return true;
  } catch (error) {
    expect(error).toBeInstanceOf(TypeError);
    return false;
  }
}

describe.each(Object.entries(SUBJECTS))('%s', (_, make) => {
  it.each(FREEZES)('that is %s does all of each call or none', (_, freeze) => {
    for (const index of make().calls.keys()) {
      const [frozen, twin] = [make(), make()];
      if (attempt(frozen.calls[index], freeze(frozen.pool))) twin.calls[index](twin.pool);
      expect(frozen.look()).toEqual(twin.look());
    }
  });

  it('keeps its private names under _', () => {
    const { pool } = make();
    expect(Object.keys(pool).filter((name) => !/^(_|columns$|limit$)/.test(name))).toEqual([]);
  });
});

describe('a deep clone', () => {
  it.each([
    ['an ObjectPool', () => new ObjectPool({ create }), undefined],
    [
      'an ObjectPool of frozen items',
      () => new ObjectPool({ create: () => Object.freeze({}) }),
      undefined,
    ],
    ['a BufferPool', () => new BufferPool(Uint8Array), 4],
    ['an AsyncPool', () => new AsyncPool({ create, limit: 2 }), undefined],
  ])(
    'of %s works, and shares neither items nor loans with its original',
    async (_, make, request) => {
      const pool = make();
      const [lent, idle] = await Promise.all(times(2, () => pool.acquire(request)));
      pool.release(idle);
      const copy = cloneDeep(pool);
      const own = await copy.acquire(request);
      expect([own === idle, own === lent]).toEqual([false, false]);
      expect(() => copy.release(lent)).toThrow(TypeError);
      expect(() => pool.release(own)).toThrow(TypeError);
      copy.release(own);
      await (copy[Symbol.dispose] ?? copy[Symbol.asyncDispose])?.call(copy);
      expect(await pool.acquire(request)).toBe(idle);
      pool.release(lent);
    },
  );

  it.each(Object.keys(SUBJECTS).filter((name) => /Ring|Shared/.test(name)))(
    'of %s never touches its original',
    (name) => {
      const { pool, calls, look } = SUBJECTS[name]();
      const before = look();
      for (const call of calls) call(cloneDeep(pool));
      expect(look()).toEqual(before);
    },
  );
});

it.each([...FREEZES, ['reactive', reactive]])(
  'an AsyncPool that is %s works wholly',
  async (_, wrap) => {
    const dispose = vi.fn();
    const raw = new AsyncPool({ create, dispose, limit: 1 });
    const item = await raw.acquire();
    const waiting = raw.acquire();
    const pool = wrap(raw);
    pool.release(item);
    expect(await waiting).toBe(item);
    pool.release(item);
    await pool.dispose();
    expect([dispose.mock.calls, Object.keys(pool)]).toEqual([[[item]], ['_lender']]);
  },
);

describe.each([
  ['readonly', readonly],
  ['shallowReadonly', shallowReadonly],
  ['readonly over reactive', (pool) => readonly(reactive(pool))],
])("through Vue's %s, with no warning,", (_, wrap) => {
  let warn;
  beforeEach(() => void (warn = vi.spyOn(console, 'warn')));
  afterEach(() => {
    expect(warn.mock.calls).toEqual([]);
    warn.mockRestore();
  });

  it.each([ObjectPool, AsyncPool])('%o lends each item once, and takes it back', async (Pool) => {
    const raw = new Pool({ create: () => ({ uses: 0 }), ...(Pool === AsyncPool && { limit: 2 }) });
    const pool = wrap(raw);
    const items = [await pool.acquire(), await pool.acquire()];
    expect([items[0] === items[1], raw.inUse]).toEqual([false, 2]);
    for (const item of items) pool.release(item);
    expect(() => pool.release(items[0])).toThrow('expected an object on loan');
    expect(await pool.use((item) => ++item.uses)).toBe(1);
    const lease = await pool.lease();
    lease.release();
    expect([lease.value, raw.idle, raw.inUse]).toEqual([{ uses: 1 }, 2, 0]);
  });

  it('an AsyncPool discards an item, and is disposed of', async () => {
    const dispose = vi.fn();
    const pool = wrap(new AsyncPool({ create, dispose, limit: 1 }));
    pool.discard(await pool.acquire());
    await pool.use(() => {});
    await pool.dispose();
    expect(dispose).toHaveBeenCalledTimes(2);
  });

  it('a BufferPool lends an array again', () => {
    const pool = wrap(new BufferPool(Uint8Array));
    const array = pool.acquire(4);
    pool.release(array);
    expect([pool.idleBytes, pool.acquire(4) === array, pool.idleBytes]).toEqual([4, true, 0]);
  });

  it('a SharedSlotPool lends a slot again', () => {
    const pool = wrap(SharedSlotPool.attach(SharedSlotPool.create(FIELDS, { limit: 1 }), FIELDS));
    const slots = [pool.acquire(), pool.acquire()];
    pool.release(0);
    expect([...slots, pool.acquire()]).toEqual([0, undefined, 0]);
  });
});

it.each([
  [ObjectPool, Symbol.dispose, [{ create }], 1],
  [AsyncPool, Symbol.asyncDispose, [{ create, limit: 1 }], 1],
  [RingPool, Symbol.dispose, [{ create, limit: 1 }], 0],
  [BufferPool, Symbol.dispose, [Uint8Array], 0],
])('a subclass of %o has its own disposal method called', async (Pool, key, args, inherited) => {
  const calls = [];
  class Mine extends Pool {
    [key]() {
      calls.push('symbol');
      return super[key]?.();
    }
    dispose() {
      calls.push('dispose');
    }
  }
  await new Mine(...args)[key]();
  expect(calls).toEqual(['symbol', 'dispose'].slice(0, 1 + inherited));
});
