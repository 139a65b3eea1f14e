import { DuplicateKeyError, KeyedCollection } from '@coll/keyed';
import { computed, reactive, readonly, shallowReactive } from '@vue/reactivity';
import fc from 'fast-check';
import cloneDeep from 'lodash/cloneDeep.js';
import { expect, it } from 'vitest';
import { deepFreeze, range } from '../../../tooling/conformance/suite/assertions.js';

const OBJECTS = range(600).map((n) => ({ n }));
const KINDS = [
  ['strings', (n) => `key ${n}`],
  ['consecutive integers', (n) => n - 50],
  ['scattered integers', (n) => n * 65_536],
  ['objects', (n) => OBJECTS[n]],
  ['keys of every kind', (n) => [n, n + 0.5, `${n}`, OBJECTS[n], BigInt(n)][n % 5]],
];
const lowerCase = (key) => key.toLowerCase();
const make = (keys) =>
  new KeyedCollection(
    ({ key }) => key,
    keys.map((key) => ({ key })),
  );

it.each(KINDS)(
  'agrees with a Map on %s, with a listener and without, and so does a clone',
  (_, toKey) => {
    const step = fc.tuple(fc.constantFrom('delete', 'delete', 'push', 'upsert'), fc.nat(599));
    const steps = fc.array(fc.noBias(step), { minLength: 1500, maxLength: 1500 });
    fc.assert(
      fc.property(steps, fc.boolean(), (calls, isWatched) => {
        let collection = make(range(300).map(toKey));
        const map = new Map(collection.entries());
        calls.forEach(([method, n], i) => {
          if (i === 700) collection = collection.clone();
          if (i % 700 === 0 && isWatched) collection.subscribe(() => {});
          const item = { key: toKey(n) };
          if (method === 'delete')
            return expect(collection.delete(item.key)).toBe(map.delete(item.key));
          if (method === 'upsert') expect(collection.upsert(item)).toBe(map.get(item.key));
          else if (map.has(item.key))
            return expect(() => collection.push(item)).toThrow(DuplicateKeyError);
          else expect(collection.push(item)).toBe(map.size + 1);
          map.set(item.key, item);
        });
        expect([...collection.entries()]).toEqual([...map]);
        expect([...map.keys()].map((key) => collection.indexOfKey(key))).toEqual(range(map.size));
      }),
      { seed: 3, numRuns: 3, endOnFailure: true },
    );
  },
);

it.each(KINDS)('finds %s in a deep clone, apart from the original', (_, toKey) => {
  const original = make(range(3).map(toKey));
  original.move(0, 2);
  const copy = cloneDeep(original);
  copy.move(0, 1);
  const positions = (collection) => [...collection.keys()].map((key) => collection.indexOfKey(key));
  expect(copy.delete(copy.keyAt(0))).toBe(true);
  expect([positions(original), positions(copy)]).toEqual([range(3), range(2)]);
});

it.each([Object.freeze, deepFreeze])(
  'does all or none of an edit by key when frozen (%#)',
  (freeze) => {
    const edits = [
      (c) => c.push({ key: 9 }),
      (c) => c.push({ key: 'new' }),
      (c) => c.upsert({ key: 1, isNew: true }),
      (c) => c.delete(1),
      (c) => c.delete(2),
      (c) => c.changeKey(1, 9),
      (c) => c.moveAfter(0, 2),
      (c) => c.upsertAll([{ key: 9 }, { key: 1, isNew: true }]),
      (c) => (c.pushAll(make(range(2000, 10))), c.removeRange(1, 2001)),
    ];
    const state = (c) => [[...c.entries()], [0, 1, 2, 9, 'new'].map((key) => c.indexOfKey(key))];
    for (const edit of edits) {
      const [frozen, twin] = [freeze(make(range(3))), make(range(3))];
      try {
        edit(frozen);
        edit(twin);
      } catch (error) {
        expect(error).toBeInstanceOf(TypeError);
      }
      expect(state(frozen)).toEqual(state(twin));
    }
  },
);

