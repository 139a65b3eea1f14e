import { describe, expect, it } from 'vitest';
import { expectItems, expectRefusal, range } from './assertions.js';

const POSITIONS = [
  undefined,
  null,
  NaN,
  -Infinity,
  -9,
  -5,
  -4,
  -1.5,
  -1,
  -0.5,
  -0,
  0,
  0.5,
  1,
  2.9,
  3,
  4,
  5,
  9,
  Infinity,
  '1',
  true,
];

/** The read methods agree with Array's. */
export function reads({ make, item, has, typed, equals, isSequence }) {
  const items = [3, 1, 3, 2].map(item);

  if (!isSequence) return;

  describe('reading', () => {
    it.each([[[]], [items]])('reads positions as Array does, in %o', (array) => {
      const collection = make(array);
      expectItems(collection, array);
      for (const a of POSITIONS) {
        expect(collection.at(a)).toBe(array.at(a));
        for (const b of POSITIONS) expect(collection.slice(a, b)).toEqual(array.slice(a, b));
      }
      for (const method of ['indexOf', 'lastIndexOf', 'includes']) {
        for (const sought of [1, 2, 3, 9].map(item)) {
          expect(collection[method](sought)).toBe(array[method](sought));
          for (const from of POSITIONS) {
            expect(collection[method](sought, from), `${method} from ${from}`).toBe(
              array[method](sought, from),
            );
          }
        }
      }
    });

    it.each([
      'find',
      'findLast',
      'findIndex',
      'findLastIndex',
      'some',
      'every',
      'forEach',
      'map',
      'filter',
    ])('calls back from %s as Array does, with the item and its index only', (method) => {
      for (const array of [[], items]) {
        for (const test of [() => 0, () => 'yes', (x) => x < item(3), (x) => x > item(2)]) {
          const [ours, theirs] = [[], []];
          const result = make(array)[method](function (...args) {
            this.push(args);
            return test(args[0]);
          }, ours);
          expect(result).toEqual(array[method]((x, i) => (theirs.push([x, i]), test(x))));
          expect(ours).toEqual(theirs);
        }
      }
    });

    it('reduces as Array does', () => {
      const join = (...args) => `(${args.slice(0, 3)})`;
      expect(make(items).reduce(join)).toBe(items.reduce(join));
      expect(make(items).reduce(join, undefined)).toBe(items.reduce(join, undefined));
      expect(make([]).reduce(join, 'seed')).toBe('seed');
      expect(() => make([]).reduce(join)).toThrow(
        new TypeError('Cannot reduce no items: expected an initial value'),
      );
    });

    it('joins, and iterates both ways', () => {
      const collection = make(items);
      expect([collection.join(), collection.join(' ')]).toEqual(['3,1,3,2', '3 1 3 2']);
      expect([...collection.values()]).toEqual(items);
      expect([...collection.valuesReversed()]).toEqual(items.toReversed());
      if (has('get')) {
        expect([...collection.entries()]).toEqual([...items.entries()]);
        expect(items.map((_, i) => collection.get(i))).toEqual(items);
      }
    });

    it('returns arrays that are copies', () => {
      const collection = make(items);
      collection.toArray().fill(0);
      collection.slice().fill(0);
      expectItems(collection, items);
    });

    it('copies to a target in which it fits, and writes nothing otherwise', () => {
      const collection = make(items);
      const target = ['a', 'b', 'c', 'd', 'e', 'f'];
      expectRefusal(
        collection,
        () => collection.copyTo(target, 3),
        new RangeError('Cannot copy an item count of 4: expected 0 to 3'),
      );
      expectRefusal(
        collection,
        () => collection.copyTo(target, 7),
        new RangeError('Cannot copy to offset 7: expected 0 to 6'),
      );
      for (const bad of [null, 'abcd', {}])
        expectRefusal(collection, () => collection.copyTo(bad), TypeError);
      collection.copyTo(target, 2);
      expect(target).toEqual(['a', 'b', ...items]);
      const flat = new (typeof items[0] === 'bigint' ? BigInt64Array : Float64Array)(5);
      collection.copyTo(flat);
      collection.copyTo(flat, 1);
      expect([...flat]).toEqual([items[0], ...items]);
    });

    if (has('binarySearch'))
      it('finds the first match by halving, or else where it belongs', () => {
        const sorted = make([2, 9, 9, 9, 10, 30].map(item));
        const found = [1, 2, 9, 10, 11, 30, 31].map((n) => sorted.binarySearch(item(n)));
        expect(found).toEqual([~0, 0, 1, 4, ~5, 5, ~6]);
        expect(sorted.binarySearch(item(9), undefined, { start: 2 })).toBe(2);
        expect(sorted.binarySearch(item(30), undefined, { end: 4 })).toBe(~4);
        expect(make([3, 2, 1].map(item)).binarySearch(item(1), (a, b) => Number(b - a))).toBe(2);
      });

    if (equals)
      it('searches by its equals option', () => {
        const options = { equals: (a, b) => Number(a) % 10 === Number(b) % 10 };
        const collection = make([11, 22, 31].map(item), options);
        expect(collection.indexOf(item(1))).toBe(0);
        expect(collection.lastIndexOf(item(1))).toBe(2);
        expect([collection.includes(item(2)), collection.includes(item(3))]).toEqual([true, false]);
        if (has('clone')) expect(collection.clone().indexOf(item(2))).toBe(1);
        if (has('replace')) expect(collection.replace(item(2), item(5))).toBe(true);
        if (has('remove')) {
          expect(collection.remove(item(1))).toBe(true);
          expectItems(collection, [5, 31].map(item));
        }
      });

    if (!typed)
      it('holds and finds any value', () => {
        const odd = [null, 1, undefined, NaN, 0, '', false, [1, [2]]];
        const collection = make(odd);
        expectItems(collection, odd);
        expect(odd.map((value) => collection.indexOf(value))).toEqual(range(8));
        expect(odd.map((value) => collection.lastIndexOf(value))).toEqual(range(8));
        expect(collection.indexOf(-0)).toBe(4);
        expect(make([null, 1, undefined]).length).toBe(3);
        // Vacant slots are never found.
        if (has('pop')) {
          const shrunk = make([1, 2, 3]);
          shrunk.pop();
          expect([shrunk.includes(0), shrunk.includes(undefined)]).toEqual([false, false]);
        }
      });
  });
}
