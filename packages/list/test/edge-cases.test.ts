import {
  BigInt64List,
  ChunkedList,
  Collection,
  Float64List,
  List,
  listOver,
  ReadonlyGrid,
  Uint8List,
} from '@coll/list';
import { isReactive, reactive } from '@vue/reactivity';
import { describe, expect, it } from 'vitest';
import {
  CHANGED,
  expectItems,
  expectRefusal,
  range,
} from '../../../tooling/conformance/suite/assertions.js';

describe('a clone of a Collection', () => {
  it('is a plain one over a copy, with no hook and no listener', () => {
    class Closed extends Collection {
      insertItems() {
        throw new Error('closed');
      }
    }
    const source = new Closed([1]);
    const heard = [];
    source.subscribe((change) => heard.push(change));
    const copy = source.clone();
    copy.push(2);
    expect(copy.constructor).toBe(Collection);
    expectItems(copy, [1, 2]);
    expectItems(source, [1]);
    expect(heard).toEqual([]);
  });

  it('searches by the same equals, through any wrappers', () => {
    const list = new List(['a', 'b'], { equals: (a, b) => a.toLowerCase() === b.toLowerCase() });
    const inner = new Collection({ over: list });
    expect(inner.clone().indexOf('B')).toBe(1);
    expect(new Collection({ over: inner }).clone().clone().indexOf('B')).toBe(1);
    expect(new Collection(list).clone().indexOf('B')).toBe(-1);
  });

  it('holds the items of a reactive list, not their proxies', () => {
    const copy = new Collection({ over: reactive(new List([{}])) }).clone();
    expect(copy.map(isReactive)).toEqual([false]);
  });
});

it('obeys the swap and removeWhere of a subclass of List that a Collection wraps', () => {
  const refusal = new Error('fixed');
  class Fixed extends List {
    swap() {
      throw refusal;
    }
    removeWhere() {
      throw refusal;
    }
  }
  const collection = new Collection({ over: new Fixed([3, 2, 1]) });
  expectRefusal(collection, () => collection.sort(), refusal);
  expectRefusal(collection, () => collection.reverse(), refusal);
  expectRefusal(collection, () => collection.removeWhere((n) => n !== 2), refusal);
});

describe.each([
  ['a typed list', (list) => list],
  ['a Collection over one', (list) => new Collection({ over: list })],
])('%s under maxCapacity', (_, wrap) => {
  const full = () => wrap(new Uint8List([1, 2, 3], { maxCapacity: 3 }));

  it('judges splice by the final length', () => {
    const list = full();
    expect(list.splice(1, 2, 8, 265)).toEqual([2, 3]);
    expectItems(list, [1, 8, 9]);
    expectRefusal(list, () => list.splice(0, 1, 4, 5), RangeError);
  });

  it.each([
    ['an array', (items) => items],
    ['an iterator', (items) => items.values()],
    ['a typed array', (items) => Uint8Array.from(items)],
  ])('judges replaceAll from %s by the final length', (_, input) => {
    const list = full();
    list.replaceAll(input([4, 5, 6]));
    expectItems(list, [4, 5, 6]);
    expectRefusal(list, () => list.replaceAll(input([1, 2, 3, 4])), RangeError);
  });
});

describe('a typed list', () => {
  it('replaces its items by a part of its own view', () => {
    const list = new Uint8List([1, 2, 3, 4]);
    list.replaceAll(list.view().subarray(1, 3));
    expectItems(list, [2, 3]);
  });

  it('removes nothing in a splice whose item cannot be converted', () => {
    const list = new BigInt64List([1n, 2n]);
    expectRefusal(list, () => list.splice(0, 2, 3n, 4), TypeError);
  });

  it('stops a splice whose valueOf changes the list', () => {
    const list = new Uint8List([1, 2, 3]);
    expect(() => list.splice(1, 2, { valueOf: () => list.pop() })).toThrow(CHANGED);
    expectItems(list, [1, 2]);
  });
});

describe('listOver', () => {
  it('reads the holes of a sparse array as undefined', () => {
    const array = new Array(30).fill(1, 0, 20);
    const list = listOver(array);
    expect(list.indexOf(undefined)).toBe(20);
    expect(list.toArray()).toStrictEqual([...array]);
    expect(list.splice(19, 2)).toStrictEqual([1, undefined]);
    expect([array.length, list.filter((item) => item === undefined).length]).toEqual([28, 9]);
  });

  it('reorders and replaces in a sealed array, but keeps its length', () => {
    const list = listOver(Object.seal(range(40)));
    list.move(0, 39);
    list.reverse();
    expect(list.splice(1, 1, -1)).toEqual([39]);
    expectItems(list, [0, -1, ...range(39).slice(1).reverse()]);
    expectRefusal(list, () => list.push(1), TypeError);
    expectRefusal(list, () => list.splice(0, 2, 7), TypeError);
    expectRefusal(list, () => list.replaceAll(range(41)), TypeError);
  });

  it('gives plain arrays from a subclass of Array', () => {
    class Path extends Array {}
    const list = listOver(Path.from(range(40)));
    expect(list.toArray()).toStrictEqual(range(40));
    expect(list.splice(0, 2, 7)).toStrictEqual([0, 1]);
    expect(list.slice(0, 2)).toStrictEqual([7, 2]);
  });
});

it.each([
  ['rising', (i) => i],
  ['falling', (i) => -i],
  ['falling in equal pairs', (i) => -(i >> 1)],
  ['falling but for a tie at the end', (i, length) => -Math.min(i, length - 2)],
  ['all equal', () => 0],
  ['a sawtooth', (i) => i % 5],
  ['a peak', (i, length) => Math.min(i, length - i)],
])('sorts stably, at every small length, keys that are %s', (_, keyAt) => {
  const byKey = (a, b) => a.key - b.key;
  for (const length of range(34)) {
    const items = range(length).map((i) => ({ i, key: keyAt(i, length) }));
    const keys = items.map(({ key }) => key);
    expectItems(new List(items).sort(byKey), [...items].sort(byKey));
    expectItems(
      new List(keys).sort(),
      [...keys].sort((a, b) => a - b),
    );
  }
});

it('writes a grid as nested arrays are written', () => {
  expect(`${ReadonlyGrid.generate([2, 2], (row, column) => row * 2 + column)}`).toBe('0,1,2,3');
  expect(`${ReadonlyGrid.from([null, 'a', undefined])}`).toBe(',a,');
  expect(`${ReadonlyGrid.from([[], []])}`).toBe(',');
});

it.each([2, 30])('searches %i items behind Vue by their proxies alone', (length) => {
  const items = range(length).map((id) => ({ id }));
  const list = reactive(new List(items));
  expect([list.indexOf(list.get(1)), list.lastIndexOf(list.get(1))]).toEqual([1, 1]);
  expect([list.indexOf(items[1]), list.lastIndexOf(items[1])]).toEqual([-1, -1]);
});

it('removes a few items that lie far apart in a typed list', () => {
  const numbers = range(500);
  const goes = (n) => [3, 4, 250, 498].includes(n);
  const list = new Float64List(numbers);
  const iterator = list.values();
  expect(list.removeWhere(goes)).toBe(4);
  expect(list.toArray()).toEqual(numbers.filter((n) => !goes(n)));
  expect(() => iterator.next()).toThrow(TypeError);
});

it('copies out a list of more chunks than one call can take', () => {
  const numbers = range(1_100_000);
  const copy = new ChunkedList(numbers).toArray();
  expect([copy.length, copy.findIndex((n, i) => n !== i)]).toEqual([numbers.length, -1]);
});
