import { inspect } from 'node:util';
import {
  DuplicateKeyError,
  GroupIndex,
  KeyedCollection,
  readonlyKeyedView,
  select,
  SortedIndex,
  storeOf,
  UniqueIndex,
} from '@coll/keyed';
import { describe, expect, it } from 'vitest';
import {
  CHANGED,
  errorOf,
  expectRefusal,
  range,
} from '../../../tooling/conformance/suite/assertions.js';

const idOf = ({ id }) => id;
const ids = (items) => Array.from(items, idOf);

it('says which index refused a duplicate', () => {
  const rows = new KeyedCollection(idOf, [{ id: 7, a: 7, b: 7 }]);
  const indexes = [new UniqueIndex(rows, ({ a }) => a), new UniqueIndex(rows, ({ b }) => b)];
  for (const add of [(row) => rows.push(row), (row) => rows.pushAll([row, { id: 0 }])]) {
    const errors = [{ id: 7 }, { id: 1, a: 7 }, { id: 1, b: 7 }].map((row) =>
      errorOf(() => add(row)),
    );
    expect(errors.map(({ index }) => indexes.indexOf(index))).toEqual([-1, 0, 1]);
    expect(errors.map(({ message }) => message.includes('in a UniqueIndex'))).toEqual([
      false,
      true,
      true,
    ]);
    expect([errors[0].index, Object.keys(errors[1])]).toEqual([undefined, ['name', 'key']]);
  }
});

it('refuses a NaN that the comparator cannot place, and a comparator that gives booleans', () => {
  const rows = new KeyedCollection(idOf, [{ id: 10 }, { id: 30 }]);
  const ranking = new SortedIndex(rows, idOf, { compare: (a, b) => b - a });
  expectRefusal(rows, () => rows.push({ id: NaN }), TypeError);
  rows.push({ id: 20 });
  expect(ids(ranking)).toEqual([30, 20, 10]);
  expect(() => new SortedIndex(rows, idOf, { compare: (a, b) => a > b })).toThrow(
    'return a number',
  );
});

it('runs the stores of a group and a ranking when setKey writes into one of their items', () => {
  const rows = new KeyedCollection(
    idOf,
    [{ id: 'tmp', n: 1 }, { id: 'other', n: 2 }, { id: 'none' }],
    {
      setKey: (row, id) => (row.id = id),
    },
  );
  const groups = new GroupIndex(rows, ({ n }) => n);
  const heard = [groups.get(1), groups.get(2), new SortedIndex(rows, ({ n }) => n)].map(
    (source) => {
      const seen = [];
      storeOf(source).subscribe((items) => seen.push(ids(items).join()));
      return seen;
    },
  );
  errorOf(() => rows.batch(() => (rows.changeKey('tmp', 'undone'), expect.fail())));
  rows.changeKey('tmp', 'real');
  rows.changeKey('none', 'nil');
  expect(heard).toEqual([['tmp', 'real'], ['other'], ['tmp,other', 'real,other']]);
});

it('prints the counts of an index that is no sequence', () => {
  const rows = new KeyedCollection(
    idOf,
    range(5).map((id) => ({ id })),
  );
  const indexes = [
    new UniqueIndex(rows, ({ id }) => id || null),
    new GroupIndex(rows, ({ id }) => id % 2),
  ];
  rows.delete(4);
  expect(inspect(indexes)).toBe('[ UniqueIndex { keys: 3 }, GroupIndex { groups: 2 } ]');
  for (const index of indexes) index.dispose();
  expect(inspect(indexes)).toBe('[ UniqueIndex <disposed>, GroupIndex <disposed> ]');
});

it('prints no key for an item that came alone, and has none', () => {
  const rows = new KeyedCollection(idOf);
  const byEmail = new UniqueIndex(rows, ({ email }) => email);
  for (const row of [{ id: 1, email: 'a' }, { id: 2 }, { id: 3 }]) rows.push(row);
  expect(inspect(byEmail)).toBe('UniqueIndex { keys: 1 }');
});

it('lets select follow a unique index and the names of the groups', () => {
  const rows = new KeyedCollection(idOf);
  const heard = [];
  select(new UniqueIndex(rows, ({ email }) => email), (index) => index.get('a@x')?.id).subscribe(
    (id) => heard.push(id),
  );
  select(new GroupIndex(rows, ({ team }) => team), (index) => [...index.keys()]).subscribe(
    (teams) => heard.push(teams),
  );
  rows.push({ id: 1, email: 'a@x' });
  rows.push({ id: 2, team: 'red' });
  expect(heard).toEqual([undefined, [], 1, ['red']]);
});

describe('setAt', () => {
  function upserting(id) {
    const rows = new KeyedCollection(
      (row) => (row.trap && rows.upsert({ id, by: 'keyOf' }), row.id),
      [{ id: 1 }, { id: 2 }],
    );
    return rows;
  }

  it('is refused if keyOf replaces the very item that it is replacing', () => {
    const rows = upserting(1);
    expect(errorOf(() => rows.setAt(0, { id: 1, trap: true }))).toStrictEqual(CHANGED);
    expect(rows.first()).toEqual({ id: 1, by: 'keyOf' });
  });

  it('goes on if keyOf replaces another', () => {
    const rows = upserting(2);
    rows.setAt(0, { id: 1, trap: true });
    expect(rows.toArray()).toEqual([
      { id: 1, trap: true },
      { id: 2, by: 'keyOf' },
    ]);
  });
});

