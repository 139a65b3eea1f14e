import { DuplicateKeyError, KeyedCollection, MissingKeyError } from '@coll/keyed';
import { describe, expect, it } from 'vitest';
import { CHANGED, errorOf } from '../../../tooling/conformance/suite/assertions.js';

const setKey = (item, key) => (item.id = key);

function watched(ids, options) {
  const collection = new KeyedCollection(
    ({ id }) => id,
    ids.map((id) => ({ id })),
    options,
  );
  const heard = [];
  collection.subscribe((change) => heard.push(change));
  return { collection, heard, keys: () => [...collection.keys()] };
}

describe('changeKey', () => {
  it('keeps the position, before or after the item’s own key changes, under a live iterator', () => {
    const { collection, heard, keys } = watched(['a', 'b']);
    const [a, b] = collection;
    const iterator = collection.keys();
    collection.changeKey('a', 1);
    b.id = 'z';
    collection.changeKey('b', 'z');
    expect([[...iterator], keys(), a.id]).toEqual([[1, 'z'], [1, 'z'], 'a']);
    expect([collection.get(1), collection.get('a')]).toEqual([a, undefined]);
    expect(heard).toStrictEqual([
      { type: 'rekey', item: a, key: 1, previous: 'a' },
      { type: 'rekey', item: b, key: 'z', previous: 'b' },
    ]);
  });

  it('names a key that is missing', () => {
    const error = errorOf(() => watched(['a']).collection.changeKey('b', 'c'));
    expect(error).toBeInstanceOf(MissingKeyError);
    expect(error).toMatchObject({
      name: 'MissingKeyError',
      key: 'b',
      message: 'Cannot change key "b": expected one that an item has',
    });
  });

  it('has nothing to do for the same key, but stores a new spelling', () => {
    const { collection, heard, keys } = watched(['a', NaN], {
      normalize: (key) => key.toLowerCase?.() ?? key,
    });
    collection.changeKey('a', 'a');
    collection.changeKey(NaN, NaN);
    collection.changeKey('a', 'A');
    expect([heard.length, keys(), collection.has('a')]).toEqual([1, ['A', NaN], true]);
  });

  it('writes the key by setKey, in a clone too, but not a key that is refused', () => {
    const collection = watched(['a', 'b'], { setKey }).collection.clone();
    collection.changeKey('a', 'x');
    collection.changeKey('x', 'c');
    expect(() => collection.changeKey('c', 'b')).toThrow(DuplicateKeyError);
    expect(collection.toArray()).toEqual([{ id: 'c' }, { id: 'b' }]);
  });

  it('lets setKey run a setter that calls changeKey', () => {
    const { collection, heard, keys } = watched(['a', 'b'], {
      setKey(item, key) {
        collection.changeKey(item.id, key);
        item.id = key;
      },
    });
    collection.changeKey('b', 'c');
    expect([heard.length, keys(), collection.last()]).toEqual([1, ['a', 'c'], { id: 'c' }]);
  });
});

it('takes the key that an item’s setter reports, if that is not the one it was given', () => {
  const { collection, heard, keys } = watched(['a'], {
    setKey: (item, key) => collection.changeKey(item.id, (item.id = key.trim())),
  });
  collection.changeKey('a', ' b ');
  expect([heard.length, keys(), collection.first()]).toEqual([1, ['b'], { id: 'b' }]);
});

describe('refreshKeys', () => {
  it('lets items trade keys, and reports each change', () => {
    const { collection, heard, keys } = watched(['a', 'b', 'c']);
    const [a, , c] = collection;
    [a.id, c.id] = ['c', 'a'];
    collection.refreshKeys();
    expect([keys(), collection.indexOfKey('a')]).toEqual([['c', 'b', 'a'], 2]);
    expect(heard).toStrictEqual([
      { type: 'rekey', item: a, key: 'c', previous: 'a' },
      { type: 'rekey', item: c, key: 'a', previous: 'c' },
    ]);
  });

  it.each([
    ['b', DuplicateKeyError],
    [undefined, TypeError],
  ])('changes nothing when a key has become %o', (id, Kind) => {
    const { collection, heard, keys } = watched(['a', 'b', 'c']);
    collection.first().id = 'z';
    collection.last().id = id;
    expect(() => collection.refreshKeys()).toThrow(Kind);
    expect([keys(), heard]).toEqual([['a', 'b', 'c'], []]);
  });

  it('sees a date that changed in place, and no change in an equal new one', () => {
    const { collection, heard } = watched([new Date(1), new Date(2)], { normalize: Number });
    collection.first().id.setTime(5);
    collection.last().id = new Date(2);
    collection.refreshKeys();
    expect([heard.length, collection.indexOfKey(new Date(5)), collection.has(new Date(1))]).toEqual(
      [1, 0, false],
    );
  });
});

it('refuses a change of key from a listener', () => {
  for (const change of [(c) => c.changeKey('a', 'z'), (c) => c.refreshKeys()]) {
    const { collection, keys } = watched(['a']);
    collection.subscribe(() => change(collection));
    expect(() => collection.push({ id: 'b' })).toThrow('from its listener');
    expect(keys()).toEqual(['a', 'b']);
  }
});

describe.each(
  Object.entries({
    push: (c) => c.push({ id: 'x' }),
    pushAll: (c) => c.pushAll([{ id: 'x' }, { id: 'y' }]),
    setAt: (c) => c.setAt(2, { id: 'x' }),
    'upsert of a new key': (c) => c.upsert({ id: 'x' }),
    'upsert of a known key': (c) => c.upsert({ id: 'b' }),
    delete: (c) => c.delete('b'),
    changeKey: (c) => c.changeKey('b', 'x'),
    refreshKeys: (c) => c.refreshKeys(),
  }),
)('at each call of a key function in %s', (name, call) => {
  /** Does `action` at the first call, then at the second, and so on, each time on a new collection. */
  function atEveryCall(action, check) {
    for (let target = 0; ; target++) {
      let left = -1;
      const pass = (value) => (left-- === 0 && action(collection), value);
      const items = ['a', 'b', 'c'].map((id) => ({ id }));
      const collection = new KeyedCollection(({ id }) => pass(id), items, {
        normalize: pass,
        setKey: pass,
      });
      left = target;
      let error;
      try {
        call(collection);
      } catch (thrown) {
        error = thrown;
      }
      if (left >= 0) return expect(target).toBeGreaterThan(0);
      check(
        error,
        [...collection.keys()].filter((key, i) => collection.indexOfKey(key) === i),
      );
    }
  }

  it('a throw changes nothing', () => {
    const failure = new Error('injected');
    atEveryCall(
      () => {
        throw failure;
      },
      (...outcome) => expect(outcome).toEqual([failure, ['a', 'b', 'c']]),
    );
  });

  it.each([
    [(c) => c.shift(), ['b', 'c']],
    [(c) => c.clear(), []],
    [(c) => c.push({ id: 'x' }), ['a', 'b', 'c', 'x']],
  ])('a change to the collection stays, and stops the call (%#)', (change, keys) => {
    atEveryCall(change, (...outcome) => expect(outcome).toEqual([CHANGED, keys]));
  });

  if (name.includes('Key')) {
    it.each([
      [(c) => c.setAt(0, { id: 'x' }), ['x', 'b', 'c']],
      [(c) => c.changeKey('a', 'x'), ['x', 'b', 'c']],
      [(c) => c.refreshKeys(), ['a', 'b', 'c']],
    ])('so does a change in place (%#)', (change, keys) => {
      atEveryCall(change, (...outcome) => expect(outcome).toEqual([CHANGED, keys]));
    });
  }
});
