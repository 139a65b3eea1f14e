import { DuplicateKeyError, KeyedCollection, readonlyKeyedView } from '@coll/keyed';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  countSurvivors,
  errorOf,
  expectRefusal,
  range,
} from '../../../tooling/conformance/suite/assertions.js';

const keyOf = ({ id }) => id;
const rows = (...ids) => ids.map((id) => ({ id }));
const make = (ids, options) => new KeyedCollection(keyOf, rows(...ids), options);

describe.each([
  ['a collection', (source) => source],
  ['a view', readonlyKeyedView],
])('reading %s by key', (_, viewOf) => {
  it('finds items, positions and keys', () => {
    const source = make(['a', 'b']);
    const [a, b] = source;
    const view = viewOf(source);
    expect(
      ['a', 'b', 'c'].map((key) => [view.get(key), view.has(key), view.indexOfKey(key)]),
    ).toEqual([
      [a, true, 0],
      [b, true, 1],
      [undefined, false, -1],
    ]);
    expect([0, -1, 1.5, 2, -3].map((index) => view.keyAt(index))).toEqual([
      'a',
      'b',
      'b',
      undefined,
      undefined,
    ]);
    expect([[...view.keys()], [...view.entries()]]).toEqual([
      ['a', 'b'],
      [
        ['a', a],
        ['b', b],
      ],
    ]);
  });

  it('shows a listener the new state', () => {
    const source = make(['a', 'b']);
    const view = viewOf(source);
    const seen = [];
    const stop = view.subscribe(() =>
      seen.push(['a', 'b', 'c'].map((key) => view.indexOfKey(key))),
    );
    source.insert(0, { id: 'c' });
    source.delete('a');
    source.changeKey('b', 'a');
    source.swap(0, 1);
    stop();
    source.clear();
    expect(seen).toEqual([
      [1, 2, 0],
      [-1, 1, 0],
      [1, -1, 0],
      [0, -1, 1],
    ]);
  });
});

it('matches keys as a Map does, for every mix of keys and calls', () => {
  const odd = [
    0,
    -0,
    1,
    '1',
    1n,
    1.5,
    NaN,
    '',
    false,
    'constructor',
    '__proto__',
    2 ** 31 - 1,
    2 ** 31,
    -(2 ** 31),
    2 ** 32,
    Symbol('s'),
    {},
  ];
  const key = fc.oneof(
    fc.constantFrom(...odd),
    fc.integer({ min: -40, max: 40 }),
    fc.nat(40).map((n) => n * 65_536),
  );
  const call = fc.tuple(fc.constantFrom('upsert', 'upsert', 'delete'), fc.noBias(key));
  fc.assert(
    fc.property(fc.array(call, { minLength: 400, maxLength: 400 }), (calls) => {
      const collection = make([]);
      const map = new Map();
      for (const [method, id] of calls) {
        const item = { id };
        const same =
          method === 'delete'
            ? collection.delete(id) === map.delete(id)
            : collection.upsert(item) === map.get(id) && map.set(id, item);
        if (!same) expect.fail(`${method} of ${String(id)} differs`);
      }
      expect([...collection.entries()]).toEqual([...map]);
      expect(calls.map(([, id]) => collection.has(id))).toEqual(calls.map(([, id]) => map.has(id)));
    }),
    { seed: 5, numRuns: 25, endOnFailure: true },
  );
});

it.each([
  ['integer', (n) => n * 7],
  ['string', String],
])('keeps the order as most of 6,000 %s keys are removed one at a time', (_, toKey) => {
  const keys = range(6000).map(toKey);
  const collection = make(keys);
  const gone = new Set(range(5500).map((n) => keys[(n * 2503) % 6000]));
  for (const key of gone) collection.delete(key);
  collection.pushAll(rows(...[...gone].slice(0, 300)));
  const expected = [...keys.filter((key) => !gone.has(key)), ...[...gone].slice(0, 300)];
  expect(collection.map(keyOf)).toEqual(expected);
  expect(expected.map((key) => collection.indexOfKey(key))).toEqual(range(800));
});

