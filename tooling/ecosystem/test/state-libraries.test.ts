// What the manual says of MobX, Immer, valtio, Vue and the platform, on the real things.
import { KeyedCollection } from '@coll/keyed';
import { ChunkedList, Collection, Float64List, List, Uint8List } from '@coll/list';
import { Deque } from '@coll/ring-queue';
import { computed, reactive } from '@vue/reactivity';
import { freeze, produce } from 'immer';
import map from 'lodash/map.js';
import { autorun, createAtom, observable } from 'mobx';
import { proxy, snapshot } from 'valtio/vanilla';
import { describe, expect, it } from 'vitest';

const MAKERS = [
  ['List', (items) => new List(items)],
  ['ChunkedList', (items) => new ChunkedList(items)],
  ['Float64List', (items) => new Float64List(items)],
  ['Collection', (items) => new Collection(items)],
  ['KeyedCollection', (items) => new KeyedCollection((n) => n, items)],
  ['Deque', (items) => new Deque(items)],
];

it('wakes MobX through an atom', () => {
  const collection = new Collection([1]);
  const atom = createAtom('items');
  collection.subscribeBatch(() => atom.reportChanged());
  const seen = [];
  autorun(() => (atom.reportObserved(), seen.push(collection.join())))();
  const stop = autorun(() => (atom.reportObserved(), seen.push(collection.join())));
  collection.splice(0, 1, 2, 3);
  stop();
  expect(seen).toEqual(['1', '1', '2,3']);
});

describe.each(MAKERS)('a %s', (_, make) => {
  it('is held as it is, and goes on working, in MobX, valtio and Immer', () => {
    const collection = make([1]);
    const held = [
      observable({ collection }).collection,
      snapshot(proxy({ collection })).collection,
      produce({ collection }, (draft) => void draft.collection.push(2)).collection,
    ];
    for (const each of held) expect(each).toBe(collection);
    expect(collection.toArray()).toEqual([1, 2]);
  });

  it('can be replaced by an edited clone in Immer, whose freezing leaves it readable', () => {
    const before = freeze({ collection: make([1]) }, true);
    const after = produce(before, (draft) => {
      draft.collection = draft.collection.clone();
      draft.collection.push(2);
    });
    expect([`${before.collection}`, `${after.collection}`]).toEqual(['1', '1,2']);
  });

  it('is neither carried by structuredClone nor read as an array-like, but its array is', () => {
    const collection = make([1, 2]);
    let copy;
    try {
      copy = structuredClone(collection);
    } catch (error) {
      expect(error.name).toBe('DataCloneError');
    }
    expect(copy?.toArray).toBeUndefined();
    expect(map(collection)).toEqual([undefined, undefined]);
    expect(map(structuredClone(collection.toArray()))).toEqual([1, 2]);
  });

  it('lets Vue see what its clone depends on', () => {
    const collection = reactive(make([1]));
    const text = computed(() => collection.clone().join());
    const before = text.value;
    collection.push(2);
    expect([before, text.value]).toEqual(['1', '1,2']);
  });
});

it('gives web APIs a slice of the view of a list with maxCapacity', () => {
  const bytes = new Uint8List([104, 105], { maxCapacity: 16 });
  expect(bytes.view().slice().buffer.resizable).toBe(false);
  expect(new TextDecoder().decode(bytes.view().slice())).toBe('hi');
});
