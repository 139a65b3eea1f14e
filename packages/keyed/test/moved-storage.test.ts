// The columns may grow, or be compacted, while no item comes, goes or moves. A loop must follow them.
import { DuplicateKeyError, KeyedCollection, Query, Totals } from '@coll/keyed';
import { describe, expect, it } from 'vitest';
import { CHANGED, range, undone } from '../../../tooling/conformance/suite/assertions.js';

const rows = (count) => range(count).map((id) => ({ id, value: 0 }));
const make = (count) => new KeyedCollection(({ id }) => id, rows(count));

describe.each([
  ['an insert', (source) => source.insert(0, { id: 1 })],
  ['a pushAll', (source) => source.pushAll(rows(100).reverse())],
])('after %s that was refused', (_, refused) => {
  function meddle(source, index) {
    if (index > 0) return;
    expect(() => refused(source)).toThrow(DuplicateKeyError);
    source.upsert({ id: 2, value: 9 });
  }

  it.each([
    ['map', (source, visit) => source.map(visit)],
    ['entries', (source, visit) => Array.from(source.entries(), ([, row], i) => visit(row, i))],
    ['a query', (source, visit) => new Query(source).map(visit)],
  ])('%s still sees a replacement', (_, loop) => {
    const source = make(4);
    expect(loop(source, ({ value }, i) => (meddle(source, i), value))).toEqual([0, 0, 9, 0]);
  });

  it('removeWhere asks about the item that is there', () => {
    const source = make(4);
    source.removeWhere(({ value }, i) => (meddle(source, i), value === 0));
    expect(source.toArray()).toEqual([{ id: 2, value: 9 }]);
  });
});

it('goes on with the right keys after a batch that removed most items', () => {
  const source = make(2000);
  const entries = source.batch(() => {
    source.removeWhere(({ id }) => id < 1996);
    const iterator = source.reverse().entries();
    iterator.next();
    return iterator;
  });
  expect([...entries]).toEqual([1998, 1997, 1996].map((id) => [id, { id, value: 0 }]));
});

it('ends a loop that began in an undone batch, after a clear', () => {
  const source = make(4);
  let keys;
  undone(source, () => {
    source.replaceAll([{ id: 7 }]);
    keys = source.keys();
  });
  expect(() => keys.next()).toThrow(CHANGED);
});

it('goes on over the groups of totals while most items leave and no group does', () => {
  const source = make(2000);
  const totals = new Totals(source, ({ id }) => id, { groupBy: ({ id }) => id % 2 });
  const sums = [];
  for (const group of totals.keys()) {
    source.removeWhere(({ id }) => id > 3);
    sums[group] = totals.get(group).sum;
  }
  expect(sums).toEqual([2, 4]);
});

it('gives the new keys after refreshKeys in the middle of a loop', () => {
  const source = make(3);
  const keys = source.keys();
  keys.next();
  source.get(2).id = 7;
  source.refreshKeys();
  expect([...keys]).toEqual([1, 7]);
});

it('changes the right key when setKey runs a batch, and a refused insert has left much room', () => {
  const setKey = (row, id) => source.batch(() => (row.id = id));
  const source = new KeyedCollection(({ id }) => id, rows(3), { setKey });
  source.delete(0);
  expect(() => source.pushAll(rows(5000).reverse())).toThrow(DuplicateKeyError);
  source.changeKey(1, 7);
  expect([...source.entries()]).toEqual([7, 2].map((id) => [id, { id, value: 0 }]));
});
