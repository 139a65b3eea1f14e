import { equalityTester } from '@coll/core';
import { describe, expect, it } from 'vitest';
import { expectItems, ownNames, range } from './assertions.js';
import { sourceOf } from './subjects.js';
import { worn } from './worn.js';

const equals = (a, b) =>
  equalityTester.call({ equals: (x, y) => (expect(x).toBeInstanceOf(Array), same(x, y)) }, a, b);
const same = (x, y) => x.flat().join() === y.flat().join();

/** What users expect of any collection, because an array does it. */
export function expectations(subject) {
  const { has, isSequence, item, make } = subject;
  const of = (...numbers) => make(numbers.map(item));

  it('becomes a string as an array does', () => {
    expect([`${of(1, 2, 3)}`, String(of())]).toEqual(['1,2,3', '']);
  });

  if (isSequence)
    it('does not convert the start of a search when it is empty', () => {
      const from = Symbol();
      const empty = of();
      expect(empty.includes(item(1), from)).toBe(false);
      expect([empty.indexOf(item(1), from), empty.lastIndexOf(item(1), from)]).toEqual([-1, -1]);
      expect(() => of(1).includes(item(1), from)).toThrow(TypeError);
    });

  it('keeps every field of its own under an underscore', () => {
    const fields = ownNames(worn(subject, 1300)).filter((name) => !name.startsWith('_'));
    // A Collection offers its subclasses the list that it wraps.
    expect(fields).toEqual(subject.shownAs === 'Collection' ? ['items'] : []);
  });

  it('is equal, by equalityTester, to one with the same items only', () => {
    const results = [of(1, 2), of(1, 3), of(1), [item(1), item(2)]].map((b) => equals(of(1, 2), b));
    expect(results).toEqual([true, false, false, undefined]);
    expect(of(1, 2)).not.toEqual(of(1, 3));
  });

  if (isSequence)
    it('finds every item, and slices every stretch, of a long collection', () => {
      const collection = worn(subject, 2600);
      const items = [...collection];
      for (const from of [0, 5, 250, 1020, 2040, 2590]) {
        for (const wanted of [item(0), item(8), item(99), item(100)]) {
          expect(collection.indexOf(wanted, from)).toBe(items.indexOf(wanted, from));
          expect(collection.lastIndexOf(wanted, from)).toBe(items.lastIndexOf(wanted, from));
        }
        expect(collection.slice(from, from + 1100)).toStrictEqual(items.slice(from, from + 1100));
      }
      expect(collection.filter((_, i) => i % 3)).toStrictEqual(items.filter((_, i) => i % 3));
      const visited = [];
      collection.findLast((each, i) => void (visited[i] = each));
      expect(visited).toStrictEqual(items);
    });

  const source = sourceOf(of());
  const set = ['set', 'setAt'].find((method) => method in source);
  if (set)
    it('shows a callback what was replaced ahead of it, also once the storage has moved', () => {
      const collection = worn(subject, 40);
      const seen = collection.map((each, index) => {
        if (index === 3) sourceOf(collection).trim?.();
        if (index === 6) sourceOf(collection).reserve?.(500);
        if (index + 1 < collection.length) sourceOf(collection)[set](index + 1, item(index + 50));
        return each;
      });
      expect(seen).toEqual(collection.toArray());
    });

  if (!has('splice')) return;

  describe('splice', () => {
    const positions = [undefined, null, NaN, -Infinity, -9, -2, -0.5, 0, 1.9, '2', 4, 9, Infinity];
    const calls = [
      [],
      ...positions.map((start) => [start]),
      ...positions.flatMap((start) => positions.map((count) => [start, count])),
      ...positions.flatMap((start) => [0, 1, 3].map((count) => [start, count, item(8), item(9)])),
    ];

    it('reads negative, missing, fractional and oversized arguments as Array does', () => {
      for (const args of calls) {
        const model = range(4).map(item);
        const collection = make(model);
        expect(collection.splice(...args), `${args}`).toStrictEqual(model.splice(...args));
        expectItems(collection, model);
      }
    });
  });

  describe('replaceAll', () => {
    it('takes the collection itself', () => {
      const collection = of(1, 2, 3);
      collection.replaceAll(collection.valuesReversed());
      collection.replaceAll(collection);
      expectItems(collection, [3, 2, 1].map(item));
    });

    it('replaces 300,000 items by 200,000 others', () => {
      const collection = make(new Array(300_000).fill(item(1)));
      collection.replaceAll(new Array(200_000).fill(item(2)));
      expect([collection.length, collection.includes(item(1))]).toEqual([200_000, false]);
    });
  });
}
