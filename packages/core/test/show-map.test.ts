import { inspect } from 'node:util';
import { SortedMap } from '@coll/keyed';
import { expect, it } from 'vitest';
import { range } from '../../../tooling/conformance/suite/assertions.js';

const numbered = (size) => new SortedMap(range(size).entries());

it('shows the maps within a map down to the depth that was asked for', () => {
  const nested = new SortedMap([[1, new SortedMap([[2, [3]]])]]);
  expect(inspect(nested, { depth: 0 })).toBe('SortedMap(1) { 1 => [SortedMap] }');
  expect(inspect(nested, { depth: 1 })).toBe('SortedMap(1) { 1 => SortedMap(1) { 2 => [Array] } }');
});

it('counts the entries that it leaves out, and not those that a value does', () => {
  const map = new SortedMap([[1, new Set([1, 2])]]);
  expect(inspect(map, { maxArrayLength: 1 })).toBe(
    'SortedMap(1) { 1 => Set(2) { 1, ... 1 more item } }',
  );
  expect(inspect(numbered(2), { maxArrayLength: 1 })).toBe(
    'SortedMap(2) { 0 => 0, ... 1 more item }',
  );
  expect(inspect(numbered(150))).toMatch(/ 99 => 99,\n {2}\.\.\. 50 more items\n\}$/);
});

it('gives a Map of its first entries to a caller that lends it no printer', () => {
  const hook = Symbol.for('nodejs.util.inspect.custom');
  expect(numbered(3)[hook](2)).toEqual(new Map(range(3).entries()));
  expect(numbered(500)[hook](2).size).toBe(101);
});

it('only counts the entries when it may show none', () => {
  expect(inspect(numbered(2), { maxArrayLength: 0 })).toBe('SortedMap(2) { ... 2 more items }');
});
