import { RingPool } from '@coll/pool';
import { describe, expect, it, vi } from 'vitest';

const NOTHING_OBTAINED = new TypeError('Cannot commit: expected an obtained object');
const ring = (limit) => new RingPool({ create: () => ({}), limit });

function put(pool, value) {
  pool.obtain().value = value;
  pool.commit();
}

function take(pool) {
  const { value } = pool.peek();
  pool.release();
  return value;
}

describe('RingPool', () => {
  it('is first in, first out from every head and at every length', () => {
    for (let limit = 1; limit <= 4; limit++) {
      for (let head = 0; head <= 2 * limit; head++) {
        for (let length = 0; length <= limit; length++) {
          const pool = ring(limit);
          for (let i = 0; i < head; i++) {
            put(pool, -1);
            take(pool);
          }
          const values = Array.from({ length }, (_, i) => i);
          values.forEach((value) => put(pool, value));
          const isFull = length === limit;
          expect([pool.length, pool.limit, pool.isFull, !pool.obtain()]).toEqual([
            length,
            limit,
            isFull,
            isFull,
          ]);
          expect(values.map(() => take(pool))).toEqual(values);
          expect(pool.peek()).toBeUndefined();
        }
      }
    }
  });

  it('makes its objects once, and uses each in turn', () => {
    const create = vi.fn(() => ({}));
    const pool = new RingPool({ create, limit: 3 });
    for (let i = 0; i < 7; i++) {
      put(pool, i);
      take(pool);
    }
    expect(create.mock.results.map((result) => result.value.value)).toEqual([6, 4, 5]);
  });

  it('gives the same object until commit, even if the reader moves on', () => {
    const pool = ring(3);
    put(pool, 1);
    const item = pool.obtain();
    take(pool);
    expect(pool.peek()).toBeUndefined();
    expect(pool.obtain()).toBe(item);
    pool.commit();
    expect(pool.peek()).toBe(item);
  });

  it('never hands the writer an object that the reader has not released', () => {
    const pool = ring(1);
    put(pool, 1);
    const item = pool.peek();
    expect(pool.obtain()).toBeUndefined();
    expect(() => pool.commit()).toThrow(NOTHING_OBTAINED);
    pool.release();
    expect(pool.obtain()).toBe(item);
  });

  it('refuses a commit or a release with nothing to act on', () => {
    const pool = ring(2);
    expect(() => pool.commit()).toThrow(NOTHING_OBTAINED);
    pool.obtain();
    expect(() => pool.release()).toThrow(
      new TypeError('Cannot release: expected a committed object'),
    );
    pool.commit();
    expect(() => pool.commit()).toThrow(NOTHING_OBTAINED);
    expect(pool.length).toBe(1);
  });

  it.each([
    [{ limit: 0 }, new RangeError('Cannot set limit to 0: expected 1 to 67108864')],
    [{ limit: 2 ** 40 }, RangeError],
    [{ limit: Infinity }, RangeError],
    [
      { limit: undefined },
      new TypeError('Cannot use undefined as option "limit": expected a number'),
    ],
    [
      { create: undefined },
      new TypeError('Cannot use undefined as option "create": expected a function'),
    ],
    [{ create: () => 'x' }, new TypeError('Cannot pool "x": expected an object')],
    [{ create: () => JSON.parse('') }, SyntaxError],
  ])('refuses %o', (options, error) => {
    expect(() => new RingPool({ create: () => ({}), limit: 1, ...options })).toThrow(error);
  });
});
