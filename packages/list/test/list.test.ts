import { ChunkedList, Collection, growByStep, List, listOver } from '@coll/list';
import { describe, expect, it } from 'vitest';
import {
  CHANGED,
  errorOf,
  expectItems,
  expectRefusal,
  range,
} from '../../../tooling/conformance/suite/assertions.js';

describe('List', () => {
  it('points to the capacity option when given a number', () => {
    expect(() => new List(5)).toThrow(
      new TypeError('Cannot read items from 5: expected an iterable, or the capacity option'),
    );
    expect(() => new List(null)).toThrow(
      new TypeError('Cannot read items from null: expected an iterable'),
    );
  });

  it('names an unknown option', () => {
    expect(() => new List([], { limit: 1 })).toThrow('expected capacity, growth, equals');
    expect(() => new ChunkedList([], { capacity: 1 })).toThrow(
      'Cannot use option "capacity": expected equals',
    );
  });

  it('starts as large as its items or its capacity option, whichever is more', () => {
    expect([0, 3, 9].map((capacity) => new List([1, 2, 3], { capacity }).capacity)).toEqual([
      3, 3, 9,
    ]);
  });

  it('grows once, by the policy, for a batch', () => {
    const list = new List([1], { growth: growByStep(10) });
    list.push(2, 3);
    expect(list.capacity).toBe(11);
  });

  it('calls the reserve of a subclass only when it must grow', () => {
    const asked = [];
    class Logged extends List {
      reserve(capacity) {
        asked.push(capacity);
        super.reserve(capacity);
      }
    }
    const list = new Logged([], { capacity: 4 });
    list.push(1);
    list.push(2, 3, 4);
    list.push(5);
    expect(asked).toEqual([5]);
  });

  it('keeps its capacity through edits in the middle, and can then fill all of it', () => {
    const list = new List(range(100), { capacity: 5300 });
    const model = range(100);
    for (const [index, count] of [
      [10, 1],
      [95, 3],
      [3, 5000],
    ]) {
      list.insertRange(index, range(count));
      model.splice(index, 0, ...range(count));
      list.removeAt(2);
      model.splice(2, 1);
    }
    while (list.length < 5300) list.push(model.push(list.length + 1));
    expectItems(list, model);
    expect(list.capacity).toBe(5300);
  });

  it('repeats one value in filled, and makes one for each index in generate', () => {
    const [a, b] = List.filled(2, {});
    expect(a).toBe(b);
    const list = List.generate(3, (index) => ({ index }));
    expect([list.toArray(), list.capacity]).toEqual([
      [{ index: 0 }, { index: 1 }, { index: 2 }],
      3,
    ]);
    expect(() => List.filled(-1, 0)).toThrow(
      'Cannot make a list of length -1: expected 0 to 67108864',
    );
    expect(() => List.generate(0)).toThrow('Cannot use undefined as create: expected a function');
  });

  it('reads a long iterable in order', () => {
    for (const length of [8191, 8192, 20_000])
      expectItems(new List(range(length).values()), range(length));
  });
});

it.each([new List([1]), new ChunkedList([1]), new Collection([1]), listOver([1])])(
  'needs create to grow by resize (%#)',
  (list) => {
    expectRefusal(
      list,
      () => list.resize(2),
      new TypeError('Cannot use undefined as create: expected a function'),
    );
  },
);

it.each([List, ChunkedList, Collection])('starts empty when given nothing (%#)', (Class) => {
  expectItems(new Class(), []);
});

describe('listOver', () => {
  it('edits the caller’s array, and sees the caller’s edits', () => {
    const array = [1, 2, 3];
    const list = listOver(array);
    list.removeAt(0);
    list.push(4);
    expect(array).toStrictEqual([2, 3, 4]);
    array.unshift(0);
    expectItems(list, [0, 2, 3, 4]);
  });

  it('slices a subclass of Array without calling its constructor', () => {
    class Pair extends Array {
      constructor(a, b) {
        super(a.trim(), b.trim());
      }
    }
    const list = listOver(new Pair('a', 'b'));
    list.push('c', 'd');
    expect(list.slice(1, 3)).toStrictEqual(['b', 'c']);
  });

  it('fails fast on an outside change of length', () => {
    const array = [1, 2];
    const iterator = listOver(array).values();
    array.pop();
    expect(errorOf(() => iterator.next())).toStrictEqual(CHANGED);
  });

  it('takes its own array as input, and copies onto it', () => {
    const array = [1, 2];
    const list = listOver(array);
    list.insertRange(1, array);
    list.copyTo(array);
    expect(array).toEqual([1, 1, 2, 2]);
  });

  it.each([
    ['frozen', Object.freeze],
    ['sealed', Object.seal],
    ['not extensible', Object.preventExtensions],
    ['of fixed length', (array) => Object.defineProperty(array, 'length', { writable: false })],
  ])('leaves an array that is %s as it was', (_, lock) => {
    const list = listOver(lock([1, 2, 3]));
    const error = new TypeError(
      'Cannot change the length: expected an array that is not frozen or sealed',
    );
    for (const call of [
      () => list.insert(0, 9),
      () => list.removeAt(0),
      () => list.removeWhere((n) => n === 1),
    ]) {
      expectRefusal(list, call, error);
    }
  });

  it('refuses to grow past the limit, and refuses what is no array', () => {
    expect(() => listOver(new Array(2 ** 26)).push(1)).toThrow(
      new RangeError('Cannot grow to length 67108865: expected 0 to 67108864'),
    );
    expect(() => listOver('abc')).toThrow(
      new TypeError('Cannot make a list over "abc": expected an array'),
    );
  });
});