describe('a subclass', () => {
  it('is told by delete that nothing left, if its hook declines', () => {
    class Keeping extends KeyedCollection {
      removeItems(indices) {
        if (this.at(indices[0]) !== 'kept') super.removeItems(indices);
      }
    }
    const rows = new Keeping((key) => key, ['kept', 'other']);
    expect([rows.delete('kept'), rows.delete('other'), rows.toArray()]).toEqual([
      false,
      true,
      ['kept'],
    ]);
  });

  it('has delete and upsert go through its indexOfKey', () => {
    class Numeric extends KeyedCollection {
      indexOfKey(key) {
        return key === 'far' ? 9 : super.indexOfKey(Number(key));
      }
    }
    const rows = new Numeric(idOf, [{ id: 7 }, { id: 8 }]);
    expect([rows.delete('7'), rows.delete('7')]).toEqual([true, false]);
    expect([rows.upsert({ id: '8' }), rows.upsert({ id: 9 }), ids(rows)]).toEqual([
      { id: 8 },
      undefined,
      ['8', 9],
    ]);
    expectRefusal(rows, () => rows.delete('far'), RangeError);
    expectRefusal(rows, () => rows.upsert({ id: 'far' }), RangeError);
  });

  it.each([
    ['at', [[1, 'masked']]],
    ['keyAt', [['masked', { id: 1 }]]],
  ])('has a view’s keys and entries go through its %s', (method, entries) => {
    class Masking extends KeyedCollection {}
    Masking.prototype[method] = () => 'masked';
    const view = readonlyKeyedView(new Masking(idOf, [{ id: 1 }]));
    expect([[...view.keys()], [...view.entries()]]).toEqual([[entries[0][0]], entries]);
  });
});

describe('multiEntry', () => {
  function labelled(items, options) {
    const issues = new KeyedCollection(idOf, items);
    const byLabel = new GroupIndex(issues, ({ labels }) => labels, {
      multiEntry: true,
      ...options,
    });
    const all = () =>
      Object.fromEntries(Array.from(byLabel.keys(), (key) => [key, ids(byLabel.get(key))]));
    return { issues, byLabel, all };
  }

  it('puts an item in each of its groups once, and skips null and undefined', () => {
    const { issues, all } = labelled([
      { id: 1, labels: ['bug', null, 'ui', 'bug', undefined] },
      { id: 2, labels: new Set(['ui']) },
      { id: 3, labels: null },
      { id: 4, labels: [] },
    ]);
    expect(all()).toEqual({ bug: [1], ui: [1, 2] });
    issues.upsert({ id: 1, labels: ['ui', 'docs'].values() });
    issues.moveAfter(1, 2);
    expect(all()).toEqual({ docs: [1], ui: [2, 1] });
  });

  it('stores the groups as the item enters', () => {
    const labels = ['bug'];
    const { issues, all } = labelled([{ id: 1, labels }]);
    labels[0] = 'ui';
    expect(all()).toEqual({ bug: [1] });
    issues.refreshKeys();
    labels.length = 0;
    expect(all()).toEqual({ ui: [1] });
    issues.delete(1);
    expect(all()).toEqual({});
  });

  it('matches each by normalize, and names it as its first item does', () => {
    const { all } = labelled(
      [
        { id: 1, labels: ['Bug', 'UI', 'bug'] },
        { id: 2, labels: ['ui'] },
      ],
      {
        normalize: (label) => label.toLowerCase(),
      },
    );
    expect(all()).toEqual({ Bug: [1], UI: [1, 2] });
  });

  it('does not stop a loop over a group that a replaced item stays in', () => {
    const { issues, byLabel } = labelled([{ id: 1, labels: ['bug', 'ui'] }]);
    const [bugs, ui] = [byLabel.get('bug').values(), byLabel.get('ui').values()];
    issues.upsert({ id: 1, labels: ['docs', 'bug'] });
    expect([bugs.next().value.labels, errorOf(() => ui.next())]).toStrictEqual([
      ['docs', 'bug'],
      CHANGED,
    ]);
  });

  it.each(['bug', 7, {}])('refuses %o for the groups', (labels) => {
    const { issues } = labelled([]);
    expectRefusal(issues, () => issues.push({ id: 1, labels }), TypeError);
  });

  it('leaves every group as it was when another index refuses the item', () => {
    const { issues, all } = labelled([{ id: 1, labels: ['bug'] }]);
    new UniqueIndex(issues, () => 0);
    expectRefusal(issues, () => issues.push({ id: 2, labels: ['bug', 'ui'] }), DuplicateKeyError);
    expect(all()).toEqual({ bug: [1] });
  });
});