it('reads the key once in a push or an upsert, with a listener too', () => {
  const read = [];
  const collection = new KeyedCollection((key) => (read.push(key), key));
  for (const key of 'ab') {
    collection.push(key);
    collection.upsert(key);
    collection.upsert(key + key);
    collection.subscribe(() => {});
  }
  expect(read).toEqual(['a', 'a', 'aa', 'b', 'b', 'bb']);
});

it('finds the first place of an item that it holds under several keys, and never a vacant slot', () => {
  let next = 0;
  const collection = new KeyedCollection(() => next++, [...range(20, 1), 5, undefined, NaN]);
  collection.move(20, 1);
  collection.delete(7);
  const searches = [[5], [5, 2], [5, 6], [3], [3, 4], [0], [8], [undefined], [NaN]];
  expect(searches.map((args) => collection.indexOf(...args))).toEqual([
    1, 5, -1, 3, -1, -1, -1, 20, 21,
  ]);
});

it('wakes Vue for an upsert, for a change inside an item, and for an undoing', () => {
  const collection = reactive(make(['a']));
  const text = computed(() => collection.get('a').text);
  const seen = [text.value];
  collection.upsert({ key: 'a', text: 'one' });
  seen.push(text.value);
  collection.get('a').text = 'two';
  const work = () => (
    collection.upsert({ key: 'a', text: 'three' }),
    seen.push(text.value),
    expect.fail('undo')
  );
  seen.push(text.value);
  expect(() => collection.batch(work)).toThrow('undo');
  expect([...seen, text.value]).toEqual([undefined, 'one', 'two', 'three', 'two']);
});

it('stores what Vue itself would: the item behind a deep proxy, and any other proxy as it is', () => {
  const item = { key: {} };
  const stored = (wrapCollection, given) => {
    const raw = make([]);
    wrapCollection(raw).push(given);
    return raw.first();
  };
  expect(stored(reactive, reactive(item))).toBe(item);
  expect(stored(reactive, readonly(item))).toBe(readonly(item));
  expect(stored(reactive, shallowReactive(item))).toBe(shallowReactive(item));
  expect(stored(shallowReactive, reactive(item))).toBe(reactive(item));
  expect(stored((raw) => raw, reactive(item))).toBe(reactive(item));
  const proxy = reactive(make([item.key]));
  expect([proxy.has(reactive(item.key)), proxy.delete(reactive(item.key))]).toEqual([true, true]);
});

it.each(KINDS)('gives a clone %s and free slots of its own', (_, toKey) => {
  const original = make(range(6).map(toKey));
  original.delete(toKey(1));
  const copy = original.clone();
  copy.push({ key: toKey(7) });
  for (const n of [0, 2, 3, 4]) copy.delete(toKey(n));
  original.push({ key: toKey(8) }, { key: toKey(9) });
  const positions = (collection) => range(10).map((n) => collection.indexOfKey(toKey(n)));
  expect(positions(original)).toEqual([0, -1, 1, 2, 3, 4, -1, -1, 5, 6]);
  expect(positions(copy)).toEqual([-1, -1, -1, -1, -1, 0, -1, 1, -1, -1]);
  expect([...original.keys()]).toEqual([0, 2, 3, 4, 5, 8, 9].map(toKey));
});

it.each([
  ['at first', (c) => c],
  ['in a clone', (c) => c.clone()],
  ['after a clear', (c) => (c.clear(), c.push('Kept'), c)],
  ['after refreshKeys', (c) => (c.refreshKeys(), c)],
  ['after shrinking', (c) => (c.pushAll(range(2000).map(String)), c.removeRange(1, 2000), c)],
])('tells a key’s spelling from what it matches %s', (_, prepare) => {
  const collection = prepare(new KeyedCollection((key) => key, ['Kept'], { normalize: lowerCase }));
  collection.push('New');
  collection.upsert('NEW');
  expect([...collection.keys()]).toEqual(['Kept', 'NEW']);
  collection.shift();
  expect(collection.has('kept')).toBe(false);
});

