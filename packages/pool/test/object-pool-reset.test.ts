import { setImmediate } from 'node:timers/promises';
import { ObjectPool } from '@coll/pool';
import { afterEach, describe, expect, it, vi } from 'vitest';

afterEach(() => vi.restoreAllMocks());

const boom = new Error('boom');

/** A pool with one item, which has been released. Its reset goes on until `settle` is called. */
function resetting(options = {}) {
  const [reset, dispose] = [{}, vi.fn()];
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const pool = new ObjectPool({
    create: () => ({}),
    reset: () => new Promise((resolve, reject) => Object.assign(reset, { resolve, reject })),
    dispose,
    ...options,
  });
  const item = pool.use((item) => item);
  const settle = (how, value?) => (reset[how](value), setImmediate());
  return { pool, item, settle, dispose, log };
}

describe("an ObjectPool's async reset", () => {
  it.each([true, false])(
    'keeps the item from borrowers until it ends, checked: %s',
    async (checked) => {
      const { pool, item, settle, dispose, log } = resetting({ checked });
      expect([pool.idle, pool.inUse]).toEqual([0, 0]);
      expect(pool.acquire()).not.toBe(item);
      await settle('resolve');
      expect([pool.idle, pool.inUse, dispose.mock.calls, log.mock.calls]).toEqual([1, 1, [], []]);
      expect(pool.acquire()).toBe(item);
    },
  );

  it('that rejects has the item disposed of, and is logged', async () => {
    const { pool, item, settle, dispose, log } = resetting();
    expect(() => pool.release(item)).toThrow(TypeError);
    await settle('reject', boom);
    expect([pool.idle, pool.inUse]).toEqual([0, 0]);
    expect([dispose.mock.calls, log.mock.calls]).toEqual([[[item]], [[boom]]]);
  });

  it.each([
    ['is full', { maxIdle: 0 }, () => {}],
    ['has been disposed of', {}, (pool) => pool.dispose()],
    ['has been frozen', {}, Object.freeze],
  ])('that ends when the pool %s has the item disposed of', async (_, options, meanwhile) => {
    const { pool, item, settle, dispose } = resetting(options);
    meanwhile(pool);
    expect(dispose).not.toHaveBeenCalled();
    await settle('resolve');
    expect([pool.idle, pool.inUse, dispose.mock.calls]).toEqual([0, 0, [[item]]]);
  });
});
