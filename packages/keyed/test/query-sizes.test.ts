// Queries and totals choose their sort and their storage by size. No choice may show in a result.
import { getHeapStatistics } from 'node:v8';
import { KeyedCollection, leftJoin, Query, Totals } from '@coll/keyed';
import { describe, expect, it, vi } from 'vitest';
import { countSurvivors, range } from '../../../tooling/conformance/suite/assertions.js';
import { isSame, withDice } from './dice.js';

const idOf = ({ id }) => id;
const valueOf = ({ value }) => value;
const make = (values) =>
  new KeyedCollection(
    idOf,
    values.map((value, id) => ({ id, value })),
  );

const isEmpty = (value) =>
  value == null || value !== value || (value instanceof Date && isNaN(value));
const kindOf = (value) =>
  ({ boolean: 0, number: 1, bigint: 1, object: 2, string: 3 })[typeof value];
const byDefault = (a, b) => kindOf(a) - kindOf(b) || (a < b ? -1 : a > b ? 1 : 0);

const comparing =
  ({ by, descending, compare = byDefault }) =>
  (x, y) => {
    const [a, b] = [by(x), by(y)];
    if (isEmpty(a) || isEmpty(b)) return isEmpty(a) - isEmpty(b);
    return descending ? -compare(a, b) : compare(a, b);
  };

const { MAX_VALUE, MIN_VALUE, EPSILON } = Number;
const EDGES = [
  0,
  MIN_VALUE,
  2 ** -1022,
  1,
  1 + EPSILON,
  1 + 2 ** -21,
  2 ** 53,
  MAX_VALUE,
  Infinity,
];
const EMPTY = [null, undefined, NaN, new Date(NaN)];
const pick = (roll, values) => values[roll(values.length)];
const signOf = (n) => (n < 0 || Object.is(n, -0) ? -1 : 1);

const KINDS = {
  integers: [(roll) => roll(200) - 100],
  fractions: [(roll) => (roll(2 ** 30) - 2 ** 29) / 7],
  'numbers at the edges': [(roll) => pick(roll, EDGES) * pick(roll, [1, -1])],
  dates: [(roll) => new Date((roll(100) - 50) * 2 ** 36 + roll(3))],
  booleans: [(roll) => roll(2) === 0],
  bigints: [(roll) => 2n ** 64n + BigInt(roll(20))],
  'a few strings': [(roll) => 'é😀aZ\uffff'.slice(roll(3), roll(7))],
  'strings that all differ': [(roll) => String(roll(2 ** 30))],
  'dates and numbers': [(roll) => pick(roll, [new Date(roll(9)), roll(9)])],
  'dates and strings': [(roll) => pick(roll, [new Date(roll(9)), `${roll(9)}`])],
  'all kinds but dates': [(roll) => pick(roll, [roll(5), BigInt(roll(5)), `${roll(5)}`, true])],
  'names that a collator calls equal': [
    (roll) => pick(roll, ['a', 'A', 'á', 'b', 'B', 'c', '']),
    new Intl.Collator('en', { sensitivity: 'base' }).compare,
  ],
  'zeros that compare tells apart': [
    (roll) => pick(roll, [0, -0, 1, -1]),
    (a, b) => signOf(a) - signOf(b),
  ],
  'objects that are shared': [
    (roll) => pick(roll, [EDGES, EMPTY, 'four']),
    (a, b) => a.length - b.length,
  ],
  'dates with compare': [(roll) => new Date(roll(9)), (a, b) => (a % 3) - (b % 3)],
  'infinities that give NaN': [(roll) => pick(roll, [Infinity, -Infinity, 1]), (a, b) => a - b],
};

