import { GroupIndex, KeyedCollection, Query, select, Totals } from '@coll/keyed';
import { describe, expect, it, vi } from 'vitest';
import {
  CHANGED,
  countSurvivors,
  errorOf,
  range,
} from '../../../tooling/conformance/suite/assertions.js';
import { withDice } from './dice.js';

const NOTHING = { count: 0, sum: 0, mean: undefined, min: undefined, max: undefined };
const { MAX_VALUE, MIN_VALUE } = Number;

/** The totals have been read once, so they follow each edit. */
function make(values, groupBy = ({ group }) => group) {
  const rows = values.map((value, id) => ({ id, value, group: 'g' }));
  const source = new KeyedCollection(({ id }) => id, rows);
  const totals = new Totals(source, ({ value }) => value, { groupBy });
  totals.get();
  return { source, totals };
}

describe('the sum', () => {
  it('of 1e16 and 1, less the first, is 1', () => {
    const { source, totals } = make([1e16, 1]);
    source.delete(0);
    expect(totals.get().sum).toBe(1);
  });

  it('of all is exact at the first read, though a group’s values cancel', () => {
    const powers = [240, 180, 120, 60].map((exponent) => 2 ** exponent);
    const values = [...powers, 1, ...powers.map((value) => -value)];
    withDice(5, 50, (roll) => {
      const left = [...values];
      const { totals } = make(values.map(() => left.splice(roll(left.length), 1)[0]));
      expect([totals.get().sum, totals.get('g').sum]).toEqual([1, 1]);
    });
  });

  it('of 0.1 and 0.2, both removed, is exactly 0', () => {
    const { source, totals } = make([0.1, 0.2, 0]);
    source.removeRange(0, 2);
    expect(totals.get().sum).toBe(0);
    source.pop();
    expect(totals.get()).toStrictEqual(NOTHING);
  });

  it.each([
    [[0.1, 0.2, 0.3], 0.6],
    [[2 ** 53, 1], 2 ** 53],
    [[2 ** 53, 1, 2 ** -80], 2 ** 53 + 2],
    [[2 ** 53, 1, -(2 ** -80)], 2 ** 53],
    [[2 ** 53, 0.75, 2 ** -80], 2 ** 53],
    [[MAX_VALUE, MAX_VALUE], Infinity],
    [[MAX_VALUE, MAX_VALUE, -MAX_VALUE], MAX_VALUE],
    [[-MAX_VALUE, MIN_VALUE, MAX_VALUE], MIN_VALUE],
    [[2 ** 1000, 2 ** 947], 2 ** 1000],
    [[2 ** 1000, 2 ** 947, 0.5], 2 ** 1000 + 2 ** 948],
    [[2 ** 1000, 2 ** 947, 1, -0.5], 2 ** 1000 + 2 ** 948],
    [[2 ** 1000, 2 ** 947, -0.5], 2 ** 1000],
    [[2 ** 960, -(2 ** 959), -(2 ** 959), 2.25], 2.25],
    [[2 ** 960, -(2 ** 959), -(2 ** 959), 2 ** 53, 1, 0.25], 2 ** 53 + 2],
    [[Infinity, 1], Infinity],
    [[-Infinity, 1], -Infinity],
    [[Infinity, -Infinity], NaN],
  ])('of %o is %d', (values, sum) => {
    for (const { totals } of [make(values), make(values.toReversed())]) {
      expect([totals.get().sum, totals.get('g').sum]).toEqual([sum, sum]);
    }
  });

  it('is what integers give, rounded once, as values of all sizes come and go', () => {
    withDice(3, 3, (roll) => {
      const { source, totals } = make([]);
      for (let step = 0; step < 1500; step++) {
        const value = (roll(2 ** 20) - 2 ** 19) * 2 ** roll(roll(9) === 0 ? 1000 : 120);
        if (roll(step % 500 < 250 ? 5 : 2) === 0) source.delete(roll(40));
        else source.upsert({ id: roll(40), value, group: roll(2) });
        const values = source.filter(({ group }) => group === 0).map((row) => row.value);
        const { sum, min = Infinity, max = -Infinity } = totals.get(0);
        const exact = Number(values.reduce((total, each) => total + BigInt(each), 0n));
        expect([sum, min, max]).toEqual([exact, Math.min(...values), Math.max(...values)]);
      }
    });
  });
});

it.each([NaN, Infinity, -Infinity, MAX_VALUE])('keeps no trace of %d once it has left', (value) => {
  const { source, totals } = make([1, value, 2, value]);
  source.delete(1);
  source.upsert({ id: 3, value: 6, group: 'g' });
  expect([totals.get(), totals.get('g')]).toEqual(
    Array(2).fill({ count: 3, sum: 9, mean: 3, min: 1, max: 6 }),
  );
});

it('gives NaN for all but the count while a NaN is counted', () => {
  expect(make([1, NaN, 2]).totals.get()).toEqual({
    count: 3,
    sum: NaN,
    mean: NaN,
    min: NaN,
    max: NaN,
  });
});

