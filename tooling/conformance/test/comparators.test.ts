// Every class that keeps an order by a comparator refuses the same mistakes, and nothing else.

import { runInNewContext } from 'node:vm';
import { KeyedCollection, SortedIndex, SortedMap } from '@coll/keyed';
import { SortedList } from '@coll/list';
import { PriorityQueue } from '@coll/ring-queue';
import { describe, expect, it } from 'vitest';
import { CHANGED, errorOf, range } from '../suite/assertions.js';

/** Each makes a collection of sort keys, with a way to add one, to read them all, and to seek one. */
const SUBJECTS = {
  SortedList(keys, compare) {
    const list = new SortedList(keys, { compare });
    return { add: (key) => list.add(key), read: () => [...list], sorted: list };
  },
  SortedIndex(keys, compare) {
    let id = 0;
    const row = (key) => ({ id: id++, key });
    const rows = new KeyedCollection((each) => each.id, keys.map(row));
    const index = new SortedIndex(rows, (each) => each.key, { compare });
    const read = () => (expect(rows.length).toBe(index.length), index.map((each) => each.key));
    return { add: (key) => rows.push(row(key)), read, sorted: index };
  },
  SortedMap(keys, compare) {
    const entries = keys.map((key) => [key, 0]);
    const map = new SortedMap(entries, { compare });
    return { add: (key) => map.set(key, 0), read: () => [...map.keys()], sorted: map };
  },
  PriorityQueue(keys, compare) {
    const queue = new PriorityQueue(keys, { compare });
    return { add: (key) => queue.push(key), read: () => [...queue], sorted: queue };
  },
};

const BOOLEAN = new TypeError(
  'Cannot order by a boolean: expected compare to return a number, such as a - b',
);
const unordered = (key) =>
  new TypeError(`Cannot sort by ${key}: expected a key that compare can order`);

const far = { near: 1, mid: 5, lost: Infinity, gone: Infinity };
const descending = (a, b) => b - a;
const nanLast = (a, b) => (isNaN(a) || isNaN(b) ? isNaN(a) - isNaN(b) : a - b);
const [EARLY, LATE, INVALID] = [new Date(1), new Date(2), new Date(NaN)];

