import { createRequire } from 'node:module';
import { batchAll, Query, Totals } from '@coll/keyed';
import { expect, it } from 'vitest';

// A program may import this package while one of its libraries requires it.
const other = createRequire(import.meta.url)('../dist/index.cjs');

it.each([
  ['collection', (source) => source],
  ['query', (source) => new other.Query(source)],
])('follows a %s from another copy of the package', (_, wrap) => {
  const source = new other.KeyedCollection((n) => n, [1, 2]);
  const query = new Query(wrap(source), { orderBy: (n) => -n });
  const totals = new Totals(wrap(source), (n) => n);
  expect([query.toArray(), totals.get().sum]).toEqual([[2, 1], 3]);
  source.push(4);
  expect([query.toArray(), totals.get().sum]).toEqual([[4, 2, 1], 7]);
});

it('says why it cannot follow a view from another copy', () => {
  const view = other.readonlyKeyedView(new other.KeyedCollection((n) => n));
  expect(() => new Query(view)).toThrow('Cannot query a view from another copy of @coll/keyed');
});

it('starts a batchAll inside that of another copy, if that covers all of its collections', () => {
  const [a, b, c] = [1, 2, 3].map(() => new other.KeyedCollection((n) => n));
  other.batchAll([a, b], () => {
    batchAll([a, b], () => a.push(1));
    expect(() => batchAll([a, c], () => c.push(1))).toThrow('only some of its collections');
  });
  expect([a.length, c.length]).toEqual([1, 0]);
});
