import {
  GroupIndex,
  KeyedCollection,
  Query,
  readonlyKeyedView,
  storeOf,
  Totals,
} from '@coll/keyed';
import { expect, it } from 'vitest';
import { errorOf, range } from '../../../tooling/conformance/suite/assertions.js';
import { isSame, withDice } from './dice.js';

const ABANDONED = new Error('abandoned');
const INJECTED = new Error('injected');

const emptyLast = (read, sign) => (a, b) =>
  Number(read(a) == null) - Number(read(b) == null) ||
  (read(a) == null ? 0 : sign * (read(a) - read(b)));

/** A source with queries over it and over one another, each beside the same on an array. */
function makeWorld(roll, size) {
  const world = { fuse: -1, nextId: 0 };
  const fused =
    (call) =>
    (...args) => {
      if (world.fuse-- === 0) throw INJECTED;
      return call(...args);
    };
  const fields = () => ({
    level: roll(4),
    price: roll(9) === 0 ? null : roll(12),
    tags: range(roll(3)).map(() => roll(3)),
  });
  const fresh = () => ({ id: world.nextId++, ...fields() });
  const source = new KeyedCollection(({ id }) => id, range(size).map(fresh));
  const [level, price] = [(row) => row.level, (row) => row.price];
  const isOpen = (row) => row.level > 0;
  const isCheap = (row) => row.price < 8;
  const sorted = new Query(readonlyKeyedView(source), {
    where: fused(isOpen),
    orderBy: { by: fused(price), descending: true, compare: fused((a, b) => a - b) },
  });
  const cheap = new Query(sorted, { where: fused(isCheap) });
  const bySorted = (rows) => rows.filter(isOpen).sort(emptyLast(price, -1));
  const views = [
    [sorted, bySorted],
    [cheap, (rows) => bySorted(rows).filter(isCheap)],
    [
      new Query(cheap, { orderBy: fused(level) }),
      (rows) => bySorted(rows).filter(isCheap).sort(emptyLast(level, 1)),
    ],
    [new Query(source, { where: isCheap }), (rows) => rows.filter(isCheap)],
    [
      new Query(source, { orderBy: [level, price] }),
      (rows) => rows.toSorted(emptyLast(price, 1)).sort(emptyLast(level, 1)),
    ],
  ].map(([query, model]) => ({ query, model, store: storeOf(query) }));
  const totals = new Totals(sorted, fused(price), { groupBy: fused(level) });
  const tagged = new GroupIndex(source, ({ tags }) => tags, { multiEntry: true });
  return Object.assign(world, { source, fields, fresh, views, totals, tagged, bySorted });
}

function edit({ source, fields, fresh }, roll, size) {
  const { length } = source;
  const items = range(1 + roll(3)).map(fresh);
  if (length < size / 2) return source.pushAll(items);
  const [a, b] = [roll(length), roll(length)];
  const changed = { ...source.at(a), ...fields() };
  const common = [
    () => source.push(items[0]),
    () => source.insertRange(a, items),
    () => source.splice(a, b % 4, ...items),
    () => source.upsert(changed),
    () => source.upsertAll([changed, items[0]]),
    () => source.setAt(a, items[0]),
    () => source.delete(source.keyAt(a)),
    () => source.removeRange(a, Math.min(4, length - a)),
    () => source.move(a, b),
    () => source.swap(a, b),
    () => source.reverse({ start: a, end: Math.min(a + 4, length) }),
  ];
  const sweeping = [
    () => source.reverse(),
    () => source.sort((x, y) => ((x.id * b) % 7) - ((y.id * b) % 7)),
    () => source.refreshKeys(),
    () => source.replaceAll(source.slice(1).reverse()),
    () =>
      source.reconcile([
        ...items,
        ...source.map((row) => (row.id === changed.id ? changed : { ...row })).slice(1),
      ]),
  ];
  const edits = roll(40) === 0 ? sweeping : common;
  return edits[roll(edits.length)]();
}

function summaryOf(rows) {
  const values = rows.map(({ price }) => price).filter((price) => price != null);
  const sum = values.reduce((a, b) => a + b, 0);
  if (values.length === 0) return { count: 0, sum };
  return {
    count: values.length,
    sum,
    mean: sum / values.length,
    min: Math.min(...values),
    max: Math.max(...values),
  };
}

/** Reads some of the queries, so that each falls behind by another amount. */
function expectAgreement(world, roll) {
  const rows = world.source.toArray();
  for (const { query, model, store } of world.views) {
    if (roll(3) === 0) continue;
    world.fuse = roll(3) === 0 ? roll(20) : -1;
    try {
      query.first();
    } catch (error) {
      expect(error).toBe(INJECTED);
    }
    world.fuse = -1;
    const expected = model(rows);
    const row = rows[roll(rows.length)];
    if (!isSame(query.toArray(), expected)) expect(query.toArray()).toEqual(expected);
    expect([
      isSame(store.getSnapshot(), expected),
      query.indexOfKey(row.id),
      query.indexOf(row),
    ]).toEqual([true, expected.indexOf(row), expected.indexOf(row)]);
  }
  const [open, pick] = [world.bySorted(rows), roll(4)];
  expect([world.totals.get(), world.totals.get(pick)]).toEqual([
    summaryOf(open),
    summaryOf(open.filter(({ level }) => level === pick)),
  ]);
  expect(
    isSame(
      world.tagged.get(pick).toArray(),
      rows.filter(({ tags }) => tags.includes(pick)),
    ),
  ).toBe(true);
}

it.each([
  ['after every edit of a few rows', 12, 1, 150],
  ['after every edit of many rows', 300, 1, 150],
  ['after every few edits', 1200, 12, 500],
  ['after thousands of edits', 200, 2000, 6000],
])('agrees with filtering and sorting an array, read %s', (_, size, every, steps) => {
  withDice(21, 2, (roll) => {
    const world = makeWorld(roll, size);
    for (let step = 1; step <= steps; step++) {
      if (roll(8) > 0) {
        edit(world, roll, size);
      } else {
        const work = () => {
          range(roll(4)).forEach(() => edit(world, roll, size));
          if (every === 1 && roll(2) === 0) expectAgreement(world, roll);
          throw ABANDONED;
        };
        expect(errorOf(() => world.source.batch(work))).toBe(ABANDONED);
      }
      if (step % every === 0) expectAgreement(world, roll);
    }
  });
});