it('has a min of 0 in a group of 5, 0, 0, 3 until both zeros have gone', () => {
  const { source, totals } = make([5, 0, 0, 3]);
  const least = [1, 2, 3, 0].map((id) => (source.delete(id), totals.get('g').min));
  expect(least).toEqual([0, 3, 5, undefined]);
});

it('counts no null or undefined, and refuses any other value until it has gone', () => {
  const groupBy = vi.fn(() => 'g');
  const { source, totals } = make([1, null, undefined], groupBy);
  expect([totals.get().count, groupBy.mock.calls.length]).toEqual([1, 1]);
  for (const value of ['2', 2n, {}]) {
    source.upsert({ id: 1, value });
    expect(() => totals.get()).toThrow(/^Cannot total .*: expected a number, null or undefined$/);
  }
  source.upsert({ id: 1, value: 2 });
  expect(totals.get().sum).toBe(3);
});

describe('groups', () => {
  it('leave out an item that has none, and match as a GroupIndex’s do', () => {
    const { source, totals } = make([]);
    const groups = [null, undefined, NaN, NaN, new Date(5), new Date(5), '5'];
    source.pushAll(groups.map((group, id) => ({ id, value: 1, group })));
    const counts = [undefined, null, NaN, new Date(5), '5', 'other'].map(
      (group) => totals.get(group).count,
    );
    expect(counts).toEqual([7, 0, 2, 2, 1, 0]);
    for (const group of groups.slice(4, 6)) group.setTime(6);
    expect(new Set(totals.keys())).toEqual(new Set([NaN, new Date(5), '5']));
  });

  it('are none without groupBy', () => {
    const totals = new Totals(make([1]).source, () => 1);
    expect([totals.get('g'), [...totals.keys()]]).toStrictEqual([NOTHING, []]);
  });

  it.each([
    ['comes', (source) => source.push({ id: 9, value: 1, group: 'new' })],
    ['goes', (source) => source.upsert({ id: 0, value: 1 })],
    ['comes as another goes', (source) => source.upsert({ id: 0, value: 1, group: 'new' })],
    ['is cleared', (source) => source.clear()],
  ])('have keys that fail fast when one %s', (_, change) => {
    const { source, totals } = make([1]);
    const keys = totals.keys();
    source.upsert({ id: 0, value: 2, group: 'g' });
    expect(keys.next().value).toBe('g');
    change(source);
    expect(errorOf(() => keys.next())).toStrictEqual(CHANGED);
  });

  it('have keys that go on when two items trade groups', () => {
    const { source, totals } = make([1]);
    source.push({ id: 1, value: 2, group: 'h' });
    const keys = totals.keys();
    source.upsert({ id: 0, value: 1, group: 'h' });
    source.upsert({ id: 1, value: 2, group: 'g' });
    expect([[...keys].sort(), totals.get('g').sum]).toEqual([['g', 'h'], 2]);
  });

  it.each(['shift', 'clear'])('hold no memory once they have emptied by %s', async (remove) => {
    const { source, totals } = make([1], ({ key }) => key);
    source.upsert({ id: 0, value: 1, key: {} });
    const references = Array.from(totals.keys(), (key) => new WeakRef(key));
    source[remove]();
    expect([totals.get().count, references.length, await countSurvivors(references)]).toEqual([
      0, 1, 0,
    ]);
  });
});

it('reads only the items that have changed, when it is next read', () => {
  const { source } = make(range(100));
  const valueOf = vi.fn(({ value }) => value);
  const totals = new Totals(new Query(source, { where: ({ value }) => value < 10 }), valueOf);
  const sums = [];
  const stop = select(totals, (each) => each.get().sum).subscribe((sum) => sums.push(sum));
  source.upsert({ id: 50, value: 51 });
  source.upsert({ id: 1, value: 51 });
  stop();
  for (const value of range(10)) source.upsert({ id: 0, value });
  expect([sums, totals.get().sum, valueOf.mock.calls.length]).toEqual([[45, 44], 53, 11]);
});

it('makes the read a TypeError if a function changes the source', () => {
  const { source } = make([1, 2]);
  const totals = new Totals(source, ({ value }) => (source.delete(0), value));
  expect(() => totals.get()).toThrow(/^Cannot change a source/);
  expect(totals.get().sum).toBe(2);
});

it('refuses bad arguments', () => {
  const { source } = make([]);
  expect(() => new Totals([], Number)).toThrow('Cannot query');
  expect(() => new Totals(source, 'price')).toThrow('Cannot use "price" as valueOf');
  expect(() => new Totals(source, Number, { groupBy: 'city' })).toThrow('option "groupBy"');
});

