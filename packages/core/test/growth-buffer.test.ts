import { doubling, growByFactor, growByStep, GrowthBuffer } from '@coll/core';
import { describe, expect, it, vi } from 'vitest';

function capacities(options, count) {
  const buffer = new GrowthBuffer(options);
  return Array.from({ length: count }, () => {
    const { capacity } = buffer;
    buffer.reserve(capacity + 1);
    return capacity;
  });
}

describe('growth policies', () => {
  it.each([
    [undefined, [0, 4, 8, 16]],
    [{ capacity: 8 }, [8, 16, 32]],
    [{ capacity: 5, growth: doubling }, [5, 10, 20]],
    [{ capacity: 10, growth: growByStep(5) }, [10, 15, 20]],
  ])('grow from %o through %o', (options, expected) => {
    expect(capacities(options, expected.length)).toEqual(expected);
  });

  it('round up what a factor gives', () => {
    expect(capacities({ growth: growByFactor(1.5) }, 5)).toEqual([0, 4, 6, 9, 14]);
  });

  it('refuse a factor or a step that would not grow', () => {
    for (const factor of [1, 0, NaN, Infinity]) {
      expect(() => growByFactor(factor)).toThrow(
        new RangeError(`Cannot grow by factor ${factor}: expected a finite number above 1`),
      );
    }
    expect(() => growByFactor('2')).toThrow(TypeError);
    expect(() => growByStep(0)).toThrow(/^Cannot grow by step 0: expected 1 to/);
    expect(() => growByStep(1.5)).toThrow(/^Cannot grow by step 1.5: expected an integer, 1 to/);
  });

  it('are asked once per growth, and never leave less than is needed', () => {
    const growth = vi.fn(() => -Infinity);
    const buffer = new GrowthBuffer({ capacity: 2, growth });
    buffer.reserve(2);
    buffer.reserve(50);
    expect([growth.mock.calls, buffer.capacity]).toEqual([[[2, 50]], 50]);
  });

  it.each([
    [NaN, RangeError, 'NaN: expected an integer, 1 to 67108864'],
    ['8', TypeError, '"8": expected a number'],
  ])('may not answer %o', (answer, Kind, fault) => {
    const buffer = new GrowthBuffer({ growth: () => answer });
    expect(() => buffer.reserve(1)).toThrow(
      new Kind(`Cannot grow by the policy to capacity ${fault}`),
    );
    expect(buffer.capacity).toBe(0);
  });

  it('lose no slot by growing the buffer themselves', () => {
    const buffer = new GrowthBuffer({
      growth: () => (buffer.resize(9), (buffer.slots[8] = 'kept'), 4),
    });
    buffer.reserve(1);
    expect([buffer.capacity, buffer.slots[8]]).toEqual([9, 'kept']);
  });
});

describe('GrowthBuffer', () => {
  it('keeps its slots as it grows, and drops those past an exact size', () => {
    const buffer = new GrowthBuffer({ capacity: 3 });
    const { slots } = buffer;
    Object.assign(slots, ['a', 'b', 'c']);
    buffer.resize(3);
    expect(buffer.slots).toBe(slots);
    buffer.reserve(4);
    expect([buffer.slots.length, buffer.slots.slice(0, 3)]).toEqual([6, ['a', 'b', 'c']]);
    buffer.resize(2);
    expect([buffer.capacity, buffer.slots]).toEqual([2, ['a', 'b']]);
    expect(new GrowthBuffer().slots).toEqual([]);
  });

  it('stops growing at a limit that it is given', () => {
    const buffer = new GrowthBuffer({ capacity: 4 });
    buffer.reserve(5, 6);
    expect(buffer.capacity).toBe(6);
    expect(() => buffer.reserve(7, 6)).toThrow(
      new RangeError('Cannot grow to capacity 7: expected 0 to 6'),
    );
  });

  it('shrinks once few slots are in use, and keeps those and some to spare', () => {
    const buffer = new GrowthBuffer({ capacity: 100_000 });
    buffer.slots.fill('kept');
    buffer.shrink(30_000);
    expect(buffer.capacity).toBe(100_000);
    buffer.shrink(5000);
    expect(buffer.capacity).toBeGreaterThan(5000);
    expect(buffer.capacity).toBeLessThan(20_000);
    expect(buffer.slots.slice(0, 5000)).toEqual(Array(5000).fill('kept'));
    expect(() => buffer.shrink(-1)).toThrow(/^Cannot shrink to capacity -1: expected 0 to/);
  });

  it('allocates nothing for an owner that ebbs and flows', () => {
    const buffer = new GrowthBuffer({ capacity: 100_000 });
    buffer.shrink(0);
    const { slots } = buffer;
    buffer.reserve(500);
    buffer.shrink(0);
    expect(buffer.slots).toBe(slots);
    const small = new GrowthBuffer({ capacity: 100 });
    small.shrink(0);
    expect(small.capacity).toBe(100);
  });

  it('refuses a size that is no integer or is past the limit', () => {
    const buffer = new GrowthBuffer({ capacity: 1 });
    expect(() => buffer.reserve(-1)).toThrow(
      new RangeError('Cannot grow to capacity -1: expected 0 to 67108864'),
    );
    expect(() => buffer.resize(2 ** 26 + 1)).toThrow(
      new RangeError('Cannot set capacity to 67108865: expected 0 to 67108864'),
    );
    expect(() => buffer.resize(1n)).toThrow(
      new TypeError('Cannot set capacity to 1n: expected a number'),
    );
    expect(buffer.capacity).toBe(1);
  });

  it.each([
    [{ size: 1 }, 'Cannot use option "size": expected capacity, growth'],
    [{ toString: 1 }, 'Cannot use option "toString": expected capacity, growth'],
    [{ capacity: '4' }, 'Cannot use "4" as option "capacity": expected a number'],
    [
      { capacity: Object.create(null) },
      'Cannot use [object] as option "capacity": expected a number',
    ],
    [{ capacity: Symbol('n') }, 'Cannot use Symbol(n) as option "capacity": expected a number'],
    [{ growth: null }, 'Cannot use null as option "growth": expected a function'],
    [null, 'Cannot use null as options: expected an object'],
    [doubling, 'Cannot use [function] as options: expected an object'],
  ])('names the option at fault in %o', (options, message) => {
    expect(() => new GrowthBuffer(options)).toThrow(new TypeError(message));
  });
});

it('grows through a subclass’s resize, from the first slot on', () => {
  class Paged extends GrowthBuffer {
    resize(capacity) {
      super.resize(Math.ceil(capacity / 64) * 64);
    }
  }
  const buffer = new Paged();
  expect([1, 65].map((needed) => (buffer.reserve(needed), buffer.capacity))).toEqual([64, 128]);
});