it('knows the position of every key after items move between chunks', () => {
  const collection = make(range(1000));
  collection.insertRange(300, rows(...range(20, 1000)));
  collection.reverse({ start: 100 }).swap(0, 900);
  collection.move(5, 700);
  collection.setAt(400, { id: 'new' });
  expect(collection.map(({ id }) => collection.indexOfKey(id))).toEqual(range(1020));
});

describe('a duplicate key', () => {
  it.each([
    ['k', 'm'],
    [1, 2],
  ])('refuses the batch %o, %o and the first again, whole', (k, m) => {
    const collection = make(['a']);
    expectRefusal(collection, () => collection.push(...rows(k, m, k)), new DuplicateKeyError(k));
    expect([collection.has(k), collection.has(m)]).toEqual([false, false]);
    collection.push(...rows(m, k));
    expect([...collection.keys()]).toEqual(['a', m, k]);
  });

  it('is refused by every way in', () => {
    const collection = make(['a', 'b']);
    const a = collection.get('a');
    for (const call of [
      () => collection.push({ id: 'a' }),
      () => collection.insert(0, { id: 'a' }),
      () => collection.insertRange(0, rows('c', 'a')),
      () => collection.setAt(1, { id: 'a' }),
      () => collection.changeKey('b', 'a'),
      () => make(['a', 'a']),
    ]) {
      expectRefusal(collection, call, new DuplicateKeyError('a'));
      expect([collection.get('a'), [...collection.keys()]]).toEqual([a, ['a', 'b']]);
    }
  });

  it.each([
    ['k', '"k"'],
    [7, '7'],
    [Symbol('s'), 'Symbol(s)'],
    [Object.create(null), '[object]'],
  ])('is named safely in the error (%#)', (key, shown) => {
    const error = errorOf(() => make([key, key]));
    expect([error.name, error.message]).toEqual([
      'DuplicateKeyError',
      `Cannot store key ${shown}: expected one that no other item has`,
    ]);
    expect(error.key).toBe(key);
  });
});

it.each([null, undefined])('refuses to store the key %o, and misses on it', (key) => {
  const collection = make(['a'], { normalize: (id) => id.toLowerCase() });
  const error = new TypeError(`Cannot store key ${key}: expected neither null nor undefined`);
  for (const call of [
    () => collection.push({ id: key }),
    () => collection.upsert({ id: key }),
    () => collection.setAt(0, { id: key }),
    () => collection.changeKey('a', key),
  ]) {
    expectRefusal(collection, call, error);
  }
  expect([collection.get(key), collection.has(key), collection.delete(key)]).toEqual([
    undefined,
    false,
    false,
  ]);
});

it('never loses an item whose key has drifted', () => {
  const collection = make(['a', 'b', 'c']);
  const [a, b] = collection;
  a.id = b.id = 'c';
  expect([collection.get('a'), collection.indexOf(b), [...collection.clone().keys()]]).toEqual([
    a,
    1,
    ['a', 'b', 'c'],
  ]);
  expect([collection.remove(b), collection.removeAt(0)]).toEqual([true, a]);
  expect(['a', 'b', 'c'].map((key) => collection.has(key))).toEqual([false, false, true]);
});

it('replaces an item under the same key or a new one', () => {
  const collection = make(['a', 'b']);
  const [same, other] = rows('a', 'c');
  collection.setAt(0, same);
  collection.setAt(1, other);
  expect(collection.get('a')).toBe(same);
  expect([collection.get('b'), collection.get('c')]).toEqual([undefined, other]);
});

it('matches by normalize, keeps each key as it was given, and clones the same way', () => {
  const collection = make(['Ab'], { normalize: (key) => key.toLowerCase() }).clone();
  expect([collection.has('aB'), collection.keyAt(0)]).toEqual([true, 'Ab']);
  expectRefusal(collection, () => collection.push({ id: 'AB' }), new DuplicateKeyError('AB'));
  expect([collection.delete('AB'), collection.has('Ab')]).toEqual([true, false]);
});

