import { DuplicateKeyError, KeyedCollection, SortedIndex, storeOf, UniqueIndex } from '@coll/keyed';
import { reactive } from '@vue/reactivity';
import { describe, expect, it, vi } from 'vitest';
import {
  CHANGED,
  errorOf,
  expectRefusal,
  range,
} from '../../../tooling/conformance/suite/assertions.js';
import { isSame, withDice } from './dice.js';

const idOf = ({ id }) => id;
const rows = (ids) => [...ids].map((id) => ({ id }));
const order = (collection) => collection.map(idOf).join('');

function watched(items, Class = KeyedCollection) {
  const collection = new Class(idOf, items);
  const calls = [];
  collection.subscribeBatch((changes) => calls.push(changes));
  return { collection, calls, types: () => calls.flat().map(({ type }) => type) };
}

it('sends no event, and keeps every object and the snapshot, for a deep copy of the items', () => {
  const items = range(50).map((id) => ({ id, tags: ['a', { at: new Date(id), n: NaN }] }));
  const { collection, calls } = watched(items);
  const { getSnapshot } = storeOf(collection);
  const snapshot = getSnapshot();
  collection.reconcile(structuredClone(items));
  collection.reconcile(collection);
  expect([calls, isSame(collection.toArray(), items), getSnapshot() === snapshot]).toEqual([
    [],
    true,
    true,
  ]);
});

it('names only the items that went, differ or came, in one batch', () => {
  const { collection, calls } = watched(rows('abcd'));
  collection.reconcile([...rows('xa'), { id: 'c', n: 1 }, ...rows('yzd')].values());
  expect(calls).toEqual([
    [
      { type: 'remove', indices: [1], items: rows('b') },
      { type: 'set', index: 1, item: { id: 'c', n: 1 }, previous: { id: 'c' } },
      { type: 'insert', index: 0, items: rows('x') },
      { type: 'insert', index: 3, items: rows('yz') },
    ],
  ]);
});

it.each([
  ['adbce', { type: 'move', from: 3, to: 1 }],
  ['acdbe', { type: 'move', from: 1, to: 3 }],
  ['adcbe', { type: 'reorder', order: [0, 3, 2, 1, 4] }],
])('goes from abcde to %s by one event', (ids, change) => {
  const { collection, calls } = watched(rows('abcde'));
  collection.reconcile(rows(ids));
  expect([order(collection), calls]).toEqual([ids, [[change]]]);
});

it('ends with the incoming items, keeps the equal ones, and lets items trade unique values', () => {
  withDice(5, 3, (roll) => {
    const collection = new KeyedCollection(idOf);
    const byBadge = new UniqueIndex(collection, ({ badge }) => badge);
    for (let step = 0; step < 150; step++) {
      const [ids, badges] = [range(20), range(20)].map((list) => {
        for (let left = roll(3); left > 0; left--)
          list.splice(roll(20), 0, ...list.splice(roll(20), 1));
        return list;
      });
      const incoming = ids.filter(() => roll(9) > 0).map((id) => ({ id, badge: badges[id] }));
      const expected = incoming.map((row) =>
        collection.get(row.id)?.badge === row.badge ? collection.get(row.id) : row,
      );
      collection.reconcile(incoming);
      expect(isSame(collection.toArray(), expected)).toBe(true);
      expect(expected.every((row) => byBadge.get(row.badge) === row)).toBe(true);
    }
  });
});

it('removes and inserts only the item whose step a UniqueIndex would refuse', () => {
  const make = (...badges) => badges.map((badge, id) => ({ id, badge, was: badges[0] }));
  const { collection, types } = watched(make(1, 2, 3));
  new UniqueIndex(collection, ({ badge }) => badge);
  collection.reconcile(make(2, 1, 3));
  expect(types()).toEqual(['remove', 'set', 'set', 'insert']);
  expectRefusal(collection, () => collection.reconcile(make(3, 1, 3)), DuplicateKeyError);
});

it('refuses a repeated key and bad arguments, with nothing changed', () => {
  const { collection, calls } = watched(rows('ab'));
  expectRefusal(collection, () => collection.reconcile(rows('aca')), new DuplicateKeyError('a'));
  expectRefusal(collection, () => collection.reconcile(rows('cac')), new DuplicateKeyError('c'));
  for (const args of [[7], [[{}]], [[], { equals: 1 }], [[], { same: idOf }]]) {
    expectRefusal(collection, () => collection.reconcile(...args), TypeError);
  }
  const equals = () => collection.pop();
  expectRefusal(collection, () => collection.reconcile(rows('a'), { equals }), CHANGED);
  expect(calls).toEqual([]);
});

