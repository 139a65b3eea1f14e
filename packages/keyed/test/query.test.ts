import {
  KeyedCollection,
  Query,
  readonlyKeyedView,
  select,
  SortedIndex,
  storeOf,
} from '@coll/keyed';
import { describe, expect, it, vi } from 'vitest';
import {
  CHANGED,
  countSurvivors,
  errorOf,
  expectItems,
  range,
  slotsOf,
  undone,
} from '../../../tooling/conformance/suite/assertions.js';

const idOf = ({ id }) => id;
const valueOf = ({ value }) => value;
const make = (values) =>
  new KeyedCollection(
    idOf,
    values.map((value, id) => ({ id, value })),
  );
const sortedValues = (values, order) =>
  new Query(make(values), { orderBy: { by: valueOf, ...order } }).map(valueOf);

/** Enough rows that a change of one or two is followed item by item. */
const SIZES = [5, 500];

it('gives the top three after each delete, with one notice each', () => {
  const source = new KeyedCollection((n) => n, [1, 2, 3, 4, 5]);
  const query = new Query(source, { orderBy: { by: (n) => n, descending: true } });
  const heard = [];
  select(query, (rows) => rows.slice(0, 3)).subscribe((top) => heard.push(top));
  for (const n of [4, 5, 3]) source.delete(n);
  expect(heard).toEqual([
    [5, 4, 3],
    [5, 3, 2],
    [3, 2, 1],
    [2, 1],
  ]);
});

describe('the order', () => {
  it.each(SIZES)('of equals is the source’s, whatever their history, among %i', (size) => {
    const source = make([1, 1, ...range(size, 5)]);
    const query = new Query(source, { orderBy: valueOf });
    const firstTwo = () => query.slice(0, 2).map(idOf);
    source.upsert({ id: 0, value: 2 });
    expect(firstTwo()).toEqual([1, 0]);
    source.upsert({ id: 0, value: 1 });
    expect(firstTwo()).toEqual([0, 1]);
    source.swap(0, 1);
    expect(firstTwo()).toEqual([1, 0]);
  });

  it('is booleans, numbers and bigints, dates, then strings, and empty values last both ways', () => {
    const ascending = [
      false,
      true,
      -Infinity,
      -1n,
      0,
      2n,
      2.5,
      new Date(-1),
      new Date(1),
      '',
      '1',
      'a',
    ];
    const empty = [null, NaN, undefined, new Date(NaN)];
    const mixed = [
      ...empty.slice(0, 2),
      ...ascending.slice(5).reverse(),
      ...ascending.slice(0, 5),
      ...empty.slice(2),
    ];
    expect(sortedValues(mixed)).toStrictEqual([...ascending, ...empty]);
    expect(sortedValues(mixed, { descending: true })).toStrictEqual([
      ...ascending.reverse(),
      ...empty,
    ]);
  });

  it.each([[[1n, 1, 1n]], [[0, -0, 0]], [[true, true]]])(
    'keeps %o as they are, both ways',
    (values) => {
      expect([sortedValues(values), sortedValues(values, { descending: true })]).toStrictEqual([
        values,
        values,
      ]);
    },
  );

  it('gives compare any value but an empty one', () => {
    const compare = vi.fn((a, b) => a[0] - b[0]);
    expect(sortedValues([null, [2], NaN, [1], new Date(NaN)], { compare }).slice(0, 2)).toEqual([
      [1],
      [2],
    ]);
    expect(compare.mock.calls.flat().every(Array.isArray)).toBe(true);
  });

  it('points to compare for any other value, and refuses one that gives booleans', () => {
    expect(() => sortedValues([{}])).toThrow(
      /^Cannot order by \[object\]: expected .* the compare option$/,
    );
    expect(() => sortedValues([3, 1, 2], { compare: (a, b) => a > b })).toThrow('return a number');
  });

  it('is numbers and then dates among many rows, none of which is empty', () => {
    const [numbers, dates] = [range(200), range(200).map((n) => new Date(n))];
    expect(sortedValues([...dates, ...numbers])).toEqual([...numbers, ...dates]);
  });

  it('gives compare each date as it was when it was read', () => {
    const source = make(range(100).map((n) => new Date(n * 10)));
    const query = new Query(source, { orderBy: { by: valueOf, compare: (a, b) => a - b } });
    query.forEach(({ value }) => value.setTime(0));
    source.push({ id: 'new', value: new Date(15) });
    expect(query.indexOfKey('new')).toBe(2);
  });

  it('is not upset by a date that is changed in place', () => {
    const source = make(range(100).map((n) => new Date(n * 10)));
    const query = new Query(source, { orderBy: valueOf });
    query.forEach(({ value }) => value.setTime(0));
    source.push({ id: 'new', value: new Date(15) });
    expect(query.indexOfKey('new')).toBe(2);
  });
});

