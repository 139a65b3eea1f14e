import { runInNewContext } from 'node:vm';
import { KeyedCollection } from '@coll/keyed';
import { Collection, List, select } from '@coll/list';
import { describe, expect, it, vi } from 'vitest';
import { undone } from '../suite/assertions.js';

function watch(store) {
  const seen = [];
  store.subscribe((value) => seen.push(value));
  return seen;
}

describe.each([
  ['Collection', (items) => new Collection(items)],
  ['KeyedCollection', (items) => new KeyedCollection((item) => item, items)],
])('a selection from a %s', (_, make) => {
  it('reads nothing until it is asked, and then once for each change', () => {
    const source = make([1]);
    const read = vi.fn((items) => items.length);
    const { getSnapshot } = select(source, read);
    source.push(2);
    expect(read).not.toHaveBeenCalled();
    expect([getSnapshot(), getSnapshot()]).toEqual([2, 2]);
    source.batch(() => {});
    undone(source, () => source.clear());
    undone(source, () => undone(source, () => source.clear()));
    expect([getSnapshot(), read.mock.calls]).toEqual([2, [[source]]]);
    source.pop();
    expect([getSnapshot(), read.mock.calls.length]).toEqual([1, 2]);
  });

  it('keeps its value, and neither invalidates nor runs, while the new one equals it', () => {
    const source = make([1, 2]);
    const store = select(source, (items) => items.slice(0, 2));
    const [run, invalidate] = [vi.fn(), vi.fn()];
    store.subscribe(run, invalidate);
    const page = store.getSnapshot();
    source.push(3);
    expect(store.getSnapshot()).toBe(page);
    source.shift();
    expect([run.mock.calls, invalidate.mock.calls]).toEqual([[[[1, 2]], [[2, 3]]], [[]]]);
  });

  it('stays silent after a batch that ends on an equal value, though it was read on the way', () => {
    const source = make([1]);
    const store = select(source, (items) => items.toArray());
    const seen = watch(store);
    source.batch(() => {
      source.push(2);
      expect(store.getSnapshot()).toEqual([1, 2]);
      source.pop();
    });
    expect(seen).toEqual([[1]]);
    expect(store.getSnapshot()).toBe(seen[0]);
  });

  it('has its old value again after an undone batch, even one that never equals another', () => {
    const source = make([1]);
    const store = select(source, (items) => [items.toArray()]);
    const seen = watch(store);
    undone(source, () => (source.push(2), store.getSnapshot()));
    expect(store.getSnapshot()).toBe(seen[0]);
    source.push(3);
    expect(seen).toEqual([[[1]], [[1, 3]]]);
  });

  it('asks its own equals, with the former value first', () => {
    const source = make([1]);
    const grewByTwo = { equals: (former, next) => next - former < 2 };
    const lengths = watch(select(source, (items) => items.length, grewByTwo));
    const sources = watch(select(source, (items) => items, { equals: () => false }));
    for (const n of [2, 3, 4]) source.push(n);
    expect([lengths, sources.length]).toEqual([[1, 3], 4]);
  });

  it('asks its equals once for each change', () => {
    const source = make([1]);
    const equals = vi.fn(Object.is);
    watch(select(source, (items) => items.length, { equals }));
    source.push(2);
    expect(equals.mock.calls).toEqual([[1, 2]]);
  });

  it('passes on what read throws, serves the others, and tries again at the next read', () => {
    const source = make([1]);
    let isBroken = false;
    const store = select(source, (items) => (isBroken ? expect.fail('broken') : items.length));
    const [seen, others] = [watch(store), watch(select(source, (items) => items.last()))];
    isBroken = true;
    expect(() => source.push(7)).toThrow('broken');
    expect(store.getSnapshot).toThrow('broken');
    expect(() => watch(store)).toThrow('broken');
    isBroken = false;
    expect(store.getSnapshot()).toBe(2);
    source.push(8);
    expect([seen, others]).toEqual([
      [1, 1, 3],
      [1, 7, 8],
    ]);
  });

  it('refuses a read that changes the source', () => {
    expect(select(make([2, 1]), (items) => items.sort().first()).getSnapshot).toThrow(
      new TypeError('Cannot change a collection from its selector: expected only reads'),
    );
  });
});

it('sees a change inside an item after refreshKeys, though no key differs', () => {
  const item = { id: 1, name: 'Ada' };
  const source = new KeyedCollection(({ id }) => id, [item]);
  const names = watch(select(source, (users) => users.get(1).name));
  const items = watch(select(source, (users) => users.get(1)));
  item.name = 'Grace';
  undone(source, () => source.refreshKeys());
  expect(names).toEqual(['Ada']);
  source.refreshKeys();
  expect([names, items.length]).toEqual([['Ada', 'Grace'], 1]);
});

describe('by default', () => {
  const symbol = Symbol();
  const shared = {};
  class Point {
    x = 1;
  }
  function notices(a, b) {
    const source = new Collection([a]);
    const seen = watch(select(source, (items) => items.first()));
    source.set(0, b);
    return seen.length - 1;
  }

  it.each([
    [NaN, NaN],
    [undefined, undefined],
    [
      [NaN, shared],
      [NaN, shared],
    ],
    [
      { a: NaN, b: shared },
      { b: shared, a: NaN },
    ],
    [Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
    [runInNewContext('({ a: 1 })'), { a: 1 }],
  ])('%o equals %o', (a, b) => {
    expect([notices(a, b), notices(b, a)]).toEqual([0, 0]);
  });

  it.each([
    [0, -0],
    [null, {}],
    [undefined, {}],
    [[0], [-0]],
    [[1], [1, undefined]],
    [[{}], [{}]],
    [[], { length: 0 }],
    [
      { a: 1, b: 2 },
      { a: 1, b: 3 },
    ],
    [{ a: undefined }, { b: undefined }],
    [{ a: 1 }, { a: 1, b: 2 }],
    [{ [symbol]: 1 }, { [symbol]: 2 }],
    [new Date(0), new Date(0)],
    [new Point(), { x: 1 }],
  ])('%o differs from %o', (a, b) => {
    expect([notices(a, b), notices(b, a)]).toEqual([1, 1]);
  });
});

it.each([
  [[new List(), String], 'Cannot select from [object]: expected a source that reports its changes'],
  [[null, String], 'Cannot select from null: expected a source that reports its changes'],
  [[new Collection()], 'Cannot use undefined as a selector: expected a function'],
  [
    [new Collection(), String, { equals: 1 }],
    'Cannot use 1 as option "equals": expected a function',
  ],
  [[new Collection(), String, { equal: Object.is }], 'Cannot use option "equal": expected equals'],
])('select refuses bad arguments: %#', (args, message) => {
  expect(() => select(...args)).toThrow(new TypeError(message));
});
