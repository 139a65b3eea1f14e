import { GroupIndex, KeyedCollection } from '@coll/keyed';
import { describe, expect, it } from 'vitest';
import {
  deepFreeze,
  errorOf,
  expectItems,
  range,
  slotsOf,
} from '../../../tooling/conformance/suite/assertions.js';
import { isSame, withDice } from './dice.js';

const make = (keys) => new KeyedCollection((key) => key, keys);

/** Each makes the same edit to a collection of numbers and to an array. */
const EDITS = {
  push: (c, model, { fresh }) => model.push(fresh) && c.push(fresh),
  delete: (c, model, { a }) => c.delete(model.splice(a, 1)[0]),
  shift: (c, model) => [model.shift(), c.shift()],
  pop: (c, model) => [model.pop(), c.pop()],
  removeRange: (c, model, { a }) => c.removeRange(a, model.splice(a, 3).length),
  swap(c, model, { a, b }) {
    [model[a], model[b]] = [model[b], model[a]];
    c.swap(a, b);
  },
  reverse: (c, model) => [model.reverse(), c.reverse()],
  reversePart(c, model, { a }) {
    const part = model.splice(a, 9).reverse();
    model.splice(a, 0, ...part);
    c.reverse({ start: a, end: a + part.length });
  },
  move: (c, model, { a, b }) => [model.splice(b, 0, ...model.splice(a, 1)), c.move(a, b)],
  insert: (c, model, { a, fresh }) => [model.splice(a, 0, fresh), c.insert(a, fresh)],
  undoneDelete: (c, _, { a }) => errorOf(() => c.batch(() => (c.removeAt(a), expect.fail()))),
};

const times = (count, name) => Array(count).fill(name);

it.each([
  ['appends and deletes', ['push', 'delete']],
  ['a queue', ['push', 'shift']],
  ['a stack with gaps', ['push', 'push', 'pop', 'delete']],
  [
    'all that needs no tree',
    [...times(6, 'push'), 'delete', 'shift', 'removeRange', 'swap', 'reverse', 'reversePart'],
  ],
  ['rare moves among many deletes', [...times(900, 'push'), ...times(900, 'delete'), 'move']],
  ['every edit', [...times(4, 'push'), ...Object.keys(EDITS)]],
])('knows every position, and keeps groups in order, under %s', (_, names) => {
  withDice(7, 2, (roll) => {
    const model = range(400);
    const collection = make(model);
    const third = new GroupIndex(collection, (n) => n % 3).get(0);
    for (let step = 0; step < 3000; step++) {
      const name = model.length < 20 ? 'push' : names[roll(names.length)];
      const dice = { a: roll(model.length), b: roll(model.length), fresh: 400 + step };
      EDITS[name](collection, model, dice);
      const index = roll(model.length);
      const read = [
        collection.at(index),
        collection.indexOfKey(model[index]),
        collection.first(),
        collection.last(),
      ];
      const expected = [model[index], index, model[0], model.at(-1)];
      if (!isSame(read, expected)) expect(read).toEqual(expected);
      if (roll(150) > 0) continue;
      expect(collection.findLast((n) => n === model[3])).toBe(model[3]);
      expectItems(collection, model);
      expectItems(
        third,
        model.filter((n) => n % 3 === 0),
      );
    }
  });
});

describe('a collection with gaps', () => {
  function withGaps() {
    const collection = make(range(3000));
    const isKept = (n) => n > 2000 || n % 300 !== 7;
    for (const n of range(3000)) if (!isKept(n)) collection.delete(n);
    return [collection, range(3000).filter(isKept)];
  }

  it('finishes a loop whose callback reads positions', () => {
    const [collection, model] = withGaps();
    expect(collection.map((n) => [n, collection.indexOfKey(n)])).toEqual(
      model.map((n, i) => [n, i]),
    );
  });

  it('answers any number of reads when it is frozen', () => {
    const [collection, model] = withGaps();
    deepFreeze(collection);
    expect(model.map((n) => collection.indexOfKey(n))).toEqual(range(model.length));
    expect(model.map((_, i) => collection.at(i))).toEqual(model);
    expect(collection.findLastIndex((n) => n === 0)).toBe(0);
  });

  it('does not take what a free slot holds for an item', () => {
    const collection = make(['a', 'b', 'c', 'd']);
    collection.delete('b');
    collection.delete('a');
    expect([-1, 0, 1, undefined].map((item) => collection.indexOf(item))).toEqual([-1, -1, -1, -1]);
  });
});

describe('a group', () => {
  it.each([
    ['at the front', () => 0],
    ['after the first', () => 1],
    ['before the last', (length) => length - 1],
    ['in the middle', (length) => length >> 1],
  ])('stays in order when thousands of items are inserted %s', (_, place) => {
    const model = [0, 1];
    const collection = make(model);
    const even = new GroupIndex(collection, (n) => n % 2).get(0);
    for (let n = 2; n < 4000; n += n % 50 === 0 ? 3 : 1) {
      const items = range(n % 50 === 0 ? 3 : 1, n);
      collection.insertRange(place(model.length), items);
      model.splice(place(model.length), 0, ...items);
    }
    expectItems(
      even,
      model.filter((n) => n % 2 === 0),
    );
    for (const n of range(2000)) collection.delete(n * 2);
    expectItems(even, []);
  });

  it('goes on being read while the source moves to smaller storage', () => {
    const collection = make(range(5000));
    const last = new GroupIndex(collection, (n) => n >= 4700).get(true);
    const iterator = last.values();
    collection.removeRange(0, 4700);
    expect([...iterator]).toEqual(range(300, 4700));
    collection.delete(4800);
    collection.move(0, 298);
    expectItems(last, [...range(99, 4701), ...range(199, 4801), 4700]);
  });
});

describe('the room that the order takes', () => {
  it('stays the same while the last item is moved to the front for ever', () => {
    const collection = make(range(2000));
    collection.delete(0);
    const rotate = () => range(20_000).forEach(() => collection.move(1998, 0));
    rotate();
    const before = slotsOf(collection);
    rotate();
    rotate();
    expect(slotsOf(collection)).toBeLessThan(before * 1.05);
  });

  it.each([
    ['one at a time', (c, n) => c.delete(n)],
    ['by position', (c) => c.shift()],
  ])('is no more after a move than with none, once the items have turned over %s', (_, remove) => {
    const [moved, plain] = [make(range(1000)), make(range(1000))];
    moved.move(0, 1);
    for (const collection of [moved, plain]) {
      range(1500).forEach((n) => [remove(collection, n), collection.push(n + 1000)]);
      collection.swap(0, 1);
    }
    expect(slotsOf(moved)).toBeLessThan(slotsOf(plain) + 600);
  });
});
