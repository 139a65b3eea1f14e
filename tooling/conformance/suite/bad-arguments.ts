import { describe, expect, it } from 'vitest';
import { expectRefusal } from './assertions.js';

const NOT_INTEGERS = [-1, 0.5, NaN, Infinity, -Infinity];
const NOT_NUMBERS = ['1', null, 1n, {}, Symbol('one')];

/** Bad arguments get an error in the one grammar, and change nothing. */
export function badArguments({ make, item, has, limit, isSequence }) {
  const three = () => make([1, 2, 3].map(item));
  const x = item(9);

  // A method, its arguments around the one under test, the largest value allowed, and its wording.
  const integers = [
    ['get', (n) => [n], 2, 'get at index'],
    ['set', (n) => [n, x], 2, 'set at index'],
    ['setAt', (n) => [n, x], 2, 'set at index'],
    ['insert', (n) => [n, x], 3, 'insert at index'],
    ['insertRange', (n) => [n, []], 3, 'insert at index'],
    ['removeAt', (n) => [n], 2, 'remove at index'],
    ['removeRange', (n) => [n, 0], 3, 'remove at index'],
    ['removeRange', (n) => [1, n], 2, 'remove an item count of'],
    ['swap', (n) => [n, 0], 2, 'swap at index'],
    ['swap', (n) => [0, n], 2, 'swap at index'],
    ['move', (n) => [n, 0], 2, 'move the item at index'],
    ['move', (n) => [0, n], 2, 'put the item at index'],
    ['reverse', (n) => [{ start: n }], 3, 'start a range at'],
    ['sort', (n) => [undefined, { end: n }], 3, 'end a range at'],
    ['binarySearch', (n) => [x, undefined, { end: n }], 3, 'end a range at'],
    ['fill', (n) => [x, { start: n }], 3, 'start a range at'],
    ['resize', (n) => [n, () => x], limit, 'resize to'],
    ['reserve', (n) => [n], limit, 'grow to capacity'],
  ].filter(([method]) => has(method));

  describe('bad arguments', () => {
    it.each(integers)('refuses a bad position or size in %s (%#)', (method, args, max, action) => {
      const collection = three();
      const call = (n) => () => collection[method](...args(n));
      expectRefusal(
        collection,
        call(max + 1),
        new RangeError(`Cannot ${action} ${max + 1}: expected 0 to ${max}`),
      );
      for (const n of NOT_INTEGERS) expectRefusal(collection, call(n), RangeError);
      for (const n of NOT_NUMBERS) expectRefusal(collection, call(n), TypeError);
      if (max <= 3) expect(call(max)).not.toThrow();
    });

    if (has('get'))
      it('says that an empty collection has no item to get', () => {
        expect(() => make([]).get(0)).toThrow(
          new RangeError('Cannot get at index 0: expected an item, but there are none'),
        );
      });

    if (has('get') && has('pop'))
      it('refuses the index of an item that has left', () => {
        const collection = three();
        collection.pop();
        expectRefusal(collection, () => collection.get(2), RangeError);
      });

    if (has('reverse'))
      it('refuses a backward range, and one that is misspelt', () => {
        const collection = three();
        expectRefusal(collection, () => collection.reverse({ start: 2, end: 1 }), RangeError);
        expectRefusal(
          collection,
          () => collection.reverse({ from: 1 }),
          new TypeError('Cannot use option "from": expected start, end'),
        );
        expectRefusal(collection, () => collection.reverse(1), TypeError);
      });

    if (isSequence)
      it('refuses a callback that is no function, even with no items to call it on', () => {
        const collection = make([]);
        const methods = [
          'find',
          'findLast',
          'findIndex',
          'findLastIndex',
          'some',
          'every',
          'forEach',
          'map',
          'filter',
          'reduce',
        ];
        for (const method of [...methods, ...['removeWhere'].filter(has)]) {
          expectRefusal(
            collection,
            () => collection[method](null, 0),
            new TypeError('Cannot use null as a callback: expected a function'),
          );
        }
        const noComparator = new TypeError('Cannot use null as a comparator: expected a function');
        if (has('sort')) expectRefusal(collection, () => collection.sort(null), noComparator);
        if (has('binarySearch'))
          expectRefusal(collection, () => collection.binarySearch(x, null), noComparator);
        if (has('resize')) {
          expectRefusal(collection, () => collection.resize(0, x), TypeError);
          expectRefusal(
            collection,
            () => collection.resize(1, null),
            new TypeError('Cannot use null as create: expected a function'),
          );
        }
      });

    if (has('pushAll'))
      it('refuses bulk input that is not iterable', () => {
        const collection = three();
        for (const input of [undefined, null, 5, { length: 1, 0: x }]) {
          expectRefusal(collection, () => collection.pushAll(input), TypeError);
          if (has('insertRange'))
            expectRefusal(collection, () => collection.insertRange(0, input), TypeError);
        }
      });

    if (has('pushAll'))
      it('refuses an array that would pass the limit, without copying it', () => {
        const collection = three();
        expectRefusal(collection, () => collection.pushAll(new Array(2 ** 32 - 1)), RangeError);
      });
  });
}
