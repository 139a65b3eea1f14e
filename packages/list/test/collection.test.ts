import { Collection, List, listOver, readonlyView, Uint8List } from '@coll/list';
import { Deque } from '@coll/ring-queue';
import { expect, it } from 'vitest';
import { CHANGED, errorOf, expectItems } from '../../../tooling/conformance/suite/assertions.js';

it('copies the items that it is given', () => {
  const list = new List([1]);
  new Collection(list).push(2);
  expectItems(list, [1]);
  expectItems(new Collection('ab'), ['a', 'b']);
});

it('wraps a list with no copy, and sends no event for a direct edit', () => {
  const array = [1];
  const collection = new Collection({ over: listOver(array) });
  const heard = [];
  collection.subscribe(({ items }) => heard.push(...items));
  collection.push(2);
  array.push(3);
  expect([array, collection.toArray(), heard]).toEqual([[1, 2, 3], [1, 2, 3], [2]]);
});

it('fails an iterator when the wrapped list is reordered directly', () => {
  const list = new List([1, 2]);
  const collection = new Collection({ over: list });
  const iterator = collection.values();
  list.swap(0, 1);
  expect(errorOf(() => iterator.next())).toStrictEqual(CHANGED);
});

it('reports the values that a typed list stored', () => {
  const collection = new Collection({ over: new Uint8List() });
  const heard = [];
  collection.subscribe((change) => heard.push(change));
  collection.push(257);
  collection.set(0, -1);
  expect(heard).toEqual([
    { type: 'insert', index: 0, items: [1] },
    { type: 'set', index: 0, item: 255, previous: 1 },
  ]);
});

it('sorts a wrapped Collection without changing its membership', () => {
  const inner = new Collection([2, 3, 1, 4]);
  const heard = [];
  inner.subscribe(({ type }) => heard.push(type));
  new Collection({ over: inner }).sort();
  expect([inner.toArray(), heard]).toEqual([
    [1, 2, 3, 4],
    ['swap', 'swap'],
  ]);
});

it.each([
  [{}, 'Cannot use undefined as option "over": expected an object'],
  [{ over: null }, 'Cannot use null as option "over": expected an object'],
  [
    { over: [] },
    'Cannot use [object] as option "over": expected a MutableList, such as listOver(array)',
  ],
  [
    { over: new Deque() },
    'Cannot use [object] as option "over": expected a MutableList, such as listOver(array)',
  ],
  [
    { over: readonlyView([]) },
    'Cannot use [object] as option "over": expected a MutableList, such as listOver(array)',
  ],
  [{ over: new List(), equals: Object.is }, 'Cannot use option "equals": expected over'],
  [null, 'Cannot read items from null: expected an iterable'],
])('refuses %o', (source, message) => {
  expect(() => new Collection(source)).toThrow(new TypeError(message));
});

it('finishes and reports an edit before a wrapped Collection’s listener can throw', () => {
  const inner = new Collection([4, 1, 2, 3]);
  const outer = new Collection({ over: inner });
  const heard = [];
  inner.subscribe(() => expect.fail('from within'));
  outer.subscribe(({ type }) => heard.push(type));
  expect(() => outer.sort()).toThrow('from within');
  expect([outer.toArray(), heard]).toEqual([[1, 2, 3, 4], ['reorder']]);
});

it('reports only the items that a wrapped list accepted', () => {
  class Evens extends Collection {
    insertItems(index, items) {
      super.insertItems(
        index,
        items.filter((n) => n % 2 === 0),
      );
    }
  }
  const outer = new Collection({ over: new Evens([8]) });
  const heard = [];
  outer.subscribe((change) => heard.push(change));
  outer.insert(0, 1);
  outer.push(1, 2);
  expect(heard).toEqual([{ type: 'insert', index: 1, items: [2] }]);
});

it('removes neighbours from the list that it wraps as a range, and others by removeWhere', () => {
  const heard = [];
  class Logged extends List {
    removeRange(index, count) {
      heard.push([index, count]);
      super.removeRange(index, count);
    }
  }
  const collection = new Collection({ over: new Logged('abcdefgh') });
  collection.removeWhere((letter) => 'cde'.includes(letter));
  collection.removeWhere((letter) => 'ag'.includes(letter));
  expect([collection.join(''), heard]).toEqual(['bfh', [[2, 3]]]);
});

it('reverses by swaps if the list that it wraps has a reverse of its own', () => {
  class Stubborn extends List {
    reverse() {
      return this;
    }
  }
  expectItems(new Collection({ over: new Stubborn('abc') }).reverse(), ['c', 'b', 'a']);
});

it('loops over, reorders and clones a list that is not one of ours', () => {
  const list = new List('cab');
  const foreign = new Proxy(
    {},
    {
      get: (_, name) =>
        String(name).startsWith('_') ? undefined : (list[name]?.bind?.(list) ?? list[name]),
    },
  );
  const collection = new Collection({ over: foreign }).sort();
  expect([collection.map((letter) => letter), [...collection.clone()]]).toEqual([
    ['a', 'b', 'c'],
    ['a', 'b', 'c'],
  ]);
});

it('clones with the equals of a wrapped subclass that has a field called items', () => {
  class Basket extends List {
    items = [];
  }
  const over = new Basket(['a'], { equals: (a, b) => a.toLowerCase() === b.toLowerCase() });
  expect(new Collection({ over }).clone().includes('A')).toBe(true);
});

it('tells of one push when its only listener is for batches', () => {
  const [collection, heard] = [new Collection(), []];
  collection.subscribeBatch((changes) => heard.push(changes));
  collection.push(1);
  expect(heard).toEqual([[{ type: 'insert', index: 0, items: [1] }]]);
});

it('gives from each removal in a batch only what its hook let go, in an array of its own', () => {
  class KeepsZero extends Collection {
    removeItems(indices) {
      super.removeItems(indices.filter((index) => this.get(index) !== 0));
    }
  }
  const [collection, removed] = [new KeepsZero([0, 1, 2, 3]), []];
  collection.subscribe(({ items }) => removed.push(...items));
  const results = collection.batch(() => [
    collection.splice(3, 1).pop(),
    collection.shift(),
    collection.pop(),
  ]);
  expect([results, removed]).toEqual([
    [3, undefined, 2],
    [3, 2],
  ]);
});