it('finds positions and keys', () => {
  const query = new Query(make([30, 0, 20]), { where: valueOf, orderBy: valueOf });
  expect([0, 1, 2, 3, null].map((key) => query.indexOfKey(key))).toEqual([1, -1, 0, -1, -1]);
  expect([0, -1, 2].map((index) => query.keyAt(index))).toEqual([2, 0, undefined]);
});

it('refuses bad arguments', () => {
  const source = make([]);
  for (const bad of [undefined, [], new SortedIndex(source, idOf)]) {
    expect(() => new Query(bad)).toThrow(
      /^Cannot query .*: expected a KeyedCollection, its view or a Query$/,
    );
  }
  const orders = [
    'id',
    null,
    [7],
    [[idOf]],
    {},
    { by: idOf, descending: 1 },
    { by: idOf, compare: 1 },
    { by: idOf, desc: true },
  ];
  for (const options of [
    null,
    { where: 1 },
    { filter: idOf },
    ...orders.map((orderBy) => ({ orderBy })),
  ]) {
    expect(errorOf(() => new Query(source, options))).toSatisfy(
      (error) => error instanceof TypeError && /^Cannot .*: expected/.test(error.message),
    );
  }
});

describe('its functions', () => {
  it.each(SIZES)(
    'are called once, at the next read, for a hundred upserts of one row of %i',
    (size) => {
      const source = make(range(size));
      const [where, inner] = [vi.fn(() => true), vi.fn(() => true)];
      const query = new Query(new Query(readonlyKeyedView(source), { where: inner }), { where });
      expect(where).not.toHaveBeenCalled();
      query.first();
      for (const value of range(100)) source.upsert({ id: 1, value });
      expect(where).toHaveBeenCalledTimes(size);
      expect(query.at(1).value).toBe(99);
      query.toArray();
      expect([where, inner].map(({ mock }) => mock.calls.length)).toEqual([size + 1, size + 1]);
      expect(where.mock.calls.at(-1)).toEqual([{ id: 1, value: 99 }]);
    },
  );

  it.each([
    [
      'reconcile',
      (source) => source.reconcile([199, ...range(199).slice(1), 0].map(source.get, source)),
    ],
    [
      'sort',
      (source) => source.sort((a, b) => (a.id % 199 || 199 - a.id) - (b.id % 199 || 199 - b.id)),
    ],
  ])('are called only for the rows that a %s has moved', (_, tradeEnds) => {
    const source = make(range(200));
    const where = vi.fn(() => true);
    const query = new Query(source, { where });
    query.first();
    where.mockClear();
    tradeEnds(source);
    expect(query.map(idOf)).toEqual([199, ...range(199).slice(1), 0]);
    expect(where).toHaveBeenCalledTimes(2);
  });

  it('compare about log n times for one change', () => {
    const source = make(range(4096));
    const compare = vi.fn((a, b) => a - b);
    const query = new Query(source, { orderBy: { by: valueOf, compare } });
    query.first();
    compare.mockClear();
    source.upsert({ id: 5, value: 2000.5 });
    expect(query.indexOfKey(5)).toBe(2000);
    expect(compare.mock.calls.length).toBeLessThan(20);
  });

  it.each(['upsert', 'refreshKeys'])('see an item that was changed in place after %s', (method) => {
    const source = make([1, 2]);
    const query = new Query(source, { orderBy: valueOf });
    query.first().value = 3;
    expect(query.map(idOf)).toEqual([0, 1]);
    source[method](source.get(0));
    expect(query.map(idOf)).toEqual([1, 0]);
  });

  it('fail only the read if they throw, and are tried again', () => {
    const source = make([1]);
    const query = new Query(source, { where: ({ value }) => value.toFixed() });
    query.first();
    source.push({ id: 1, value: null });
    for (const read of [() => query.length, () => query.toArray()]) expect(read).toThrow('toFixed');
    source.upsert({ id: 1, value: 2 });
    expect(query.map(valueOf)).toEqual([1, 2]);
  });

  it.each(['where', 'by', 'compare'])(
    'make the read a TypeError if %s changes the source',
    (name) => {
      const source = make([3, 1, 2]);
      const functions = { where: () => true, by: valueOf, compare: (a, b) => a - b };
      const { where, ...orderBy } = {
        ...functions,
        [name]: (...args) => (source.delete(2), functions[name](...args)),
      };
      const query = new Query(source, { where, orderBy });
      expect(() => query.first()).toThrow(
        new TypeError('Cannot change a source from a function of its query: expected only reads'),
      );
      expect(query.map(valueOf)).toEqual([1, 3]);
    },
  );

  it('make the read a TypeError if they read the query', () => {
    const query = new Query(make([1]), { where: () => query.length });
    expect(() => query.first()).toThrow(/^Cannot read a query from its own function/);
  });
});

