import {
  DuplicateKeyError,
  GroupIndex,
  KeyedCollection,
  SortedIndex,
  storeOf,
  UniqueIndex,
} from '@coll/keyed';
import { describe, expect, it } from 'vitest';
import { undone } from '../../../tooling/conformance/suite/assertions.js';

describe('a collection with all three indexes', () => {
  function indexed(ids, options) {
    const rows = ids.map((id) => ({ id, code: `c${id}` }));
    const source = new KeyedCollection(({ id }) => id, rows, options);
    const codes = new UniqueIndex(source, ({ code }) => code);
    const sorted = new SortedIndex(source, ({ code }) => code);
    return { source, codes, sorted, all: new GroupIndex(source, () => 'all').get('all') };
  }

  it('tells a listener where an upsert replaced which item', () => {
    const { source } = indexed([1, 2, 3]);
    const [previous, item, heard] = [source.get(3), { id: 3, code: 'new' }, []];
    source.delete(1);
    source.subscribe((change) => heard.push(change));
    source.upsert(item);
    expect(heard).toEqual([{ type: 'set', index: 1, item, previous }]);
  });

  it('forgets the items of an undone pushAll in every index', () => {
    const { source, codes, sorted, all } = indexed([1]);
    const added = [2, 3].map((id) => ({ id, code: `c${id}` }));
    undone(source, () => source.pushAll(added));
    expect([codes.has('c2'), sorted.length, all.length]).toEqual([false, 1, 1]);
    source.pushAll(added);
    expect([codes.get('c2'), sorted.length, all.length]).toEqual([added[0], 3, 3]);
  });

  it('takes a key that setKey writes, and gives it back when that is undone', () => {
    const { source, codes } = indexed([1], { setKey: (row, id) => (row.id = id) });
    source.changeKey(1, 2);
    undone(source, () => source.changeKey(2, 3));
    expect([source.keyAt(0), codes.get('c1').id]).toEqual([2, 2]);
  });

  it('refuses a refreshKeys that gives an item the key of the first', () => {
    const { source } = indexed([1, 2]);
    source.get(2).id = 1;
    expect(() => source.refreshKeys()).toThrow(DuplicateKeyError);
    expect([...source.keys()]).toEqual([1, 2]);
  });

  it('goes on serving one store of a group once another has left, and then none', () => {
    const { source, all } = indexed([1]);
    const heard = [];
    const [stopA, stopB] = ['a', 'b'].map((name) =>
      storeOf(all).subscribe(({ length }) => heard.push(name + length)),
    );
    stopA();
    source.push({ id: 2 });
    stopB();
    source.push({ id: 3 });
    expect(heard).toEqual(['a1', 'b1', 'b2']);
  });
});

it('takes `undefined` from `normalize` for a key like any other', () => {
  const rows = new KeyedCollection((row) => row.id, [{ id: 1, tag: 'a' }]);
  const byTag = new UniqueIndex(rows, (row) => row.tag, { normalize: (tag) => tag[0] });
  rows.push({ id: 2, tag: '' });
  rows.push({ id: 3, tag: 'b' });
  rows.upsert({ id: 2, tag: '', isEdited: true });
  expect(byTag.get('')).toBe(rows.get(2));
  expect(() => rows.push({ id: 4, tag: '' })).toThrow('in a UniqueIndex');
  rows.upsert({ id: 2, tag: 'c' });
  expect(byTag.has('')).toBe(false);
});