describe.each(Object.keys(KINDS))('an order by %s', (kind) => {
  const [draw, compare] = KINDS[kind];

  it.each([255, 256, 700])('is that of a stable sort among %i rows', (size) => {
    withDice(size, 1, (roll) => {
      const source = make(range(size).map(() => (roll(9) === 0 ? pick(roll, EMPTY) : draw(roll))));
      source.sort((a, b) => ((a.id * 37) % 101) - ((b.id * 37) % 101));
      const third = { by: ({ id }) => id % 3 };
      for (const descending of [false, true]) {
        const order = { by: valueOf, descending, compare };
        for (const orderBy of [[order], [order, third], [third, order]]) {
          const model = orderBy.reduceRight(
            (rows, each) => rows.sort(comparing(each)),
            source.toArray(),
          );
          expect(new Query(source, { orderBy }).map(idOf)).toEqual(model.map(idOf));
        }
      }
    });
  });
});

describe('a first read', () => {
  it.each([255, 256, 1200])('of %i rows gives a compare only values that tie before it', (size) => {
    const values = [range(11), [...'kjihgfedcba']];
    const rows = range(size).map((id) => ({ id, kind: id % 2, value: values[id % 2][id % 11] }));
    const compare = (a, b) => (typeof a === 'string' ? a.localeCompare(b.trim()) : b - a);
    const orderBy = [({ kind }) => kind, { by: ({ value }) => value, compare }, ({ id }) => -id];
    expect(new Query(new KeyedCollection(({ id }) => id, rows), { orderBy }).toArray()).toEqual(
      rows.toSorted((a, b) => a.kind - b.kind || compare(a.value, b.value) || b.id - a.id),
    );
  });

  it.each([
    [256, 64, true],
    [256, 65, false],
    [255, 2, false],
  ])('of %i rows with %i values compares only the distinct ones: %s', (size, count, isRanked) => {
    const compare = vi.fn((a, b) => a - b);
    const source = make(range(size).map((n) => n % count));
    const sorted = new Query(source, { orderBy: { by: valueOf, compare } }).map(valueOf);
    expect(sorted).toEqual(source.map(valueOf).sort((a, b) => a - b));
    expect(compare.mock.calls.every(([a, b]) => a !== b)).toBe(isRanked);
  });

  it('of many rows is a TypeError if compare changes the source', () => {
    const source = make(range(300).map((n) => n % 3));
    const compare = (a, b) => (source.delete(0), a - b);
    const query = new Query(source, { orderBy: { by: valueOf, compare } });
    expect(() => query.first()).toThrow(/^Cannot change a source/);
    expect(query.first().id).toBe(3);
  });
});

it('agrees with an array as a result grows from a few rows to most, and shrinks again', () => {
  withDice(5, 1, (roll) => {
    const fresh = (id, isShown) => ({ id, isShown, value: roll(50), day: new Date(roll(9)) });
    const source = new KeyedCollection(
      idOf,
      range(1500).map((id) => fresh(id, id % 300 === 0)),
    );
    const byDay = { by: ({ day }) => day };
    const shown = new Query(source, { where: ({ isShown }) => isShown, orderBy: byDay });
    const low = new Query(shown, { where: ({ value }) => value < 25, orderBy: valueOf });
    const totals = new Totals(low, valueOf, { groupBy: ({ id }) => id % 2 });
    for (let step = 0; step < 160; step++) {
      const isGrowing = step % 80 < 30;
      for (let count = roll(step % 10 === 0 ? 300 : 12); count > 0; count--) {
        source.upsert(fresh(roll(1500), isGrowing || roll(40) === 0));
      }
      if (!isGrowing)
        for (const { id } of shown.slice(0, 1 + shown.length / 5)) source.upsert(fresh(id, false));
      const rows = source.filter(({ isShown }) => isShown).sort(comparing(byDay));
      const lows = rows.filter(({ value }) => value < 25).sort((a, b) => a.value - b.value);
      const row = source.at(roll(1500));
      expect([isSame(shown.toArray(), rows), isSame(low.toArray(), lows)]).toEqual([true, true]);
      expect(low.indexOfKey(row.id)).toBe(lows.indexOf(row));
      const odd = lows.filter(({ id }) => id % 2).map(valueOf);
      expect([totals.get().max, totals.get(1)]).toMatchObject([
        lows.at(-1)?.value,
        { count: odd.length, sum: odd.reduce((a, b) => a + b, 0), min: odd[0], max: odd.at(-1) },
      ]);
    }
  });
});

