import { KeyedCollection, storeOf } from '@coll/keyed';
import { Collection } from '@coll/list';
import { computed, effect, reactive, readonly } from '@vue/reactivity';
import cloneDeep from 'lodash/cloneDeep.js';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { errorOf, expectItems, range } from '../../../tooling/conformance/suite/assertions.js';

// Taken before Vue has seen the class, which then puts guards on its methods.
const { push, upsert, delete: remove } = KeyedCollection.prototype;
const failure = new Error('failure');
const keyed = (items) => new KeyedCollection((item) => item, items);

function fail() {
  throw failure;
}

function listen(collection) {
  const heard = [];
  collection.subscribe((change) => heard.push(change));
  return heard;
}

function undo(collection, work) {
  expect(errorOf(() => collection.batch(() => fail(work())))).toBe(failure);
}

afterEach(() => vi.restoreAllMocks());

describe.each([
  ['Collection', (items) => new Collection(items)],
  ['KeyedCollection', keyed],
])('%s', (_, make) => {
  it.each([
    ['a listener', (source, copy) => [source.subscribe(copy), source.push(3)]],
    ['a batch', (source, copy) => [listen(source), source.batch(() => copy(source.push(3)))]],
    ['a batch that is undone', (source, copy) => undo(source, () => copy(source.push(3)))],
  ])('gives a working deep copy from within %s', (_, during) => {
    const source = make([1, 2]);
    let copy;
    during(source, () => (copy = cloneDeep(source)));
    const heard = listen(copy);
    const store = storeOf(copy);
    copy.push(4);
    const snapshot = store.getSnapshot();
    undo(copy, () => [copy.pop(), store.getSnapshot()]);
    expectItems(copy, [1, 2, 3, 4]);
    expect(store.getSnapshot()).toBe(snapshot);
    expect(heard).toEqual([{ type: 'insert', index: 3, items: [4] }]);
  });

  it('obeys a hook that was put on the prototype of its own class', () => {
    const collection = make([1]);
    const prototype = Object.getPrototypeOf(collection);
    const edits = {
      insertItems: () => collection.push(2),
      setItem: () => (collection.upsert ? collection.upsert(1) : collection.set(0, 1)),
      removeItems: () => (collection.delete ? collection.delete(1) : collection.pop()),
    };
    for (const [hook, edit] of Object.entries(edits)) {
      prototype[hook] = fail;
      try {
        expect(errorOf(edit)).toBe(failure);
      } finally {
        Reflect.deleteProperty(prototype, hook);
      }
    }
    expectItems(collection, [1]);
  });

  it('undoes a batch in silence, with its own error, though an effect throws meanwhile', () => {
    const collection = reactive(make([1]));
    const heard = listen(collection);
    const store = storeOf(collection);
    let armed = false;
    collection.rolledBack = vi.fn();
    effect(() => {
      collection.forEach(() => {});
      if (armed && collection.length === 1) throw new Error('effect');
    });
    undo(collection, () => [collection.push(2), store.getSnapshot(), (armed = true)]);
    expect(heard).toEqual([]);
    expect(store.getSnapshot()).toEqual([1]);
    expect(collection.rolledBack.mock.calls).toEqual([
      [[{ type: 'insert', index: 1, items: [2] }]],
    ]);
  });

  it("takes no edit through Vue's readonly, and sends no event", () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const source = make([1, 2, 3]);
    const guarded = readonly(source);
    const edit = () => [
      guarded.push(4),
      guarded.upsert?.(5),
      guarded.delete?.(1),
      guarded.move(0, 1),
      guarded.pop(),
    ];
    edit();
    const heard = listen(source);
    edit();
    expect(() => guarded.replaceAll([6])).toThrow(/^Cannot run a batch through a read-only proxy/);
    expectItems(source, [1, 2, 3]);
    expect(heard).toEqual([]);
  });
});

it('leaves no computed value or store stale when an effect throws', () => {
  const collection = reactive(keyed([1]));
  const length = computed(() => collection.length);
  const store = storeOf(collection);
  expect([length.value, store.getSnapshot()]).toEqual([1, [1]]);
  effect(() => collection.forEach((item) => item === 2 && fail()));
  expect(errorOf(() => collection.push(2))).toBe(failure);
  expect([length.value, store.getSnapshot()]).toEqual([2, [1, 2]]);
});

it('changes the right key when setKey runs a batch that does nothing', () => {
  const rows = (ids) => ids.map((id) => ({ id }));
  const collection = new KeyedCollection(({ id }) => id, rows(['a', 'b']), {
    setKey: (item, id) => collection.batch(() => void (item.id = id)),
  });
  collection.move(0, 1);
  undo(collection, () => collection.pushAll(rows(range(2000))));
  collection.changeKey('a', 'c');
  expect([...collection.entries()]).toEqual([
    ['b', { id: 'b' }],
    ['c', { id: 'c' }],
  ]);
});

it('gives a working deep copy from within setKey, as it writes a key and takes it back', () => {
  const copies = [];
  let isCopying = true;
  const source = new KeyedCollection(({ id }) => id, [{ id: 'a' }], {
    setKey: (item, id) => {
      item.id = id;
      if (isCopying) copies.push(cloneDeep(source));
    },
  });
  undo(source, () => source.changeKey('a', 'b'));
  isCopying = false;
  for (const copy of copies) copy.changeKey('a', 'c');
  expect(copies.map((copy) => copy.get('c'))).toEqual([{ id: 'c' }, { id: 'c' }]);
});

it.each([
  ['Collection', Collection, [[1]]],
  ['KeyedCollection', KeyedCollection, [(item) => item, [1]]],
])('takes no edit through readonly from a %s’s method that calls a hook', (_, Base, args) => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  class Resettable extends Base {
    reset() {
      this.clearItems();
    }
  }
  const collection = new Resettable(...args);
  readonly(collection).reset();
  expectItems(collection, [1]);
});

it('takes no edit through readonly from a keyed method that was taken off its class early', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const collection = keyed([1]);
  const heard = listen(collection);
  push.call(readonly(collection), 2);
  upsert.call(readonly(collection), 1);
  remove.call(readonly(collection), 1);
  expectItems(collection, [1]);
  expect([heard, warn.mock.calls.length > 0]).toEqual([[], true]);
});
