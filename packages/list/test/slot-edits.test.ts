// An edit moves items by a loop or by the engine's `splice`, whichever is cheaper. Wherever the line
// between them lies, the items must be right, and neither way may do work that it need not.
import { MAX_FAST_LENGTH } from '@coll/core/kit';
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
 * Runs an edit on the items from 1 to `length`, in an array with spare slots, and checks the result.
 * It gives the slots that were written, each of which would wake a reactive effect, and the way taken.
 */
function edited(length, edit, expected) {
  const slots = [...range(length, 1), ...Array(SPARE).fill(0)];
  const written = new Set();
  let way = 'loop';
  const get = (target, key) => (key === 'splice' && (way = key), target[key]);
  const set = (target, key, value) => {
    if (key !== 'length') written.add(Number(key));
    return Reflect.set(target, key, value);
  };
  edit(new Proxy(slots, { get, set }));
  const items = expected(range(length, 1));
  const vacant = way === 'loop' ? length + SPARE - items.length : 0;
  expect(slots.join()).toBe([...items, ...Array(vacant).fill(0)].join());
  return { way, written: [...written].sort((a, b) => a - b) };
}

/** The ways taken, without repeats in a row. */
const changesOf = (ways) => ways.filter((way, i) => way !== ways[i - 1]);

describe('an insert', () => {
  it.each([1, 3])('of %i moves no spare slot, and splices only far from the end', (count) => {
    const items = range(count, 900);
    const ways = range(101).map((index) => {
      const { way, written } = edited(
        100,
        (slots) => insertInto(slots, 100, index, items),
        (model) => model.toSpliced(index, 0, ...items),
      );
      expect(written).toEqual(range(100 + count - index, index));
      return way;
    });
    expect(changesOf(ways)).toEqual(['splice', 'loop']);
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
  it.each([1, 5])('of %i moves no spare slot, and splices only far from the end', (count) => {
    const ways = range(101 - count).map((index) => {
      const { way, written } = edited(
        100,
        (slots) => removeFrom(slots, 100, index, count),
        (model) => model.toSpliced(index, count),
      );
      expect(written).toEqual(range(100 - index - (way === 'loop' ? 0 : count), index));
      return way;
    });
    expect(changesOf(ways)).toEqual(['splice', 'loop']);
  });

  it('of scattered items writes no slot before the first of them, and no spare one', () => {
    const remove = (slots) => removeEachFrom(slots, 10, [4, 5, 8]);
    expect(edited(10, remove, () => [1, 2, 3, 4, 7, 8, 10]).written).toEqual(range(6, 4));
  });
});

describe('a move among 1,000', () => {
  function wayOf(from, to) {
    const { way, written } = edited(
      1000,
      (slots) => moveWithin(slots, 1000, from, to),
      (model) => model.toSpliced(from, 1).toSpliced(to, 0, from + 1),
    );
    if (way === 'loop') expect(written).toEqual(range(Math.abs(to - from) + 1, Math.min(from, to)));
    return way;
  }

  it.each([0, 300, 900])(
    'to or from %i writes only what lies between, unless that is far',
    (low) => {
      const highs = [1, 2, 5, 10, 30, 60, 99, 300, 699].map((n) => low + n).filter((n) => n < 1000);
      expect(changesOf(highs.map((high) => wayOf(low, high)))).toEqual(['loop', 'splice']);
      expect(changesOf(highs.map((high) => wayOf(high, low)))).toEqual(['loop', 'splice']);
    },
  );

  it('splices for the same distance only where few items follow, and never for a step', () => {
    expect([wayOf(0, 60), wayOf(939, 999), wayOf(998, 999)]).toEqual(['loop', 'splice', 'loop']);
  });
});

it('reverses a range without writing the item in its middle', () => {
  const reverse = (slots) => reverseWithin(slots, 1, 6);
  expect(edited(7, reverse, () => [1, 6, 5, 4, 3, 2, 7]).written).toEqual([1, 2, 4, 5]);
});

it('splices no array that one call could take past the length that stays fast', () => {
  const splices = (count) => {
    const slots = range(100 + SPARE);
    slots.splice = () => (slots.isSpliced = true);
    insertInto(slots, 100, 0, range(count));
    return slots.isSpliced;
  };
  const most = range(18, 1)
    .map((power) => 2 ** power)
    .findLast(splices);
  expect(suitsSplice({ length: MAX_FAST_LENGTH - most + 1 }, 100)).toBe(false);
  expect(suitsSplice({ length: MAX_FAST_LENGTH / 2 }, 100)).toBe(true);
});