async function bytesInUse() {
  await countSurvivors([]);
  return getHeapStatistics().used_heap_size;
}

describe('the memory of a query, its totals and a join over it', () => {
  const SIZE = 10_000;
  const COPIES = 20;
  const users = make(range(10));

  function follow(source) {
    const query = new Query(source, { where: ({ value }) => value < 10, orderBy: valueOf });
    const totals = new Totals(query, valueOf, { groupBy: ({ id }) => id % 2 });
    const join = leftJoin(query, users, valueOf, idOf);
    return () => [query.length, totals.get().count, totals.get(0).min, join.length];
  }

  const show = (source, ids) => source.upsertAll(ids.map((id) => ({ id, value: id % 10 })));
  const hide = (source, ids) => source.upsertAll(ids.map((id) => ({ id, value: 10 })));

  it.each([
    ['from the start', () => {}],
    [
      'after it has held thousands',
      (source, read) => {
        show(source, range(2000));
        read();
        hide(source, range(1990, 10));
      },
    ],
    [
      'after thousands have passed through it',
      (source, read) => {
        for (let id = 10; id < 2000; id += 50) {
          show(source, range(50, id));
          read();
          hide(source, range(50, id));
        }
      },
    ],
  ])('follows its ten rows %s', async (_, use) => {
    const source = make(range(SIZE));
    const readers = range(COPIES).map(() => follow(source));
    const read = () => readers.map((each) => each());
    read();
    use(source, read);
    expect(read()).toEqual(Array(COPIES).fill([10, 10, 0, 10]));
    const held = await bytesInUse();
    readers.length = 0;
    // One column as long as the source takes 80 kB.
    expect((held - (await bytesInUse())) / COPIES).toBeLessThan(40_000);
    expect(source.length).toBe(SIZE);
  });
});

describe('the memory that is let go with its readers', () => {
  /** The bytes that each of ten readers holds after `use`, which is given a way to read them all. */
  async function bytesOfEach(follow, use) {
    const readers = range(10).map(follow);
    use(() => readers.forEach((read) => read()));
    const held = await bytesInUse();
    readers.length = 0;
    return (held - (await bytesInUse())) / 10;
  }

  it.each([
    ['are the last of their source', 0],
    ['are left of all that it had', 10_000],
  ])('is small for a join whose ten rows %s', async (_, shownAtFirst) => {
    const source = make(range(10_000).map((id) => Number(id < shownAtFirst || id >= 9990)));
    const follow = () => {
      const join = leftJoin(new Query(source, { where: valueOf }), source, valueOf, idOf);
      return () => join.length;
    };
    const bytes = await bytesOfEach(follow, (read) => {
      read();
      for (const id of range(9990)) source.upsert({ id, value: 0 });
      read();
    });
    expect(bytes).toBeLessThan(40_000);
    expect(source.length).toBe(10_000);
  });

  it('does not grow for totals whose rows pass through group after group', async () => {
    const source = make(range(300).fill('0'));
    const follow = () => {
      const totals = new Totals(source, idOf, { groupBy: valueOf, normalize: String });
      return () => totals.get();
    };
    const bytes = await bytesOfEach(follow, (read) => {
      // Each group keeps one row, and so is never dropped.
      for (const group of range(60)) {
        for (const id of range(300 - group, group)) source.upsert({ id, value: `${group}` });
        read();
      }
    });
    expect(bytes).toBeLessThan(250_000);
    expect(source.length).toBe(300);
  });
});