describe.each(Object.keys(SUBJECTS))('%s', (name) => {
  const make = SUBJECTS[name];
  /** In a map, keys that tie are one key. */
  const tied = (first, second) => (name === 'SortedMap' ? [first] : [first, second]);

  it.each([
    ['a > b', (a, b) => a > b],
    ['a < b', (a, b) => a < b],
    ['a >= b', (a, b) => a >= b],
  ])('refuses the comparator %s, with nothing changed', (_, compare) => {
    expect(errorOf(() => make([3, 1, 2], compare))).toStrictEqual(BOOLEAN);
    const { add, read } = make([], compare);
    add(3);
    for (const key of [1, 4]) expect(errorOf(() => add(key))).toStrictEqual(BOOLEAN);
    expect(read()).toEqual([3]);
  });

  it('refuses a comparator that gives true both ways', () => {
    expect(errorOf(() => make([1, 1], (a, b) => a >= b))).toStrictEqual(BOOLEAN);
  });

  it.each([
    ['NaN', NaN, [10, 30, 20]],
    ['an invalid date', INVALID, [EARLY, LATE]],
    ['an invalid date', runInNewContext('new Date(NaN)'), [EARLY, LATE]],
  ])('refuses %s under b - a, as a key to add or to seek', (shown, bad, good) => {
    const error = unordered(shown);
    expect(errorOf(() => make([...good, bad], descending))).toStrictEqual(error);
    expect(errorOf(() => make([], descending).add(bad))).toStrictEqual(error);
    const { add, read, sorted } = make(good, descending);
    expect(errorOf(() => add(bad))).toStrictEqual(error);
    for (const search of ['floor', 'upperBound', 'has', 'delete'].filter((each) => sorted[each])) {
      expect(errorOf(() => sorted[search](bad))).toStrictEqual(error);
    }
    expect(read()).toEqual(good.toSorted(descending));
  });

  it.each([
    [
      'gives NaN for two infinite distances',
      (a, b) => far[a] - far[b],
      ['lost', 'mid', 'gone', 'near'],
      ['near', 'mid', ...tied('lost', 'gone')],
    ],
    [
      'gives NaN for two infinite keys',
      descending,
      [Infinity, 1, Infinity],
      [...tied(Infinity, Infinity), 1],
    ],
    ['gives bigints', (a, b) => a - b, [3n, 1n, 2n, 1n], [...tied(1n, 1n), 2n, 3n]],
    [
      'gives undefined for equals',
      (a, b) => (a < b ? -1 : a > b ? 1 : undefined),
      [3, 1, 2, 1],
      [...tied(1, 1), 2, 3],
    ],
    ['gives undefined for NaN and itself', () => undefined, [NaN], [NaN]],
    ['orders NaN itself', nanLast, [NaN, 3, NaN, 1], [1, 3, ...tied(NaN, NaN)]],
    ['orders an invalid date itself', nanLast, [LATE, INVALID, EARLY], [EARLY, LATE, INVALID]],
    [
      'gives true for 1 and false for 0',
      (a, b) => (a < b ? -1 : a > b),
      [3, 1, 2, 1, 4],
      [...tied(1, 1), 2, 3, 4],
    ],
  ])('takes a comparator that %s', (_, compare, keys, expected) => {
    expect(make(keys, compare).read()).toEqual(expected);
    const { add, read } = make([], compare);
    keys.forEach(add);
    expect(read()).toEqual(expected);
  });

  it.each([[[1]], [[1, 2, 3]], [[1, 1, 1, 2]], [[-Infinity, Infinity]], [range(500)]])(
    'refuses a key that has no place under b - a (%#)',
    (good) => {
      const error = unordered('"n/a"');
      expect(errorOf(() => make([...good, 'n/a'], descending))).toStrictEqual(error);
      const { add, read, sorted } = make(good, descending);
      const before = read();
      expect(errorOf(() => add('n/a'))).toStrictEqual(error);
      for (const search of ['floor', 'upperBound', 'has', 'delete'].filter(
        (each) => sorted[each],
      )) {
        expect(errorOf(() => sorted[search]('n/a'))).toStrictEqual(error);
      }
      expect(read()).toEqual(before);
    },
  );

  it('refuses an async comparator', () => {
    const error = new TypeError(
      'Cannot use a promise as an answer: expected a callback that is not async',
    );
    const compare = async (a, b) => a - b;
    expect(errorOf(() => make([1, 2], compare))).toStrictEqual(error);
    expect(errorOf(() => make([1], compare).add(2))).toStrictEqual(error);
  });

  it('never compares an ordinary key with itself', () => {
    const compare = (a, b) => (expect(+a).not.toBe(+b), a - b);
    for (const keys of [range(3), [EARLY, LATE]]) {
      const { add, read } = make([], compare);
      keys.forEach(add);
      expect(read()).toEqual(keys);
    }
  });

  it.each([
    ['whether NaN has a place', NaN, (a, b) => a !== a && b !== b, () => 0],
    ['the other way round', 1, (a, b) => a === 1 && b === 3, (a, b) => (a < b ? -1 : a > b)],
  ])('notices an edit by a comparator that is asked %s', (_, key, isAsked, order) => {
    const { add, read } = make([3], (a, b) => {
      if (isAsked(a, b)) add(key === key ? 9 : 8);
      return a === 8 || b === 8 ? a - b : order(a, b);
    });
    const error = errorOf(() => add(key));
    // An index's source refuses the inner edit, which the others let stand.
    if (name === 'SortedIndex') expect(error).toBeInstanceOf(TypeError);
    else expect(error).toStrictEqual(CHANGED);
    expect(read()).not.toContain(key);
  });
});

it('refuses a NaN score that replaces an item under a SortedIndex, or that refreshKeys finds', () => {
  const players = new KeyedCollection((player) => player.id);
  const ranking = new SortedIndex(players, (player) => player.score, { compare: descending });
  players.pushAll([10, 30, 20].map((score, id) => ({ id, score })));
  expect(errorOf(() => players.upsert({ id: 1, score: NaN }))).toStrictEqual(unordered('NaN'));
  expect(errorOf(() => players.upsert({ id: 1, score: 'n/a' }))).toStrictEqual(unordered('"n/a"'));
  players.get(1).score = NaN;
  expect(errorOf(() => players.refreshKeys())).toStrictEqual(unordered('NaN'));
  expect(ranking.map((player) => player.id)).toEqual([1, 2, 0]);
});