it('tells a listener where an upsert replaced an item', () => {
  const collection = make(['a', 'b', 'c']);
  collection.delete('a');
  const heard = [];
  collection.subscribe((change) => heard.push(change));
  const item = { key: 'c', isNew: true };
  collection.upsert(item);
  expect(heard).toStrictEqual([{ type: 'set', index: 1, item, previous: { key: 'c' } }]);
});

it('does not take a vacant slot for an item that is 0', () => {
  const collection = new KeyedCollection(String, [1, 2, 3]);
  collection.delete('2');
  expect([collection.indexOf(0), collection.includes(0)]).toEqual([-1, false]);
});

it('keeps the ids of a clone apart from the original’s, with normalize', () => {
  const original = new KeyedCollection((key) => key, ['A', 'B'], { normalize: lowerCase });
  original.clone().delete('a');
  original.shift();
  expect([original.has('a'), original.has('b')]).toEqual([false, true]);
});

it('takes null for an id, if normalize gives that', () => {
  const normalize = (key) => key.trim() || null;
  const collection = new KeyedCollection((key) => key, [' ', 'a'], { normalize });
  expect([collection.get(''), collection.delete('  '), collection.has('')]).toEqual([
    ' ',
    true,
    false,
  ]);
});

it('gives the hook the item that an upsert appends', () => {
  class Shouts extends KeyedCollection {
    insertItems(index, items) {
      super.insertItems(
        index,
        items.map((item) => item.toUpperCase()),
      );
    }
  }
  const shouts = new Shouts(lowerCase);
  shouts.upsert('hey');
  expect([...shouts.entries()]).toEqual([['hey', 'HEY']]);
});

it('lets the hook give a pushed item a key, or a free one', () => {
  class Numbered extends KeyedCollection {
    insertItems(index, items) {
      super.insertItems(
        index,
        items.map((item, i) => ({ ...item, key: this.length + i })),
      );
    }
  }
  const collection = new Numbered(({ key }) => key);
  collection.push({});
  collection.push({ key: 0 });
  expect([...collection.keys()]).toEqual([0, 1]);
});

it('stores an object key itself, though keyOf reads it through a proxy of Vue’s', () => {
  const key = {};
  const raw = new KeyedCollection((item) => reactive(item).key);
  reactive(raw).push({ key });
  expect(raw.keyAt(0)).toBe(key);
});

it.each([0, -700, 2 ** 31 - 1500, 2 ** 31 - 700, -(2 ** 31)])(
  'finds integers from %i on that come in no order, beside a few that are far off',
  (least) => {
    const near = range(1500).map((n) => (least + ((n * 7919 + 690) % 1500)) | 0);
    for (const keys of [near, near.toSpliced(900, 0, 1e9), near.toSpliced(3, 0, 1e9, -1e9)]) {
      const collection = make(keys);
      expect(keys.map((key) => collection.indexOfKey(key))).toEqual(range(keys.length));
      expect([least - 1, least + 1500].filter((key) => collection.has(key | 0))).toEqual([]);
      for (const key of keys.slice(1)) collection.delete(key);
      expect(keys.filter((key) => collection.has(key))).toEqual([keys[0]]);
    }
  },
);

it('finds the integers that follow the greatest, once others have come from below', () => {
  const keys = [
    ...range(12, 2 ** 31 - 6).map((n) => n | 0),
    ...range(40).map((n) => 2 ** 31 - 7 - n),
  ];
  const collection = make(keys);
  expect(keys.map((key) => collection.indexOfKey(key))).toEqual(range(keys.length));
});

it('deletes an integer that came too early to be kept beside its neighbours', () => {
  for (const far of range(70, 2)) {
    const collection = make([0, far]);
    expect([collection.delete(far), collection.has(far)], `${far}`).toEqual([true, false]);
  }
});
