import { inspect } from 'node:util';
import { equalityTester, GroupIndex, KeyedCollection, SortedIndex, UniqueIndex } from '@coll/keyed';
import { computed, effect, isReactive, reactive, toRaw } from '@vue/reactivity';
import cloneDeep from 'lodash/cloneDeep.js';
import { describe, expect, it } from 'vitest';
import { errorOf, range } from '../../../tooling/conformance/suite/assertions.js';

const idOf = ({ id }) => id;

/** Index keys are objects here, since those are what a proxy or a copy can get wrong. */
function makeTable(count, wrap = (value) => value) {
  const teams = [{}, {}];
  const items = range(count).map((id) => ({ id, badge: {}, team: teams[id % 2], score: -id }));
  const source = wrap(new KeyedCollection(idOf, items));
  return {
    source,
    teams,
    unique: wrap(new UniqueIndex(source, ({ badge }) => badge)),
    groups: wrap(new GroupIndex(source, ({ team }) => team)),
    sorted: wrap(new SortedIndex(source, ({ score }) => score)),
  };
}

function summary({ source, teams, unique, groups, sorted }) {
  return {
    found: source.every((item) => unique.get(item.badge) === item),
    even: groups.get(teams[0]).slice(0, 3).map(idOf),
    best: sorted.slice(-3).map(idOf),
  };
}

describe.each([
  ['each made reactive', () => makeTable(300, reactive)],
  ['inside one reactive object', () => reactive(makeTable(300))],
])('behind Vue, %s', (_, make) => {
  it('wakes an effect after each edit, undoing included, and never in the middle of one', () => {
    const table = make();
    const { source, teams } = table;
    const seen = [];
    effect(() => void seen.push(summary(table)));
    source.delete(0);
    source.upsert({ id: 1, badge: {}, team: teams[0], score: -500 });
    source.move(0, 2);
    const moved = { found: true, even: [2, 1, 4], best: [4, 3, 2] };
    expect(seen.at(-1)).toEqual(moved);
    errorOf(() =>
      source.batch(() => {
        toRaw(source.get(4)).score = 9;
        source.refreshKeys();
        seen.push(seen.at(-1).best);
        throw new Error('abandoned');
      }),
    );
    expect(seen.filter(Array.isArray)).toEqual([[3, 2, 4]]);
    expect(seen.at(-1)).toEqual(moved);
    expect(seen.filter(({ found }) => found === false)).toEqual([]);
  });

  it('keeps a group that was handed out live, and tracks the fields of its items', () => {
    const { source, teams, groups, sorted, unique } = make();
    const group = groups.get(teams[1]);
    const scores = computed(() => [group.first().score, [...sorted.range({ gte: -1 })][0].score]);
    expect(scores.value).toEqual([-1, -1]);
    source.get(1).score = 7;
    expect(scores.value).toEqual([7, 7]);
    source.delete(1);
    expect(scores.value).toEqual([-3, -0]);
    const item = source.get(3);
    expect([isReactive(unique.get(item.badge)), isReactive(toRaw(sorted).at(0))]).toEqual([
      true,
      false,
    ]);
    expect([group.indexOf(item), group.indexOf(toRaw(item))]).toEqual([0, 0]);
  });

  it('tells a computed value that its index has been disposed of', () => {
    const { sorted } = make();
    const length = computed(() => sorted.length);
    expect(length.value).toBe(300);
    sorted.dispose();
    expect(() => length.value).toThrow(TypeError);
  });
});

it('gives a deep copy that works, and shares nothing with the original', () => {
  const table = makeTable(5000);
  const before = summary(table);
  const copy = cloneDeep(table);
  expect(summary(copy)).toEqual(before);
  copy.source.delete(0);
  copy.source.unshift({ id: -1, badge: {}, team: copy.teams[0], score: 1 });
  expect(() => copy.source.push({ id: -2, badge: copy.source.get(5).badge })).toThrow(
    'Cannot store',
  );
  expect(summary(copy)).toEqual({ found: true, even: [-1, 2, 4], best: [2, 1, -1] });
  expect(summary(table)).toEqual(before);
});

it('gives a deep copy of a group the items of the copied source', () => {
  const { source, groups, teams } = makeTable(4);
  const copy = cloneDeep({ source, group: groups.get(teams[0]) });
  copy.source.delete(0);
  expect(copy.group.map(idOf)).toEqual([2]);
});

function freezeDeeply(value) {
  if (Object(value) !== value || Object.isFrozen(value) || ArrayBuffer.isView(value)) return value;
  Object.values(Object.freeze(value)).forEach(freezeDeeply);
  return value;
}

it('reads when deeply frozen, and then refuses every change with nothing changed', () => {
  const table = makeTable(300);
  const before = summary(table);
  const { source, unique, groups, sorted } = freezeDeeply(table);
  for (const change of [
    () => source.delete(0),
    () => source.upsert({ id: 0, score: -999 }),
    () => source.reverse(),
    ...[unique, groups, sorted].map((index) => () => index.dispose()),
    () => new UniqueIndex(source, idOf),
  ]) {
    expect(change).toThrow(TypeError);
    expect(summary(table)).toEqual(before);
  }
});

it('works wholly when the source and the indexes are frozen one level deep', () => {
  const table = makeTable(4);
  const { source, unique, groups, sorted } = table;
  Object.values(table).forEach(Object.freeze);
  source.delete(0);
  expect(summary(table)).toEqual({ found: true, even: [2], best: [3, 2, 1] });
  for (const index of [unique, groups, sorted]) index.dispose();
  expect(source.push({ id: 9, score: 'no number' })).toBe(4);
});

it('is judged by its items and stored sort keys in equalityTester', () => {
  const make = (date, compare) =>
    new SortedIndex(new KeyedCollection(idOf, [{ id: 1 }]), () => date, { compare });
  expect.addEqualityTesters([equalityTester]);
  expect(make(new Date(1))).toEqual(make(new Date(1), (a, b) => a - b));
  expect(make(new Date(1))).not.toEqual(make(new Date(2)));
});

it('gives a deep copy that works when some items are in no group', () => {
  const source = new KeyedCollection(idOf, [{ id: 0 }, { id: 1, team: 'red' }]);
  const groups = new GroupIndex(source, ({ team }) => team);
  source.upsert({ id: 1 });
  source.push({ id: 2, team: 'red' });
  const copy = cloneDeep({ source, groups });
  copy.source.push({ id: 3, team: 'blue' });
  expect([...copy.groups.keys()].sort()).toEqual(['blue', 'red']);
});

it('prints its items, or that it has been disposed of', () => {
  const source = new KeyedCollection((n) => n, [2, 1]);
  const [sorted, groups] = [new SortedIndex(source, (n) => n), new GroupIndex(source, () => 0)];
  const printed = [sorted, groups.get(0)];
  expect(printed.map((each) => inspect(each))).toEqual([
    'SortedIndex(2) [ 1, 2 ]',
    'Group(2) [ 2, 1 ]',
  ]);
  sorted.dispose();
  groups.dispose();
  expect(inspect(printed)).toBe('[ SortedIndex <disposed>, Group <disposed> ]');
});

describe('JSON.stringify', () => {
  it('writes an index that is no sequence as it does a Map', () => {
    const { unique, groups } = makeTable(3);
    expect(JSON.stringify({ unique, groups })).toBe('{"unique":{},"groups":{}}');
  });
});
