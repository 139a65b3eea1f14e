import { GroupIndex, KeyedCollection, Query, SortedIndex, Totals } from '@coll/keyed';
import { batchAll, Collection, List, select } from '@coll/list';
import { describe, expect, it, vi } from 'vitest';
import { countSurvivors, errorOf, undone } from '../suite/assertions.js';

function watch(store) {
  const seen = [];
  store.subscribe((value) => seen.push(value));
  return seen;
}

function setUp() {
  const [a, b] = [new Collection([1]), new KeyedCollection((n) => n, [2])];
  const read = vi.fn((...both) => both.join(' | '));
  return { a, b, read, store: select([a, b], read) };
}

it('passes the sources to read in order, and follows them all', () => {
  const { a, b, read, store } = setUp();
  const seen = watch(store);
  a.push(3);
  b.push(4);
  expect(seen).toEqual(['1 | 2', '1,3 | 2', '1,3 | 2,4']);
  expect(read.mock.calls[0].map((source) => [a, b].indexOf(source))).toEqual([0, 1]);
});

it('reads once and runs a subscriber once after a batchAll, and not at all after one that is undone', () => {
  const { a, b, read, store } = setUp();
  const [run, invalidate] = [vi.fn(), vi.fn()];
  store.subscribe(run, invalidate);
  batchAll([a, b], () => b.push(a.pop()));
  errorOf(() => batchAll([a, b], () => (a.push(b.pop()), expect.fail())));
  expect([read, run, invalidate].map(({ mock }) => mock.calls.length)).toEqual([2, 2, 1]);
});

it('has a current snapshot with no subscriber, inside a batch, and after one is undone', () => {
  const { a, b } = setUp();
  const { getSnapshot } = select([a, b], (left, right) => [...left, ...right]);
  b.push(3);
  const before = getSnapshot();
  undone(a, () => expect((a.clear(), getSnapshot())).toEqual([2, 3]));
  expect([before, getSnapshot() === before]).toEqual([[1, 2, 3], true]);
  undone(a, () => (a.clear(), b.pop(), getSnapshot()));
  expect(getSnapshot()).toEqual([1, 2]);
});

it('has its old value again after an undone batch, even one that never equals another', () => {
  const { a, b } = setUp();
  const store = select([a, b], (...both) => both.map((each) => each.toArray()));
  const seen = watch(store);
  undone(a, () => (a.push(3), store.getSnapshot()));
  expect(store.getSnapshot()).toBe(seen[0]);
  expect(seen).toHaveLength(1);
});

it('runs a new subscriber at once, and after that waits until no source has a batch open', () => {
  const { a, b, store } = setUp();
  let seen;
  a.batch(() => {
    a.push(3);
    seen = watch(store);
    b.push(4);
    b.batch(() => b.push(5));
    expect(seen).toEqual(['1,3 | 2']);
  });
  expect(seen).toEqual(['1,3 | 2', '1,3 | 2,4,5']);
});

describe.each([
  ['a collection', (source) => source],
  ['a query', (source) => new Query(source, { where: (n) => n < 5 })],
  ['a sorted index', (source) => new SortedIndex(source, (n) => (n < 5 ? n : null))],
  ['a group', (source) => new GroupIndex(source, (n) => n < 5).get(true)],
])('beside %s whose batch changes nothing in it', (_, partOf) => {
  it.each([
    ['ends', (source, work) => source.batch(work)],
    ['is undone', undone],
  ])('tells of an edit of the other source once that batch %s', (_, around) => {
    const { a, b } = setUp();
    const seen = watch(select([partOf(b), a], (part, list) => `${part} | ${list}`));
    around(b, () => (a.push(3), expect(seen).toHaveLength(1)));
    expect(seen).toEqual(['2 | 1', '2 | 1,3']);
  });
});

it('takes totals, one source twice, a single source and none', () => {
  const { a, b } = setUp();
  const stores = [
    select([new Totals(b, Number), a], (totals, list) => totals.get().sum + list.length),
    select([b, b], (left, right) => left.length + right.length),
    select([b], (only) => only.last()),
    select([], () => 'none'),
  ];
  const seen = stores.map(watch);
  b.push(5);
  expect(seen).toEqual([[3, 8], [2, 4], [2, 5], ['none']]);
});

it('keeps an equal value in silence, by the default or by equals', () => {
  const { a, b } = setUp();
  const firsts = (...both) => both.map((each) => each.first());
  const seen = [undefined, { equals: () => false }].map((options) =>
    watch(select([a, b], firsts, options)),
  );
  b.push(3);
  expect(seen.map(({ length }) => length)).toEqual([1, 2]);
});

it('is not affected by a later change to the array', () => {
  const { a, b } = setUp();
  const sources = [a, b];
  const store = select(sources, (...both) => both.join(' | '));
  sources.reverse().pop();
  expect(store.getSnapshot()).toBe('1 | 2');
});

it('lets a subscriber edit one source when it hears of the other, and is never inside itself', () => {
  const { a, b, store } = setUp();
  const log = [];
  store.subscribe((text) => {
    if (a.length > b.length) b.push(9);
    log.push(text);
  });
  a.push(3);
  expect(log).toEqual(['1 | 2', '1,3 | 2', '1,3 | 2,9']);
});

it('stops a subscriber that would edit the other source for ever', () => {
  const [a, b] = [new Collection(), new Collection([0])];
  select([a, b], () => a.length + b.first()).subscribe((sum) => sum > 0 && b.set(0, sum));
  expect(() => a.push(0)).toThrow(
    new RangeError(
      'Cannot run a subscriber more than 100000 times in a row: expected it to stop editing its source',
    ),
  );
  expect(b.first()).toBe(100_000);
});

it('reads no more once it is unsubscribed, even while it waits for a batch', () => {
  const { a, b, read, store } = setUp();
  const stop = store.subscribe(() => {});
  a.batch(() => (b.push(3), stop()));
  a.push(4);
  b.push(5);
  expect(read).toHaveBeenCalledTimes(1);
});

it('refuses a source that reports no changes, and a selector that edits any source', () => {
  const { a, b } = setUp();
  for (const bad of [new List(), [a], null]) {
    expect(() => select([a, bad], Number)).toThrow('expected a source that reports its changes');
  }
  expect(select([a, b], () => b.pop()).getSnapshot).toThrow(
    'Cannot change a collection from its selector: expected only reads',
  );
});

it('leaves nothing on a source once it is unsubscribed, even while it waits for a batch', async () => {
  const { a, b } = setUp();
  const references = (() => {
    const run = vi.fn().bind(null);
    const read = () => b.length;
    const stop = select([a, b], read).subscribe(run);
    a.batch(() => (b.push(3), stop()));
    return [new WeakRef(run), new WeakRef(read)];
  })();
  expect([await countSurvivors(references), a.length, b.length]).toEqual([0, 1, 2]);
});

it('runs a subscriber with its last value when its selector throws, and goes on afterwards', () => {
  const { a, b } = setUp();
  const store = select([a, b], (list, keyed) => list.length + keyed.get(2).valueOf());
  const seen = watch(store);
  expect(() => b.delete(2)).toThrow(TypeError);
  expect(store.getSnapshot).toThrow(TypeError);
  batchAll([a, b], () => (a.push(0), b.push(2)));
  expect(seen).toEqual([3, 3, 4]);
});
