import { DuplicateKeyError, KeyedCollection, MissingKeyError } from '@coll/keyed';
import { describe, expect, it } from 'vitest';
import { errorOf, range, undone } from '../../../tooling/conformance/suite/assertions.js';

const rows = (ids) => [...ids].map((id) => ({ id }));
const make = (ids, options) => new KeyedCollection(({ id }) => id, rows(ids), options);
const keysOf = (collection) => [...collection.keys()].join('');

function listen(collection) {
  const heard = [];
  collection.subscribe((change) => heard.push(change));
  return heard;
}

it('refuses a replaceAll with a duplicate whole, and lets a new item take a key that goes', () => {
  const collection = make('abc');
  const heard = listen(collection);
  expect(() => collection.replaceAll(rows('bxx'))).toThrow(DuplicateKeyError);
  expect([keysOf(collection), heard, collection.has('x')]).toEqual(['abc', [], false]);
  collection.replaceAll(rows('ca'));
  expect(keysOf(collection)).toBe('ca');
  collection.splice(0, 2, ...rows('ac'));
  expect(keysOf(collection)).toBe('ac');
});

it('lets the last of equal keys win in upsertAll, which is all or nothing', () => {
  const collection = make('');
  collection.upsertAll([{ id: 'k', n: 1 }, { id: 'm' }, { id: 'k', n: 2 }]);
  expect(() => collection.upsertAll([{ id: 'k', n: 3 }, { id: 'z' }, {}])).toThrow(TypeError);
  expect(collection.toArray()).toEqual([{ id: 'k', n: 2 }, { id: 'm' }]);
});

describe('moveBefore and moveAfter', () => {
  it.each([
    ['moveBefore', 'a', 'c', 'bac'],
    ['moveAfter', 'a', 'c', 'bca'],
    ['moveBefore', 'c', 'a', 'cab'],
    ['moveAfter', 'c', 'a', 'acb'],
    ['moveBefore', 'a', 'b', 'abc'],
    ['moveAfter', 'b', 'a', 'abc'],
    ['moveBefore', 'b', 'b', 'abc'],
    ['moveAfter', 'b', 'b', 'abc'],
  ])('%s(%s, %s) gives %s, with an event only if something moved', (method, key, target, keys) => {
    const collection = make('abc');
    const heard = listen(collection);
    collection[method](key, target);
    expect(keysOf(collection)).toBe(keys);
    expect(heard.map(({ type }) => type)).toEqual(keys === 'abc' ? [] : ['move']);
  });

  it('names the key that is missing', () => {
    const collection = make('abc');
    const errors = [
      () => collection.moveBefore('x', 'a'),
      () => collection.moveAfter('a', 'y'),
    ].map(errorOf);
    expect(errors.map(({ key }) => key)).toEqual(['x', 'y']);
    expect(errors[0]).toBeInstanceOf(MissingKeyError);
    expect(errors[0].message).toBe('Cannot move by key "x": expected one that an item has');
  });
});

describe('undoing', () => {
  it('leaves all as it was after a sort, a clear, a push and a change of key', () => {
    const collection = make('bca', { setKey: (item, id) => (item.id = id) });
    const [before, extra] = [[...collection.entries()], { id: 'x' }];
    undone(collection, () => {
      collection.sort((p, q) => p.id.localeCompare(q.id));
      collection.changeKey('b', 'q');
      collection.clear();
      collection.push(extra);
      collection.changeKey('x', 'y');
    });
    expect([...collection.entries()]).toEqual(before);
    expect([collection.map(({ id }) => id).join(''), extra.id]).toEqual(['bca', 'x']);
    expect([...'abcqxy'].map((key) => collection.indexOfKey(key))).toEqual([2, 0, 1, -1, -1, -1]);
  });

  it('restores stored keys, and their spelling, without reading any again', () => {
    let reads = 0;
    const items = rows('aB');
    const normalize = (key) => (reads++, key.toLowerCase());
    const collection = new KeyedCollection(({ id }) => (reads++, id), items, { normalize });
    undone(collection, () => {
      collection.upsert({ id: 'b' });
      items[0].id = 'z';
      collection.refreshKeys();
      collection.setAt(1, { id: 'c' });
      collection.delete('Z');
      reads = 0;
    });
    expect([reads, keysOf(collection), collection.get('A')]).toEqual([0, 'aB', items[0]]);
    expect([collection.has('z'), collection.has('c')]).toEqual([false, false]);
  });

  it('writes a key back through a setter that calls changeKey', () => {
    let id = 'a';
    const item = {
      get id() {
        return id;
      },
      set id(next) {
        collection.changeKey(id, next);
        id = next;
      },
    };
    const collection = new KeyedCollection((it) => it.id, [item], {
      setKey: (it, key) => (it.id = key),
    });
    undone(collection, () => (collection.changeKey('a', 'b'), (item.id = 'c')));
    expect([keysOf(collection), id]).toEqual(['a', 'a']);
    item.id = 'd';
    expect(keysOf(collection)).toBe('d');
  });

  it('goes on when setKey throws', () => {
    const setKey = (item, id) => (id === 'a' ? expect.fail('refused') : (item.id = id));
    const collection = make('ab', { setKey });
    undone(collection, () => (collection.pop(), collection.changeKey('a', 'z')));
    expect(keysOf(collection)).toBe('ab');
  });

  it('takes back a replacement that came before an inner batch which removed most items', () => {
    const collection = make(range(3000));
    undone(collection, () => {
      collection.upsert({ id: 2999, n: 1 });
      collection.batch(() => collection.removeRange(2, 2990));
    });
    expect(collection.toArray()).toEqual(rows(range(3000)));
  });

  it('brings back most of a large collection, also after an inner batch has ended', () => {
    const collection = make(range(3000));
    undone(collection, () => collection.batch(() => collection.removeRange(2, 2990)));
    expect([...collection.keys()].map((key) => collection.indexOfKey(key))).toEqual(range(3000));
    collection.splice(2, 2996);
    expect([...collection.keys()]).toEqual([0, 1, 2998, 2999]);
    expect(collection.get(2998)).toEqual({ id: 2998 });
  });
});