it('matches keys by normalize, and asks equals about the stored and the incoming item', () => {
  const collection = new KeyedCollection(idOf, rows('ab'), { normalize: (id) => id.toLowerCase() });
  const equals = vi.fn((stored) => stored.id === 'a');
  collection.reconcile(rows('BA'), { equals });
  expect([[...collection.keys()], equals.mock.calls[0]]).toEqual([['B', 'a'], rows('bB')]);
});

describe('by default', () => {
  function isKept(stored, incoming) {
    const collection = new KeyedCollection(() => 0, [stored]);
    const listener = vi.fn();
    collection.subscribe(listener);
    collection.reconcile([incoming]);
    return listener.mock.calls.length === 0;
  }
  const nest = (depth, end) => range(depth).reduce((inner) => ({ inner: [inner] }), end);
  const shared = new Map();

  it.each([
    [NaN, NaN],
    [
      { a: 1, b: [2] },
      { b: [2], a: 1 },
    ],
    [{ a: 1 }, Object.assign(Object.create(null), { a: 1 })],
    [new Date(NaN), new Date(NaN)],
    [[shared], [shared]],
    [Array(2).fill([1]), [[1], [1]]],
  ])('takes %o for %o', (a, b) => {
    expect([isKept(a, b), isKept(b, a)]).toEqual([true, true]);
  });

  it.each([
    [0, -0],
    [{ a: 0 }, { a: -0 }],
    [{ a: undefined }, { b: undefined }],
    [{ a: undefined }, {}],
    [{ a: {} }, { a: null }],
    [{}, 1],
    [[1], [1, undefined]],
    [[[1]], [[2]]],
    [[], { length: 0 }],
    [new Date(1), new Date(2)],
    [new Date(1), {}],
    [new Date(1), new Map()],
    [new Map(), new Map()],
  ])('tells %o from %o', (a, b) => {
    expect([isKept(a, b), isKept(b, a)]).toEqual([false, false]);
  });

  it('compares to any depth', () => {
    expect([1, 2].map((end) => isKept(nest(30_000, 1), nest(30_000, end)))).toEqual([true, false]);
  });

  it.each([0, 1, 6])('takes a cycle that starts %i levels down for a difference', (depth) => {
    function cyclic() {
      const ring = { leaf: {} };
      ring.left = ring.right = nest(3, ring);
      return nest(depth, ring);
    }
    expect(isKept(cyclic(), cyclic())).toBe(false);
  });
});

describe('what a hook does', () => {
  it('stands if it declines a removal', () => {
    class Keeping extends KeyedCollection {
      removeItems() {}
    }
    const { collection } = watched(
      rows('abc').map((row) => ({ ...row, badge: row.id })),
      Keeping,
    );
    new UniqueIndex(collection, ({ badge }) => badge);
    collection.reconcile([{ id: 'c', badge: 'b' }, ...rows('xa')]);
    expect([order(collection), collection.get('c').badge]).toEqual(['cxba', 'c']);
  });

  it('stands if it declines or adjusts an item', () => {
    class Choosy extends KeyedCollection {
      insertItems(index, items) {
        super.insertItems(
          index,
          items.filter(({ id }) => id !== 'x'),
        );
      }
      setItem(index, item) {
        super.setItem(index, { id: item.id.toUpperCase() });
      }
    }
    const { collection } = watched(rows('abc'), Choosy);
    collection.reconcile([...rows('cx'), { id: 'b', n: 1 }, ...rows('ya')]);
    expect(order(collection)).toBe('cyBa');
    collection.reconcile([...rows('cy'), { id: 'a', n: 1 }, ...rows('B')]);
    expect(order(collection)).toBe('cyBA');
  });

  it('stands if it removes an item, whether or not that was yet to be replaced', () => {
    class Cascading extends KeyedCollection {
      setItem(index, item) {
        super.setItem(index, item);
        this.pop();
      }
    }
    for (const second of [{ id: 'b' }, { id: 'b', n: 1 }]) {
      const { collection } = watched(rows('ab'), Cascading);
      collection.reconcile([{ id: 'a', n: 1 }, second]);
      expect(collection.toArray()).toEqual([{ id: 'a', n: 1 }]);
    }
  });

  describe('that adjusts what a UniqueIndex reads', () => {
    const login = ({ id, mail }) => ({ id, login: { name: mail.toLowerCase() } });
    class Users extends KeyedCollection {
      insertItems(index, items) {
        super.insertItems(index, items.map(login));
      }
      setItem(index, item) {
        super.setItem(index, login(item));
      }
    }
    function users() {
      const made = watched(
        [1, 2].map((id) => login({ id, mail: `m${id}` })),
        Users,
      );
      new UniqueIndex(made.collection, (user) => user.login.name);
      return { ...made, names: () => made.collection.map((user) => user.login.name) };
    }

    it('gets an item that the index could not have read', () => {
      const { collection, names, types } = users();
      collection.reconcile([
        { id: 1, mail: 'A' },
        { id: 2, mail: 'B' },
      ]);
      expect([names(), types()]).toEqual([
        ['a', 'b'],
        ['set', 'set'],
      ]);
    });

    it('lets items trade values that clash only once adjusted', () => {
      const { collection, names } = users();
      collection.reconcile([
        { id: 1, mail: 'M2' },
        { id: 2, mail: 'M1' },
      ]);
      expect(names()).toEqual(['m2', 'm1']);
    });
  });

  it('undoes it all if it throws', () => {
    class Full extends KeyedCollection {
      insertItems() {
        throw new Error('full');
      }
    }
    const { collection, calls } = watched(rows('abc'), Full);
    expect(errorOf(() => collection.reconcile(rows('cax'))).message).toBe('full');
    expect([order(collection), calls]).toEqual(['abc', []]);
  });
});

