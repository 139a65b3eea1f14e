import { sortPairs, sortWords } from '@coll/core/kit';
import * as lists from '@coll/list';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { range } from '../../../tooling/conformance/suite/assertions.js';
import { TYPES } from '../../../tooling/conformance/suite/subjects.js';
import { isMonotonic } from '../src/typed/radix-keys.js';
import { suitsRadix } from '../src/typed/radix-sort.js';

it.each(TYPES)('leaves a short %sList to the engine’s sort, and not a long one', (type) => {
  const engineSort = vi.spyOn(Object.getPrototypeOf(Int8Array.prototype), 'sort');
  onTestFinished(() => engineSort.mockRestore());
  const cast = type.startsWith('Big') ? BigInt : Number;
  const engineSorts = (length) => {
    engineSort.mockClear();
    lists[`${type}List`].generate(length, (i) => cast((i * 7919) % 100_003)).sort();
    return engineSort.mock.calls.length;
  };
  expect([engineSorts(100), engineSorts(50_000)]).toEqual([1, 0]);
});

it('leaves to the engine a list that has fewer items than there are values to count', () => {
  const engineSort = vi.spyOn(Object.getPrototypeOf(Int8Array.prototype), 'sort');
  onTestFinished(() => engineSort.mockRestore());
  for (const List of [lists.Int8List, lists.Int16List]) new List(range(5000)).sort();
  expect(engineSort.mock.contexts.map((array) => array.constructor)).toEqual([Int16Array]);
});

it('leaves to the engine a list that has more words than a 32-bit counter holds', () => {
  expect([2 ** 31 - 1, 2 ** 31].map((length) => suitsRadix(length, 1))).toEqual([true, false]);
  expect([2 ** 30 - 1, 2 ** 30].map((length) => suitsRadix(length, 2))).toEqual([true, false]);
});

describe.each([
  ['last', 1, 0],
  ['first', 0, 1],
])('keys of two words, the high one %s', (_, high, low) => {
  // As unsigned words, -1 is the greatest.
  it.each([
    [
      [
        [0, 9],
        [1, 5],
        [1, 5],
        [1, -1],
        [-1, 0],
      ],
      [true, false],
    ],
    [
      [
        [-1, 0],
        [1, -1],
        [1, 5],
        [1, 5],
        [0, 9],
      ],
      [false, true],
    ],
    [
      [
        [1, 1],
        [1, 1],
      ],
      [true, true],
    ],
    [
      [
        [0, 0],
        [2, 7],
        [2, 3],
      ],
      [false, false],
    ],
    [
      [
        [5, 1],
        [5, 2],
        [4, 3],
      ],
      [false, false],
    ],
  ])('%j ascend and descend: %j', (keys, expected) => {
    const words = Int32Array.from(keys.flatMap((key) => (high ? key.toReversed() : key)));
    expect([0, -1].map((invert) => isMonotonic(words, 2, high, low, invert))).toEqual(expected);
  });
});

describe('a byte that all the words share takes no pass', () => {
  it('so equal words never reach the scratch', () => {
    const scratch = new Int32Array(20);
    sortWords(new Int32Array(20).fill(0x01020304), scratch);
    sortPairs(new Int32Array(20).fill(0x01020304), scratch, 1);
    expect(scratch).toEqual(new Int32Array(20));
  });

  it.each([0, 8, 16, 24])('but the one at bit %i does, if it differs', (shift) => {
    const sorted = Int32Array.from(range(21), (n) => n << shift);
    const words = sorted.toReversed();
    sortWords(words, new Int32Array(21));
    expect(words).toEqual(sorted);
  });
});