it('clones without its subclass or its listeners', () => {
  class Subclass extends KeyedCollection {}
  const collection = new Subclass(keyOf);
  collection.subscribe(() => expect.fail('The original’s listener heard'));
  const copy = collection.clone();
  copy.push({ id: 1 });
  expect(copy.constructor).toBe(KeyedCollection);
});

it('refuses bad arguments to its constructor', () => {
  expect(() => new KeyedCollection('id')).toThrow('Cannot use "id" as keyOf: expected a function');
  expect(() => make([], { equals: Object.is })).toThrow('expected normalize, setKey');
});

it('refuses more than 2^23 items', () => {
  expect(() => make([1]).pushAll(new Array(2 ** 23))).toThrow(
    'Cannot grow to length 8388609: expected 0 to 8388608',
  );
});

it('lets go of the keys of what leaves, and of a refused batch', async () => {
  const collection = new KeyedCollection(keyOf, [], { normalize: ({ inner }) => inner });
  const references = (() => {
    const keys = range(5).map(() => ({ inner: {} }));
    collection.push(...rows(keys[0], keys[1], keys[2]));
    collection.delete(keys[0]);
    collection.changeKey(keys[1], (collection.first().id = { inner: 1 }));
    collection.setAt(1, { id: { inner: 2 } });
    expect(() => collection.push(...rows(keys[3], keys[4], keys[3]))).toThrow(DuplicateKeyError);
    return keys.flatMap((key) => [new WeakRef(key), new WeakRef(key.inner)]);
  })();
  expect([await countSurvivors(references), collection.length]).toEqual([0, 2]);
});

it.each([0, -20, 2 ** 31 - 40])(
  'finds integers that follow %i, and those around and beyond them',
  (first) => {
    const run = range(100, first);
    const others = [first - 1, first + 130, first + 5000, ...range(200, first + 131)];
    const collection = make([...run, ...others]);
    for (const key of [run[3], run[99], others[0], others[1]]) collection.delete(key);
    const keys = collection.map(keyOf);
    expect(keys).toHaveLength(299);
    const sought = [...range(400, first - 5), first + 5000];
    expect(sought.map((key) => collection.indexOfKey(key))).toEqual(
      sought.map((key) => keys.indexOf(key)),
    );
  },
);

it('has a clone that a test runner takes for its equal, even with no tester', () => {
  const keyed = new KeyedCollection(Number, [1, 2, 3]);
  expect(keyed.clone()).toEqual(keyed);
});

it.each([
  ['delete', (numbers) => numbers.delete(3)],
  ['removeAt', (numbers) => numbers.removeAt(1)],
  ['splice', (numbers) => numbers.splice(1, 2)],
  ['a batch', (numbers) => numbers.batch(() => numbers.move(0, 1))],
])('refuses %s, and stays whole, when it is frozen only one level down', (_, edit) => {
  const numbers = new KeyedCollection((n) => n, [1, 2, 3, 4]);
  numbers.batch(() => numbers.push(5));
  numbers.delete(2);
  Object.values(Object.freeze(numbers)).forEach(Object.freeze);
  expect(() => edit(numbers)).toThrow(TypeError);
  expect([numbers.toArray(), numbers.indexOfKey(5)]).toEqual([[1, 3, 4, 5], 3]);
});

it('gives an iterator of its items that works behind a proxy', () => {
  const numbers = new KeyedCollection((n) => n, [1, 2, 3]);
  expect([...new Proxy(numbers.values(), {})]).toEqual([1, 2, 3]);
});

it('keeps to a subclass’s length after a move', () => {
  class FirstTwo extends KeyedCollection {
    get length() {
      return Math.min(super.length, 2);
    }
  }
  const numbers = new KeyedCollection((n) => n, [1, 2, 3, 4]);
  numbers.move(3, 0);
  Object.setPrototypeOf(numbers, FirstTwo.prototype);
  expect([numbers.last(), [4, 1, 2, 3].map((n) => numbers.indexOf(n))]).toEqual([
    1,
    [0, 1, -1, -1],
  ]);
});
