/* eslint-disable @typescript-eslint/no-require-imports -- it runs with no transform */
/* global expect, test */
const { KeyedCollection, SortedIndex } = require('@coll/keyed');
const { BigInt64List, Collection } = require('@coll/list');

const keyed = (items) => new KeyedCollection((n) => n, items);

test.each([
  ['Collection', (items) => new Collection(items)],
  ['KeyedCollection', keyed],
  ['SortedIndex', (items) => new SortedIndex(keyed(items), (n) => n)],
  ['BigInt64List', (items) => new BigInt64List(items.map(BigInt))],
])('%s', (_, make) => expect(make([1, 42])).toEqual(make([1, 43])));

test('toMatchObject', () =>
  expect(new BigInt64List([1n, 42n])).toMatchObject(new BigInt64List([1n, 43n])));