describe('under unique indexes', () => {
  const badged = (text) => text.split(' ').map(([id, badge]) => ({ id, badge }));

  function guarded(text, Class) {
    const { collection } = watched(badged(text), Class);
    new SortedIndex(collection, idOf);
    new UniqueIndex(collection, idOf);
    new UniqueIndex(collection, ({ badge }) => badge);
    return collection;
  }

  it('offers setItem only the items that no index would refuse', () => {
    const offered = [];
    class Logging extends KeyedCollection {
      setItem(index, item) {
        offered.push(item.id);
        super.setItem(index, item);
      }
    }
    const collection = guarded('a1 b2 c3', Logging);
    collection.reconcile(badged('b1 a2 c4'));
    expect([collection.toArray(), offered]).toEqual([badged('b1 a2 c4'), ['a', 'c']]);
  });

  it('puts an item that had to leave back among the new ones, in order', () => {
    const collection = guarded('a1 b2');
    collection.reconcile(badged('x7 a2 y8 b1 z9'));
    expect(collection.toArray()).toEqual(badged('x7 a2 y8 b1 z9'));
  });

  it.each([new Error('vetoed'), new DuplicateKeyError('b')])(
    'fails when setItem throws %s',
    (error) => {
      class Vetoing extends KeyedCollection {
        setItem() {
          throw error;
        }
      }
      const collection = guarded('a1 b2', Vetoing);
      expect(errorOf(() => collection.reconcile(badged('a3 b2')))).toBe(error);
      expect(collection.toArray()).toEqual(badged('a1 b2'));
    },
  );
});

it('inserts no item that a hook has inserted already', () => {
  class Tombstones extends KeyedCollection {
    removeItems(indices) {
      super.removeItems(indices);
      this.push({ id: 'x' });
    }
  }
  const { collection } = watched(rows('ab'), Tombstones);
  collection.reconcile(rows('axy'));
  expect(order(collection)).toBe('axy');
});

it('takes two instances of a class for different, whatever they say their constructor is', () => {
  const make = () => ({ id: 1, inner: Object.assign(new Map(), { constructor: Object }) });
  const { collection, types } = watched([make()]);
  collection.reconcile([make()]);
  expect(types()).toEqual(['set']);
});

it('throws the refusal that a hook met in an index of another collection', () => {
  const audit = new KeyedCollection(idOf, [{ id: 0, about: 'a' }]);
  const byAbout = new UniqueIndex(audit, ({ about }) => about);
  class Audited extends KeyedCollection {
    setItem(index, item) {
      audit.push({ id: 1, about: item.id });
      super.setItem(index, item);
    }
  }
  const { collection, calls } = watched(rows('a'), Audited);
  new UniqueIndex(collection, idOf);
  expect(errorOf(() => collection.reconcile([{ id: 'a', isNew: true }])).index).toBe(byAbout);
  expect([collection.toArray(), calls]).toEqual([rows('a'), []]);
});

it('takes an object and its reactive proxy for the same', () => {
  const { collection, calls } = watched([{ id: 'a', tags: new Set() }]);
  reactive(collection).reconcile(reactive(collection).map((row) => ({ ...row })));
  expect(calls).toEqual([]);
});