describe.each(SIZES)('a loop over %i rows', (size) => {
  function start() {
    const source = make(range(size).map((n) => n * 10));
    const query = new Query(source, { where: ({ value }) => value > 0, orderBy: valueOf });
    const iterator = query.values();
    iterator.next();
    return { source, query, iterator };
  }

  it.each([
    ['an item comes, even outside the query', (s) => s.push({ id: 'new', value: 0 })],
    ['an item goes', (s) => s.delete(0)],
    ['an item moves', (s) => s.move(0, 1)],
    ['a replacement enters the query', (s) => s.upsert({ id: 0, value: 5 })],
    ['a replacement leaves it', (s) => s.upsert({ id: 3, value: 0 })],
    ['a replacement takes another rank', (s) => s.upsert({ id: 3, value: 15 })],
    ['a replacement has another key', (s) => s.setAt(3, { id: 'new', value: 30 })],
    ['refreshKeys finds another key', (s) => ((s.get(3).id = 'new'), s.refreshKeys())],
  ])('fails when %s', (_, change) => {
    const { source, iterator } = start();
    change(source);
    expect(errorOf(() => iterator.next())).toStrictEqual(CHANGED);
    const other = start();
    expect(errorOf(() => other.query.forEach(() => change(other.source)))).toStrictEqual(CHANGED);
  });

  it('goes on when replacements leave its keys in their order', () => {
    const { source, query, iterator } = start();
    source.upsertAll([
      { id: 1, value: 21 },
      { id: 2, value: 22 },
    ]);
    source.setAt(0, { id: 'new', value: 0 });
    expect(iterator.next().value).toEqual({ id: 2, value: 22 });
    source.refreshKeys();
    expect(iterator.next().value.id).toBe(3);
    const seen = query.map((row) => (source.upsert({ id: 4, value: 40 + row.id / size }), row.id));
    expect(seen).toEqual(range(size - 1, 1));
  });
});

describe.each(SIZES)('a store of %i rows', (size) => {
  it('runs only when the query’s items or their order change', () => {
    const source = make(range(size));
    const query = new Query(source, { where: ({ value }) => value > 0, orderBy: valueOf });
    const run = vi.fn();
    const { subscribe, getSnapshot } = storeOf(query);
    subscribe(run);
    const before = getSnapshot();
    source.upsert({ id: 0, value: -1 });
    source.move(1, 3);
    source.reverse();
    for (const work of [() => source.upsert({ id: 1, value: 9999 }), () => source.clear()]) {
      errorOf(() => source.batch(() => (work(), expect.fail())));
      errorOf(() => source.batch(() => (work(), expectItems(query, getSnapshot()), expect.fail())));
    }
    expect([run.mock.calls.length, getSnapshot() === before]).toEqual([1, true]);
    source.upsert(source.get(1));
    source.delete(2);
    source.clear();
    expect(run.mock.calls.map(([items]) => items.length)).toEqual([
      size - 1,
      size - 1,
      size - 2,
      0,
    ]);
  });

  it('runs when an empty query gains items after a clearing, and not while it stays empty', () => {
    const source = make(range(size));
    const heard = [];
    storeOf(new Query(source, { where: ({ value }) => value < 0 })).subscribe((items) =>
      heard.push(items.map(valueOf)),
    );
    source.clear();
    source.batch(() => (source.clear(), source.pushAll(make(range(size)))));
    source.batch(() => (source.clear(), source.push({ id: 0, value: -1 })));
    expect(heard).toEqual([[], [-1]]);
  });
});

