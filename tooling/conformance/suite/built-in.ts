import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { expectItems } from './assertions.js';
import { FEATURES, sourceOf } from './subjects.js';

/** It is printed, iterated and cloned as a built-in collection is. */
export function builtIn({ make, item, has, keyed, shownAs }) {
  const items = [3, 1, 3, 2].map(item);

  describe('as a built-in', () => {
    it('has exactly the methods of its features', () => {
      const collection = make([]);
      for (const method of Object.values(FEATURES).flat()) {
        expect(method in collection, method).toBe(has(method) || (method === 'get' && !!keyed));
      }
    });

    it('goes to JSON as an array', () => {
      const json = typeof items[0] === 'bigint' ? '["3","1","3","2"]' : '[3,1,3,2]';
      expect(JSON.stringify(make(items))).toBe(json);
    });

    it('prints its class, length and items', () => {
      expect(inspect(make(items))).toBe(`${shownAs}(4) ${inspect(items)}`);
    });

    it('has iterators that are iterable, inherit from the engine’s, and stay finished', () => {
      const shared = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
      for (const method of ['values', 'valuesReversed', 'entries', 'range', Symbol.iterator]) {
        const collection = make(items);
        if (!(method in collection)) continue;
        const iterator = collection[method]();
        expect(Object.prototype.isPrototypeOf.call(shared, iterator)).toBe(true);
        expect([...iterator]).toHaveLength(4);
        sourceOf(collection).push(item(5));
        expect(iterator.next()).toStrictEqual({ value: undefined, done: true });
      }
    });

    if (has('clone'))
      it('clones into a collection of its own', () => {
        const collection = make(items);
        const copy = collection.clone();
        copy[has('add') ? 'add' : 'push'](item(5));
        collection.clear();
        expectItems(copy, [...items, item(5)]);
        expectItems(collection, []);
      });
  });
}
