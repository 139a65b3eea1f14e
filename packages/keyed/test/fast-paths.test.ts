// A fast path that is lost changes no result, and no test asserts a time. So these check which way
// a call goes, and what it allocates.
import { ChunkTree } from '@coll/core/kit';
import { KeyedCollection } from '@coll/keyed';
import { afterEach, expect, it, vi } from 'vitest';
import { range } from '../../../tooling/conformance/suite/assertions.js';

const make = (keys) => new KeyedCollection((key) => key, keys);

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** The lengths of the tables that `action` makes for integer keys. */
function tablesMadeBy(action) {
  const lengths = [];
  vi.stubGlobal(
    'Int32Array',
    class extends Int32Array {
      constructor(length) {
        super(length);
        if (length > 0) lengths.push(length);
      }
    },
  );
  action();
  return lengths;
}

it.each([
  ['consecutive keys', range(100, 5000), [16, 32, 64, 128]],
  ['every fourth key', range(10).map((n) => n * 4), [16, 32, 64]],
  ['keys too sparse for a range', [0, 5, 10, 16], [16, 16]],
  ['a key too far for the range', [...range(16), 32], [16, 16]],
  ['scattered keys', range(6).map((n) => n * 65_536), [16, 16, 32]],
])('makes only the tables that %s need', (_, keys, expected) => {
  expect(tablesMadeBy(() => make(keys))).toEqual(expected);
});

it('does not grow its tables as keys come and go', () => {
  const collection = make([0, 1000]);
  const churn = (key) => collection.delete(key, collection.push(key));
  expect(tablesMadeBy(() => range(50, 2000).forEach(churn))).toEqual([]);
});

it('moves to a smaller store once most of its slots are free', () => {
  const collection = make(range(1064));
  expect(tablesMadeBy(() => collection.removeRange(10, 1054))).toEqual([]);
  expect(tablesMadeBy(() => collection.pop())).toEqual([16]);
});

it('pushes past the hooks when nobody could tell', () => {
  const collection = make([]);
  collection._edit = () => expect.fail('The push went through the hooks');
  expect(collection.push('a')).toBe(1);
});

it('fills its tree once, at the first edit that is no append', () => {
  const fill = vi.spyOn(ChunkTree.prototype, 'insertAll');
  const collection = make(['a', 'b']);
  collection.push('c');
  expect(() => collection.push('x', 'y', 'a')).toThrow('Cannot store key "a"');
  collection.pushAll(['d', 'e', 'f']);
  expect([collection.join(''), collection.indexOfKey('e')]).toEqual(['abcdef', 4]);
  expect(fill).toHaveBeenCalledTimes(0);
  collection.delete('b');
  collection.delete('f');
  expect([collection.join(''), collection.indexOfKey('e')]).toEqual(['acde', 3]);
  expect(fill).toHaveBeenCalledTimes(1);
});