describe('memory', () => {
  it('lets a query that was dropped be collected while its source lives', async () => {
    const source = make(range(100));
    const references = range(3).flatMap(() => {
      const where = () => true;
      const query = new Query(source, { where, orderBy: valueOf });
      select(query, (rows) => rows.first()).subscribe(() => {})();
      return [new WeakRef(query), new WeakRef(where)];
    });
    source.delete(0);
    expect([await countSurvivors(references), source.length]).toEqual([0, 99]);
  });

  it('stays bounded in the source of a query that is never read again', () => {
    const source = make(range(100));
    const query = new Query(source);
    query.first();
    const churn = (from) =>
      range(5000, from).forEach((id) => [
        source.delete(id - 100),
        source.push({ id }),
        source.upsert({ id: id - 1 }),
      ]);
    churn(100);
    const before = slotsOf(source);
    churn(5100);
    expect(slotsOf(source)).toBeLessThan(before * 1.1);
    expect(query.map(idOf)).toEqual(range(100, 10_000));
  });

  it('lets go of the sort value of a removed item that came after the first read', async () => {
    const source = make([[0], [1]]);
    const query = new Query(source, { orderBy: { by: valueOf, compare: (a, b) => a[0] - b[0] } });
    query.first();
    source.pushAll(range(20, 2).map((id) => ({ id, value: [id] })));
    const reference = new WeakRef(query.last().value);
    source.pop();
    expect([query.length, await countSurvivors([reference])]).toEqual([21, 0]);
  });

  it('is not spent by a source until a query is read', () => {
    const [source, twin] = [make(range(100)), make(range(100))];
    new Query(source);
    for (const each of [source, twin]) each.delete(5);
    expect(slotsOf(source)).toBe(slotsOf(twin));
  });

  it.each([
    ['a few', (source) => source.removeRange(0, 2), 2],
    ['most', (source) => source.removeRange(0, 1990), 1990],
    ['all', (source) => source.clear(), 2000],
  ])(
    'lets go of %s removed items at once, and of their sort values at the next read',
    async (_, remove, count) => {
      const source = make(range(2000).map((n) => [n]));
      const query = new Query(source, { orderBy: { by: valueOf, compare: (a, b) => a[0] - b[0] } });
      const [items, values] = [(row) => row, valueOf].map((read) =>
        query.slice(0, count).map((row) => new WeakRef(read(row))),
      );
      remove(source);
      expect(await countSurvivors(items)).toBe(0);
      expect(query.length).toBe(2000 - count);
      expect(await countSurvivors(values)).toBe(0);
    },
  );
});

it.each(['price', null, 7])('says what an order must be when it is given %j', (order) => {
  const source = new KeyedCollection((n) => n);
  expect(() => new Query(source, { orderBy: [order] })).toThrow('expected a function, or { by }');
});

it.each([[['b', 10, 'a', 9n, 9]], [[9n, 9, 'a', 10, 'b']]])(
  'orders numbers before strings, and keeps 9n and 9 as they came (%#)',
  (values) => {
    const source = new KeyedCollection((value) => value, values);
    expect(new Query(source, { orderBy: (value) => value }).toArray()).toEqual([
      9n,
      9,
      10,
      'a',
      'b',
    ]);
  },
);

it.each([
  ['order', { id: 0, rank: 5 }, [1, 2, 0]],
  ['length', { id: 2, rank: -1 }, [0, 1]],
])(
  'gives a store its new %s after an undone batch that changed an item in place',
  (_, patch, ids) => {
    const source = new KeyedCollection(
      ({ id }) => id,
      [0, 1, 2].map((id) => ({ id, rank: id })),
    );
    const { getSnapshot } = storeOf(
      new Query(source, { where: ({ rank }) => rank >= 0, orderBy: ({ rank }) => rank }),
    );
    getSnapshot();
    undone(source, () => source.upsert(Object.assign(source.get(patch.id), patch)));
    expect(getSnapshot().map(({ id }) => id)).toEqual(ids);
  },
);

