import { ChunkedList, Collection, Float64List, Int32List, List, SortedList } from '@coll/list';
import { describe, expect, it } from 'vitest';
import { errorOf, expectRefusal, range } from '../../../tooling/conformance/suite/assertions.js';

const PROMISE = new TypeError(
  'Cannot use a promise as an answer: expected a callback that is not async',
);
const unordered = (key) =>
  new TypeError(`Cannot sort by ${key}: expected a key that compare can order`);
const subtract = (a, b) => a - b;

describe('a test that gives a promise', () => {
  class Searching extends List {
    some(test, thisArg) {
      return super.some(test, thisArg);
    }
  }

  it.each(['some', 'every', 'filter', 'removeWhere'])(
    'is refused by %s through an override',
    (name) => {
      const list = new Searching([1, 2]);
      expectRefusal(list, () => list[name](async () => false), PROMISE);
    },
  );

  it.each([List, Searching])('passes in a %o if it only looks one up', (Class) => {
    const pending = new Map([['b', Promise.resolve()]]);
    const list = new Class(['a', 'b', 'c']);
    const isPending = (id, index) => index === 1 && pending.get(id);
    expect([list.filter(isPending), list.find(isPending), list.findLast(isPending)]).toEqual([
      ['b'],
      'b',
      'b',
    ]);
    expect([list.every(isPending), list.removeWhere(isPending), [...list]]).toEqual([
      false,
      1,
      ['a', 'c'],
    ]);
  });

  it('is not confused with an object or null, which are asked for once', () => {
    const answers = [{}, null, { then: 1 }];
    let calls = 0;
    expect(new List(answers).filter((answer) => (calls++, answer))).toEqual([{}, { then: 1 }]);
    expect(calls).toBe(3);
  });

  it('leaves map, forEach and reduce free to give promises', async () => {
    const list = new List([1, 2]);
    expect(await Promise.all(list.map(async (n) => n))).toEqual([1, 2]);
    expect(list.forEach(async () => {})).toBeUndefined();
    expect(await list.reduce(async (sum, n) => (await sum) + n, 0)).toBe(3);
  });
});

describe.each([List, ChunkedList, Collection, Float64List])('sorting a %o', (Class) => {
  it.each([[[3, NaN, 1]], [[NaN, 1, 1, 1, 2]], [[1, 2, 2, 2, NaN]], [[1, 1, NaN, 0, 1, 1]]])(
    'refuses %j under a - b, and moves nothing',
    (items) => {
      const list = new Class(items);
      expectRefusal(list, () => list.sort(subtract), unordered('NaN'));
    },
  );

  it('takes infinities, and finds them again', () => {
    const list = new Class([Infinity, 1, -Infinity, Infinity, -Infinity]).sort(subtract);
    expect([...list]).toEqual([-Infinity, -Infinity, 1, Infinity, Infinity]);
    const find = (item) => list.binarySearch(item, subtract);
    expect([-Infinity, Infinity, NaN].map(find)).toEqual([0, 3, ~0]);
  });

  it('keeps the order under a comparator that gives NaN for every pair', () => {
    expect([...new Class([3, 1, 2]).sort(() => NaN)]).toEqual([3, 1, 2]);
  });
});

describe('a SortedList', () => {
  it('refuses a key whose last part has no place, among many', () => {
    const compare = (a, b) => a[0] - b[0] || a[1] - b[1];
    const list = new SortedList(
      range(2000).map((n) => [n >> 1, n & 1]),
      { compare },
    );
    for (const first of range(1000)) {
      expect(errorOf(() => list.delete([first, 'n/a']))).toStrictEqual(unordered('[object]'));
    }
    expect(list.length).toBe(2000);
  });

  it('takes a key that has NaN against only one other, as a tie', () => {
    const compare = (a, b) => a[0] - b[0] || a[1] - b[1];
    const list = new SortedList(
      [
        [1, 0],
        [2, 0],
        [3, 0],
      ],
      { compare },
    );
    expect([list.lowerBound([2]), list.upperBound([2]), list.add([2])]).toEqual([1, 2, 2]);
  });

  it('does not delete a key with no place, which came in alone, for another', () => {
    const list = new SortedList([{}], { compare: (a, b) => a.n - b.n });
    list.add({ n: 5 });
    list.add({ n: 7 });
    expectRefusal(list, () => list.delete({ n: 3 }), unordered('[object]'));
  });

  it.each([3, 300])('adds none of a batch of one bad key to %i items', (length) => {
    const list = new SortedList(range(length), { compare: subtract });
    expectRefusal(list, () => list.addAll(['n/a']), unordered('"n/a"'));
    expect([list.includes('n/a'), list.remove('n/a')]).toEqual([false, false]);
  });
});

describe.each([
  [
    'get',
    class extends Int32List {
      get(index) {
        return super.get(index) / 100;
      }
    },
    [150, 250, 350],
  ],
  [
    'set',
    class extends Int32List {
      set(index, item) {
        super.set(index, item * 100);
      }
    },
    [150, 250, 350],
  ],
])('a typed list whose %s scales', (_, Scaled, items) => {
  it.each([
    ['swap', [0, 1], [250, 150, 350]],
    ['move', [0, 2], [250, 350, 150]],
    ['reverse', [], [350, 250, 150]],
    ['sort', [(a, b) => b - a], [350, 250, 150]],
  ])('moves what is stored in %s, also under a Collection', (name, args, expected) => {
    const [list, over] = [new Scaled(items), new Scaled(items)];
    list[name](...args);
    new Collection({ over })[name](...args);
    expect([[...list.view()], [...over.view()]]).toEqual([expected, expected]);
  });
});
