import { BufferPool } from '@coll/pool';
import { describe, expect, it } from 'vitest';
import { collected } from './collected.js';

const detach = (array) => structuredClone(array.buffer, { transfer: [array.buffer] });

describe('BufferPool', () => {
  it('rounds lengths up to a power of two', () => {
    const pool = new BufferPool(Int16Array);
    const lengths = [0, 1, 2, 3, 4, 5, 1023, 1024, 1025].map((n) => pool.acquire(n).length);
    expect(lengths).toEqual([1, 1, 2, 4, 4, 8, 1024, 1024, 2048]);
    expect(pool.acquire(1)).toBeInstanceOf(Int16Array);
  });

  it('reuses an array within its size class only', () => {
    const pool = new BufferPool(Float64Array);
    const arrays = [pool.acquire(8), pool.acquire(8)];
    arrays.forEach((array) => pool.release(array));
    expect([pool.acquire(4).length, pool.acquire(9).length, pool.idleBytes]).toEqual([4, 16, 128]);
    expect(pool.acquire(5)).toBe(arrays[1]);
    expect(pool.idleBytes).toBe(64);
    expect(pool.acquire(8)).toBe(arrays[0]);
    expect([pool.acquire(8).length, pool.idleBytes]).toEqual([8, 0]);
  });

  it.each([
    [Uint8Array, 7, 0],
    [Float32Array, NaN, 0],
    [BigInt64Array, -7n, 0n],
  ])('shows no borrower the data of another, even if written late: %o', (type, value, zero) => {
    const pool = new BufferPool(type);
    const array = pool.acquire(4);
    pool.release(array);
    array.fill(value);
    expect(pool.acquire(3)).toBe(array);
    expect([...array]).toEqual([zero, zero, zero, zero]);
  });

  it('leaves the data when zero is false', () => {
    const pool = new BufferPool(Uint8Array, { zero: false });
    pool.release(pool.acquire(2).fill(7));
    expect([...pool.acquire(2)]).toEqual([7, 7]);
  });

  it.each([
    [0, 0],
    [47, 32],
    [48, 48],
    [Infinity, 64],
  ])('keeps within a budget of %d bytes', (maxIdleBytes, kept) => {
    const pool = new BufferPool(Uint32Array, { maxIdleBytes });
    [4, 4, 4, 4].map((n) => pool.acquire(n)).forEach((array) => pool.release(array));
    expect(pool.idleBytes).toBe(kept);
  });

  it('keeps 64 MiB by default', () => {
    const pool = new BufferPool(Uint8Array);
    [2 ** 26, 1].map((n) => pool.acquire(n)).forEach((array) => pool.release(array));
    expect(pool.idleBytes).toBe(2 ** 26);
  });

  it('refuses a double or a foreign release', () => {
    const pool = new BufferPool(Uint8Array);
    const [released, held] = [pool.acquire(4), pool.acquire(4)];
    pool.release(released);
    for (const array of [released, held.subarray(), new BufferPool(Uint8Array).acquire(4)]) {
      expect(() => pool.release(array)).toThrow(
        new TypeError('Cannot release [object]: expected an array on loan from this pool'),
      );
    }
    expect(() => pool.release(undefined)).toThrow('Cannot release undefined');
    expect(pool.idleBytes).toBe(4);
  });

  it('drops an array that was detached, before or after its release', () => {
    const pool = new BufferPool(Uint16Array);
    const [sound, early, late] = [1, 1, 1].map((n) => pool.acquire(n));
    detach(early);
    [sound, early, late].forEach((array) => pool.release(array));
    detach(late);
    expect(pool.idleBytes).toBe(4);
    expect(pool.acquire(1)).toBe(sound);
    expect(pool.idleBytes).toBe(0);
  });

  it('takes back after a clear what was lent before it', () => {
    const pool = new BufferPool(Uint8Array);
    const [idle, held] = [pool.acquire(1), pool.acquire(2)];
    pool.release(idle);
    pool.clear();
    pool.release(held);
    expect(pool.acquire(1)).not.toBe(idle);
    expect(pool.idleBytes).toBe(2);
  });

  it('lets go of arrays that are cleared, over budget or never released', async () => {
    const pool = new BufferPool(Uint8Array, { maxIdleBytes: 4 });
    const [cleared, kept, over, lost] = [4, 4, 4, 4].map((n) => new WeakRef(pool.acquire(n)));
    pool.release(cleared.deref());
    pool.clear();
    [kept, over].forEach((ref) => pool.release(ref.deref()));
    expect(await collected(cleared, kept, over, lost)).toEqual([true, false, true, true]);
    expect(pool.idleBytes).toBe(4);
  });

  it.each([
    [-1, new RangeError('Cannot acquire length -1: expected 0 to 4294967296')],
    [2 ** 32 + 1, RangeError],
    [1.5, RangeError],
    ['8', new TypeError('Cannot acquire length "8": expected a number')],
  ])('refuses the length %o', (length, error) => {
    expect(() => new BufferPool(Uint8Array).acquire(length)).toThrow(error);
  });

  it.each([
    [
      Array,
      {},
      new TypeError('Cannot use [function] as the type: expected a typed array constructor'),
    ],
    [Int8Array, { zero: 0 }, new TypeError('Cannot use 0 as option "zero": expected a boolean')],
    [
      Int8Array,
      { maxIdleBytes: -1 },
      new RangeError(`Cannot set maxIdleBytes to -1: expected 0 to ${2 ** 53 - 1}`),
    ],
  ])('refuses %o with %o', (type, options, error) => {
    expect(() => new BufferPool(type, options)).toThrow(error);
  });
});
