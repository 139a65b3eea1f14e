import { describe, expect, it } from 'vitest';
import { range } from '../../../tooling/conformance/suite/assertions.js';
import {
  insertInto,
  moveWithin,
  removeEachFrom,
  removeFrom,
  reverseWithin,
  suitsSplice,
} from '../src/slot-edits.js';

const SPARE = 50;

/**
 * Runs an edit on the items from 1 to `length`, in an array with spare slots. It gives the array, and
 * the slots that were written, each of which would wake an effect behind Vue.
 */
function edited(length, edit) {
  const slots = [...range(length, 1), ...Array(SPARE).fill(0)];
  const written = new Set();
  const set = (target, key, value) => {
    if (key !== 'length') written.add(Number(key));
    return Reflect.set(target, key, value);
  };
  edit(new Proxy(slots, { set }));
  return { slots, written: [...written].sort((a, b) => a - b) };
}

describe('an insert', () => {
  it.each([
    [84, 1, 'keeps'],
    [100, 3, 'keeps'],
    [83, 1, 'cuts off'],
    [0, 3, 'cuts off'],
  ])('at %i among 100, of %i, %s the spare slots and moves none of them', (index, count, way) => {
    const items = range(count, 900);
    const { slots, written } = edited(100, (array) => insertInto(array, 100, index, items));
    expect(slots.slice(0, 100 + count)).toEqual(range(100, 1).toSpliced(index, 0, ...items));
    expect(slots).toHaveLength(way === 'keeps' ? 100 + SPARE : 100 + count);
    expect(written).toEqual(range(100 + count - index, index));
  });

  it.each([
    [4096, 4196],
    [4097, 9000],
  ])('of %i items, with thousands of spare slots, leaves %i slots', (count, length) => {
    const slots = range(9000);
    insertInto(slots, 100, 0, range(count));
    expect([slots.length, slots[count + 99]]).toEqual([length, 99]);
  });

  it('takes more items than one call could', () => {
    const slots = range(100);
    insertInto(slots, 100, 0, range(500_000, 100));
    expect([slots.length, slots[0], slots[500_000]]).toEqual([500_100, 100, 0]);
  });

  it('never writes past the end of the array, which would leave a gap', () => {
    const gaps = [];
    const set = (target, key, value) => {
      if (Number(key) > target.length) gaps.push(key);
      return Reflect.set(target, key, value);
    };
    const slots = [1, 2, 3];
    insertInto(new Proxy(slots, { set }), 3, 1, [7, 8]);
    expect([slots, gaps]).toEqual([[1, 7, 8, 2, 3], []]);
  });
});

describe('a removal', () => {
  it.each([
    [82, 2],
    [98, 2],
  ])('at %i among 100, of %i, keeps the spare slots and writes none of them', (index, count) => {
    const { slots, written } = edited(100, (array) => removeFrom(array, 100, index, count));
    expect(slots).toEqual([
      ...range(100, 1).toSpliced(index, count),
      ...Array(SPARE + count).fill(0),
    ]);
    expect(written).toEqual(range(100 - index, index));
  });

  it.each([
    [81, 2],
    [0, 5],
  ])('at %i among 100, of %i, cuts off the spare slots rather than move them', (index, count) => {
    const { slots } = edited(100, (array) => removeFrom(array, 100, index, count));
    expect(slots).toEqual(range(100, 1).toSpliced(index, count));
  });

  it('of scattered items writes no slot before the first of them, and no spare one', () => {
    const { slots, written } = edited(10, (array) => removeEachFrom(array, 10, [4, 5, 8]));
    expect(slots.slice(0, 10)).toEqual([1, 2, 3, 4, 7, 8, 10, 0, 0, 0]);
    expect(written).toEqual(range(6, 4));
  });
});

describe('a move among 1,000', () => {
  function moved(from, to) {
    const result = edited(1000, (array) => moveWithin(array, 1000, from, to));
    const expected = range(1000, 1)
      .toSpliced(from, 1)
      .toSpliced(to, 0, from + 1);
    expect(result.slots.slice(0, 1000)).toEqual(expected);
    return result;
  }

  it.each([
    [0, 142],
    [142, 0],
    [300, 400],
    [400, 300],
    [983, 999],
  ])('from %i to %i writes only the slots in between', (from, to) => {
    expect(moved(from, to).written).toEqual(range(Math.abs(to - from) + 1, Math.min(from, to)));
  });

  it.each([
    [0, 143],
    [143, 0],
    [300, 401],
    [401, 300],
    [982, 999],
  ])('from %i to %i moves every later item, and cuts off the spare slots', (from, to) => {
    expect(moved(from, to).slots).toHaveLength(1000);
  });
});

it('reverses a range without writing the item in its middle', () => {
  const { slots, written } = edited(7, (array) => reverseWithin(array, 1, 6));
  expect([slots.slice(0, 7), written]).toEqual([
    [1, 6, 5, 4, 3, 2, 7],
    [1, 2, 4, 5],
  ]);
});

it('splices no array that one call could take past 2^25 slots', () => {
  const longest = 2 ** 25 - 4097;
  expect([longest, longest + 1].map((length) => suitsSplice({ length }, 100))).toEqual([
    true,
    false,
  ]);
});
