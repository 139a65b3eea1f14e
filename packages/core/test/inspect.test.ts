import { inspect } from 'node:util';
import { Sequence } from '@coll/core/kit';
import { List } from '@coll/list';
import { expect, it } from 'vitest';

it('shows the class, the length and the items', () => {
  expect(inspect(new List([1, 2, 3]))).toBe('List(3) [ 1, 2, 3 ]');
});

it('shows only the start of a long collection', () => {
  expect(inspect(List.filled(5, 0), { maxArrayLength: 2 })).toBe(
    'List(5) [ 0, 0, ... 3 more items ]',
  );
  expect(inspect(List.filled(3, 0), { maxArrayLength: null })).toBe('List(3) [ 0, 0, 0 ]');
});

it('stops at the depth that was asked for', () => {
  const nested = new List([new List([[1]])]);
  expect(inspect(nested, { depth: 0 })).toBe('List(1) [ [List] ]');
  expect(inspect(nested, { depth: 1 })).toBe('List(1) [ List(1) [ [Array] ] ]');
});

it('shows a collection that contains itself, as often as it is asked', () => {
  const list = new List();
  list.push(list);
  expect(inspect([list, list], { depth: null })).toBe(
    '[ List(1) [ [Circular] ], List(1) [ [Circular] ] ]',
  );
});

it('copies only what it shows', () => {
  class Endless extends Sequence {
    get length() {
      return 2 ** 40;
    }
    _item(index) {
      return index;
    }
  }
  expect(inspect(new Endless(), { maxArrayLength: 1 })).toBe(
    'Endless(1099511627776) [ 0, ... 1099511627775 more items ]',
  );
  expect(inspect(List.filled(1, 0), { maxArrayLength: 0 })).toBe('List(1) [ ... 1 more item ]');
});

it('gives its first items to a caller that lends it no printer', () => {
  const hook = Symbol.for('nodejs.util.inspect.custom');
  expect(List.filled(500, 7)[hook](2)).toEqual(Array(100).fill(7));
});

it('joins a collection that contains itself as an array does', () => {
  const list = new List([1]);
  list.push(list, 2);
  expect([`${list}`, list.join('-')]).toEqual(['1,,2', '1--2']);
});
