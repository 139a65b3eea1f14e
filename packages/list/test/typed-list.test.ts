import * as lists from '@coll/list';
import cloneDeep from 'lodash/cloneDeep.js';
import { describe, expect, it, vi } from 'vitest';
import {
  CHANGED,
  errorOf,
  expectItems,
  expectRefusal,
} from '../../../tooling/conformance/suite/assertions.js';
import { TYPES } from '../../../tooling/conformance/suite/subjects.js';

const { BigInt64List, Float64List, Uint8List } = lists;

describe.each(TYPES)('%sList', (type) => {
  const [TypedList, TypedArray] = [lists[`${type}List`], globalThis[`${type}Array`]];
  const big = type.startsWith('Big');
  const of = (...numbers) => numbers.map(big ? BigInt : Number);

  it('converts values as its typed array does, by every way in', () => {
    const values = big
      ? [-1n, 2n ** 63n, 2n ** 64n + 5n, '12', true]
      : [-1, 0.1, 257.9, 2 ** 32 + 5, NaN, '12', true, null, undefined];
    const list = new TypedList(values);
    values.forEach((value) => list.push(value));
    list.push(...values);
    values.forEach((value, i) => list.set(i, value));
    expectItems(list, [...TypedArray.from([...values, ...values, ...values])]);
  });

  it('refuses a value of the other kind, even in the middle of a batch', () => {
    const [one, wrong] = big ? [1n, 2] : [1, 2n];
    const error = new TypeError(
      big ? 'Cannot store 2: expected a bigint' : 'Cannot store 2n: expected a number',
    );
    for (const capacity of [2, 9]) {
      const list = new TypedList(of(1, 2), { capacity });
      for (const call of [
        () => list.push(wrong),
        () => list.push(one, wrong, one),
        () => list.insert(0, wrong),
        () => list.insertRange(0, [one, wrong]),
        () => list.insertRange(0, big ? Uint8Array.of(2) : BigInt64Array.of(2n)),
        () => list.set(0, wrong),
        () => list.fill(wrong),
        () => list.resize(4, (i) => (i < 3 ? one : wrong)),
      ]) {
        expect(errorOf(call)).toMatchObject({ name: error.name, message: error.message });
        expect([list.toArray(), list.capacity]).toEqual([of(1, 2), capacity]);
      }
    }
  });

  it('reads each item of an array once', () => {
    const read = [];
    const get = (array, key) => (/^\d/.test(String(key)) && read.push(key), array[key]);
    expectItems(new TypedList(new Proxy(of(1, 2, 3), { get })), of(1, 2, 3));
    expect(read).toEqual(['0', '1', '2']);
  });

  it('calls the reserve of a subclass for no push that fits', () => {
    const asked = [];
    class Logged extends TypedList {
      reserve(capacity) {
        asked.push(capacity);
        super.reserve(capacity);
      }
    }
    const list = new Logged(undefined, { capacity: 2 });
    for (const item of of(1, 2, 3)) list.push(item);
    expect(asked).toEqual([3]);
  });

  it('has a view that is no copy', () => {
    const list = new TypedList(of(1, 2), { capacity: 8 });
    list.view()[0] = of(7)[0];
    expect(list.view()).toStrictEqual(TypedArray.from(of(7, 2)));
  });

  it('is made at a given size', () => {
    expectItems(TypedList.filled(2, ...of(7)), of(7, 7));
    expectItems(TypedList.generate(3, big ? BigInt : Number), of(0, 1, 2));
  });

  it.each([{}, { maxCapacity: 8 }])('regrows with zeros, with %o', (options) => {
    const list = new TypedList(of(1, 2, 3), options);
    list.resize(1);
    list.resize(5);
    expectItems(list, of(1, 0, 0, 0, 0));
  });
});

it.each([{}, { capacity: 20 }, { maxCapacity: 20 }])(
  'takes a view of itself as input, with %o',
  (options) => {
    const list = new Float64List([1, 2, 3], options);
    list.insertRange(1, list.view().subarray(1));
    list.pushAll(list.view());
    expectItems(list, [1, 2, 3, 2, 3, 1, 2, 3, 2, 3]);
  },
);

it('takes a view of the items that the insert will move', () => {
  const list = new Float64List([1, 2, 3, 4], { capacity: 20 });
  list.insertRange(0, list.view().subarray(2));
  expectItems(list, [3, 4, 1, 2, 3, 4]);
});

it.each(['values', 'entries'])('fails %s after a push that needs no growth', (method) => {
  const list = new Float64List([1], { capacity: 2 });
  const iterator = list[method]();
  list.push(2);
  expect(errorOf(() => iterator.next())).toStrictEqual(CHANGED);
});

it('sets aside no more room than a given size needs', () => {
  const made = [Float64List.filled(3, 0), Float64List.generate(3, Number)];
  expect(made.map(({ capacity }) => capacity)).toEqual([3, 3]);
});

it('copies a typed array or a typed list as one block', () => {
  const list = new Uint8List();
  for (const source of [Uint8Array.of(1, 2), Float64Array.of(259.5), new Float64List([4])]) {
    const iterate = vi.spyOn(source, Symbol.iterator);
    list.pushAll(source);
    expect(iterate).not.toHaveBeenCalled();
  }
  expectItems(list, [1, 2, 3, 4]);
});

it.each([4095, 4096, 4097, 20_000])('takes %i items from an iterator, up to its limit', (count) => {
  const items = Array.from({ length: count }, (_, i) => i + 0.5);
  const list = new Float64List([0], { maxCapacity: count + 1 });
  expect(() => list.pushAll([...items, 1].values())).toThrow(
    new RangeError(`Cannot grow to length ${count + 2}: expected 0 to ${count + 1}`),
  );
  list.pushAll(items.values());
  expect(list.toArray()).toEqual([0, ...items]);
});

