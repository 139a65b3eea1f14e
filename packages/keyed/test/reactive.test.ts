import { DuplicateKeyError, KeyedCollection } from '@coll/keyed';
import { computed, effect, reactive } from '@vue/reactivity';
import { expect, it } from 'vitest';
import { range } from '../../../tooling/conformance/suite/assertions.js';

const make = (ids) =>
  new KeyedCollection(
    ({ id }) => id,
    ids.map((id) => ({ id })),
  );

it('wakes a computed value in Vue as its key comes, moves and goes', () => {
  for (const key of [1, 70_000, 'a']) {
    const collection = reactive(make([0, 90_000]));
    const index = computed(() => collection.indexOfKey(key));
    const seen = [index.value];
    for (const edit of [
      () => collection.push({ id: key }),
      () => collection.shift(),
      () => collection.swap(0, 1),
      () => collection.changeKey(key, 2),
    ]) {
      edit();
      seen.push(index.value);
    }
    expect(seen).toEqual([-1, 2, 1, 0, -1]);
  }
});

it('keeps object keys unwrapped as it grows, is refreshed and shrinks behind Vue', () => {
  const items = range(1500).map(() => ({}));
  const raw = new KeyedCollection((item) => item);
  const proxy = reactive(raw);
  const expectStored = (count) => {
    expect([raw.length, raw.indexOfKey(items[0])]).toEqual([count, 0]);
    expect(raw.keyAt(0)).toBe(items[0]);
    expect(raw.first()).toBe(items[0]);
  };
  proxy.push(items[0]);
  proxy.pushAll(items.slice(1));
  expectStored(1500);
  proxy.refreshKeys();
  expectStored(1500);
  proxy.removeRange(1, 1499);
  expectStored(1);
});

it('keeps object keys in a clone made behind Vue', () => {
  const id = {};
  const copy = reactive(make([id])).clone();
  expect(copy.keyAt(0)).toBe(id);
  expect(() => copy.push({ id })).toThrow(DuplicateKeyError);
});

it('lets Vue see what a clone depends on', () => {
  const collection = reactive(make(['a']));
  const keys = computed(() => [...collection.clone().keys()].join(''));
  const seen = [keys.value];
  collection.push({ id: 'b' });
  seen.push(keys.value);
  collection.changeKey('a', 'c');
  expect([...seen, keys.value]).toEqual(['a', 'ab', 'cb']);
});

it('sends no event behind Vue when an object key is changed to itself', () => {
  const id = {};
  const collection = reactive(make([id]));
  const changes = [];
  collection.subscribe((change) => changes.push(change));
  collection.changeKey(id, id);
  collection.refreshKeys();
  expect(changes).toEqual([]);
});

it('tells a listener of an edit behind Vue before the edit that an effect makes in answer', () => {
  const collection = reactive(make([]));
  const heard = [];
  collection.subscribe(({ items }) => heard.push(items[0].id));
  effect(() => collection.length === 1 && collection.push({ id: 'answer' }));
  collection.push({ id: 'first' });
  expect(heard).toEqual(['first', 'answer']);
});