it('loops on after a setKey has refused a key in a batch', () => {
  function setKey(row, id) {
    if (id < 0) throw new RangeError('negative');
    row.id = id;
  }
  const source = new KeyedCollection(idOf, make(range(200)), { setKey });
  const query = new Query(source);
  const seen = [];
  for (const row of query) {
    // Catching up may carry a row at the end of a run over to the next.
    const next = Math.min(seen.push(row?.id), 199);
    expect(() => source.batch(() => source.changeKey(next, -1))).toThrow('negative');
    expect(query.length).toBe(200);
  }
  expect(seen).toEqual(range(200));
});

it('gives compare a subclass of Date as it is', () => {
  class Day extends Date {
    get weekday() {
      return this.getUTCDay();
    }
  }
  const days = [0, 3, 5].map((day) => new Day(day * 86_400_000));
  const sorted = sortedValues(days, { compare: (a, b) => a.weekday - b.weekday });
  expect(sorted.map(({ weekday }) => weekday)).toEqual([0, 2, 4]);
});

describe.each(SIZES)('among %i rows', (size) => {
  it('refuses a where that is async, but not one that finds a promise in its item', () => {
    const source = make([Promise.resolve(), ...range(size).fill(null)]);
    expect(() => new Query(source, { where: async () => false }).length).toThrow(
      new TypeError('Cannot use a promise as an answer: expected a callback that is not async'),
    );
    expect(new Query(source, { where: valueOf }).map(idOf)).toEqual([0]);
  });

  it('refuses a compare that is async', () => {
    expect(() => sortedValues(range(size), { compare: async (a, b) => a - b })).toThrow(TypeError);
  });

  it.each([0, 1, -1])('refuses a value at %i for which compare gives only NaN', (index) => {
    const values = range(size).map((n) => `${n % 4}`);
    const source = make(values.with(index, 'n/a'));
    const query = new Query(source, { orderBy: { by: valueOf, compare: (a, b) => a - b } });
    const error = new TypeError('Cannot sort by "n/a": expected a key that compare can order');
    expect(() => query.first()).toThrow(error);
    source.removeWhere(({ value }) => value === 'n/a');
    expect(query.map(valueOf)).toEqual(source.map(valueOf).sort());
    source.push({ id: 'new', value: 'n/a' });
    expect(() => query.first()).toThrow(error);
  });
});

it('takes NaN for a tie until the value ties with two that differ', () => {
  const source = make(['1', 'n/a', '1', null]);
  const query = new Query(source, { orderBy: { by: valueOf, compare: (a, b) => a - b } });
  expect(query.map(idOf)).toEqual([0, 1, 2, 3]);
  source.upsert({ id: 2, value: '0' });
  expect(() => query.first()).toThrow('Cannot sort by "n/a"');
});

it.each([0, 1, 3])('gives compare no empty value as it looks into a NaN, %i rows on', (count) => {
  const values = ['1', 'n/a', null, '1', NaN];
  const source = make([]);
  const compare = vi.fn((a, b) => a - b);
  const query = new Query(source, { orderBy: { by: valueOf, compare } });
  values.forEach((value, id) => {
    if (id === count) query.first();
    source.push({ id, value });
  });
  expect(query.map(idOf)).toEqual([0, 1, 3, 2, 4]);
  expect(new Set(compare.mock.calls.flat())).toEqual(new Set(['1', 'n/a']));
});

it('goes through the values once, however many pairs give NaN', () => {
  const values = range(200).map((n) => (n % 2 ? 'n/a' : '1'));
  const compare = vi.fn((a, b) => a - b);
  expect(sortedValues(values, { compare })).toEqual(values);
  expect(compare.mock.calls.length).toBeLessThan(values.length * 10);
});

it.each([
  ['Query', { _upstream: () => ({ source: {} }) }],
  ['KeyedCollection', { _feed: {}, keyAt() {} }],
])('refuses a %s of another release by name', (name, older) => {
  expect(() => new Query(older)).toThrow(`Cannot query a ${name} of another release: expected`);
});