it('finds NaN, and takes -0 for 0', () => {
  const list = new Float64List([NaN, -0, NaN]);
  expect([list.indexOf(NaN), list.lastIndexOf(NaN), list.indexOf(0), list.indexOf('0')]).toEqual([
    0, 2, 1, -1,
  ]);
});

it('writes BigInts to JSON in full', () => {
  expect(JSON.stringify(new BigInt64List([-(2n ** 63n)]))).toBe('["-9223372036854775808"]');
});

it('fails an iterator when resize adds zeros, even if they are popped again', () => {
  const list = new Float64List([1]);
  const iterator = list.values();
  list.pop();
  list.resize(1);
  expect(errorOf(() => iterator.next())).toStrictEqual(CHANGED);
});

it('refuses bad options, sizes and factories', () => {
  expect(() => new Float64List(5)).toThrow('the capacity option');
  expect(() => new Float64List([], { size: 1 })).toThrow(
    'expected capacity, growth, maxCapacity, equals',
  );
  expect(() => new Float64List([], { maxCapacity: -1 })).toThrow('Cannot set maxCapacity to -1');
  expect(() => new Float64List([], { capacity: 9, maxCapacity: 8 })).toThrow(
    'Cannot set capacity to 9: expected 0 to 8',
  );
  expect(() => Float64List.filled(0.5, 0)).toThrow('Cannot make a list of length 0.5');
  expect(() => Float64List.generate(-1, Number)).toThrow('Cannot make a list of length -1');
  expect(() => Float64List.generate(0)).toThrow('Cannot use undefined as create');
  for (const option of ['capacity', 'maxCapacity']) {
    expect(errorOf(() => new Float64List([], { [option]: 2 ** 50 }))).toMatchObject({
      message: `Cannot make room for ${2 ** 50} items: expected a size that the engine can allocate`,
      cause: expect.any(RangeError),
    });
  }
});

describe('with maxCapacity', () => {
  it('gives a deep copy that can grow', () => {
    const list = new Float64List([1, 2], { maxCapacity: 100 });
    const copy = cloneDeep(list);
    copy.push(3, 4, 5);
    expect([list.toArray(), copy.toArray()]).toEqual([
      [1, 2],
      [1, 2, 3, 4, 5],
    ]);
  });

  it('refuses an array that cannot fit before it reads an item', () => {
    const list = new Float64List([1, 2], { maxCapacity: 4 });
    const items = Object.defineProperty([3, 4, 5], 0, { get: () => expect.fail('read') });
    expectRefusal(list, () => list.pushAll(items), RangeError);
  });

  it('grows and trims within one buffer', () => {
    const list = new Float64List([1], { maxCapacity: 5_000_000 });
    const { buffer } = list.view();
    list.reserve(5_000_000);
    expect(buffer.byteLength).toBe(40_000_000);
    list.push(2);
    list.trim();
    expect(list.view().buffer).toBe(buffer);
    expect([buffer.byteLength, list.toArray()]).toEqual([16, [1, 2]]);
  });

  it('grows to exactly that size, and refuses to pass it, in a clone too', () => {
    const list = new Float64List([1], { maxCapacity: 5 }).clone();
    list.pushAll([2, 3].values());
    list.pushAll([4, 5].values());
    expect(list.capacity).toBe(5);
    const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
    for (const input of [[6], Float64Array.of(6), endless])
      expectRefusal(list, () => list.pushAll(input), RangeError);
    expectRefusal(list, () => list.push(6), RangeError);
    expectRefusal(list, () => list.resize(6), RangeError);
  });
});

it('goes to JSON the same way through a view or a Collection', () => {
  const list = new BigInt64List([1n]);
  const wrappers = [
    lists.readonlyView(list),
    new lists.Collection({ over: list }),
    lists.readonlyView([2]),
  ];
  expect(JSON.stringify(wrappers)).toBe('[["1"],["1"],[2]]');
});

it('clones its items without its subclass', () => {
  class Samples extends Float64List {
    constructor() {
      super([1]);
    }
  }
  const samples = new Samples();
  samples.push(2);
  expect(samples.clone().constructor).toBe(Float64List);
  expectItems(samples.clone(), [1, 2]);
});

it('keeps its view through a trim that has nothing to give back', () => {
  const list = new Float64List([1, 2]);
  const view = list.view();
  list.trim();
  view[0] = 7;
  expectItems(list, [7, 2]);
});

it('keeps the engine’s reason as the cause when it refuses a value', () => {
  expect(errorOf(() => new BigInt64List().push('a')).cause).toBeInstanceOf(SyntaxError);
});

it('refuses to copy into a typed array of the other kind', () => {
  const target = new BigInt64Array(2);
  expect(() => new Float64List([1, 2]).copyTo(target)).toThrow(TypeError);
  expect([...target]).toEqual([0n, 0n]);
});

it('counts only the items that stay towards the most that it reads', () => {
  const list = new Uint8List([1, 2, 3]);
  expectRefusal(
    list,
    () => list.replaceAll(new Array(2 ** 27 + 1)),
    new RangeError('Cannot grow to length 134217729: expected 0 to 134217728'),
  );
});

it('fails an iterator after a removal of items that lie far apart, whatever follows', () => {
  const list = new Uint8List(new Uint8Array(200));
  const iterator = list.values();
  list.removeWhere((_, index) => index === 0 || index === 150);
  list.push(0, 0);
  expect(errorOf(() => iterator.next())).toStrictEqual(CHANGED);
});