it.each([
  [[0.1, 0.1, 0.1], 0.1],
  [[-0.1, -0.1, -0.1], -0.1],
  [[MAX_VALUE, MAX_VALUE], MAX_VALUE],
  [[2 ** 1023, 2 ** 1023, 0, 0], 2 ** 1022],
  [[2 ** 1023, 2 ** 1023, 2 ** 971, 2 ** 959], 2 ** 1022 + 2 ** 970],
  [[Infinity, 1], Infinity],
  [[-0], 0],
])('has a mean between the extremes for %o', (values, mean) => {
  expect(make(values).totals.get().mean).toBe(mean);
});

it('finds the next extreme among values that came after an earlier one had left', () => {
  const { source, totals } = make(range(8), () => undefined);
  source.upsert({ id: 0, value: 5 });
  expect(totals.get().min).toBe(1);
  source.push({ id: 8, value: 100 }, { id: 9, value: 200 });
  expect(totals.get().max).toBe(200);
  source.upsert({ id: 9, value: 50 });
  expect(totals.get().max).toBe(100);
});

it('tells -0 from 0 among the extremes, before and after one leaves', () => {
  const { source, totals } = make([0, -0, 0, 1]);
  expect([totals.get('g').min, make([-0, 0]).totals.get().max]).toEqual([-0, 0]);
  source.delete(0);
  expect(totals.get('g').min).toBe(-0);
  source.delete(1);
  expect(totals.get('g').min).toBe(0);
});

it.each([undefined, (key) => key])('names the group of -0 as a Map does (%#)', (normalize) => {
  const totals = new Totals(make([1]).source, () => 1, { groupBy: () => -0, normalize });
  expect([[...totals.keys()], totals.get(0).count]).toEqual([[0], 1]);
});

describe('multiEntry and normalize', () => {
  const pointsOf = ({ points }) => points;
  const labelsOf = ({ labels }) => labels;
  const normalize = (label) => label.toLowerCase();
  const makeCards = (...all) =>
    new KeyedCollection(
      ({ id }) => id,
      all.map((labels, id) => ({ id, points: 10 ** id, labels })),
    );

  it('count an item once in each of its groups, and once among all', () => {
    const cards = makeCards(['a', 'A', null, 'b'], new Set(['B']), [], null);
    const totals = new Totals(cards, pointsOf, { groupBy: labelsOf, multiEntry: true, normalize });
    expect([undefined, 'A', 'b', null].map((label) => totals.get(label).sum)).toEqual([
      1111, 1, 11, 0,
    ]);
  });

  it('name a group as one of its present items spells it', () => {
    const cards = makeCards('Bug', 'BUG', 'bug');
    const totals = new Totals(cards, pointsOf, { groupBy: labelsOf, normalize });
    const names = () => [...totals.keys()];
    expect(names()).toEqual(['Bug']);
    cards.delete(0);
    expect(names()).toEqual(['BUG']);
    cards.replaceAll([{ id: 0, points: 1, labels: 'buG' }]);
    expect(names()).toEqual(['buG']);
  });

  it('refuse groups that are a string or no iterable, until the item has gone', () => {
    for (const labels of ['bug', 7]) {
      const cards = makeCards(['a'], labels);
      const totals = new Totals(cards, pointsOf, { groupBy: labelsOf, multiEntry: true });
      expect(() => totals.get()).toThrow(/^Cannot read groups from .*: expected an iterable/);
      cards.pop();
      expect([...totals.keys()]).toEqual(['a']);
    }
  });

  it('are checked', () => {
    for (const name of ['multiEntry', 'normalize']) {
      expect(() => new Totals(makeCards(), pointsOf, { [name]: 1 })).toThrow(`option "${name}"`);
    }
  });

  it.each([
    ['neither', {}],
    ['normalize', { normalize }],
    ['multiEntry', { multiEntry: true }],
    ['both', { multiEntry: true, normalize }],
  ])('give the groups of a GroupIndex, with %s', (_, options) => {
    withDice(28, 1, (roll) => {
      const label = () => [null, ...'abcABC'][roll(7)];
      const cards = makeCards();
      const index = new GroupIndex(cards, labelsOf, options);
      const totals = new Totals(cards, pointsOf, { groupBy: labelsOf, ...options });
      const { normalize: fold = (key) => key } = options;
      const namesIn = (groups) => Array.from(groups.keys(), (key) => fold(key)).sort();
      for (let step = 0; step < 200; step++) {
        for (let count = roll(20); count > 0; count--) {
          const labels = options.multiEntry ? range(roll(4)).map(label) : label();
          if (step % 100 < 50) cards.upsert({ id: roll(300), points: roll(999), labels });
          else if (cards.length > 0) cards.removeAt(roll(cards.length));
        }
        expect(namesIn(totals)).toEqual(namesIn(index));
        for (const key of [undefined, 'a', 'B']) {
          const points = (key ? index.get(key) : cards).map(pointsOf).sort((a, b) => a - b);
          expect(totals.get(key)).toMatchObject({
            count: points.length,
            sum: points.reduce((a, b) => a + b, 0),
            min: points[0],
            max: points.at(-1),
          });
        }
      }
    });
  });
});
