import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { deepFreeze, expectItems, range } from './assertions.js';
import { arbitraryCalls, OPERATIONS, pickArguments } from './operations.js';
import { sourceOf } from './subjects.js';
import { worn } from './worn.js';

const FREEZES = [
  ['shallowly', Object.freeze],
  ['deeply', deepFreeze],
];

/** A frozen collection can be read, and a call on it works wholly, or throws and changes nothing. */
export function freezing(subject) {
  const { has, item, make } = subject;
  const names = Object.keys(OPERATIONS).filter(has);

  describe.each(FREEZES)('frozen %s', (_, freeze) => {
    it('can be read in every way', () => {
      const collection = worn(subject, 1300);
      const items = collection.toArray();
      freeze(sourceOf(collection));
      freeze(collection);
      expectItems(collection, items);
      if (has('clone')) expectItems(collection.clone(), items);
      if (!subject.isSequence) return;
      expect([...collection.valuesReversed()]).toEqual(items.toReversed());
      expect(collection.map((each) => each)).toEqual(items);
      for (const index of [1200, 3, 700, 701]) {
        expect(collection.at(index)).toBe(items[index]);
        expect(collection.indexOf(items[index])).toBe(items.indexOf(items[index]));
        expect(collection.lastIndexOf(items[index])).toBe(items.lastIndexOf(items[index]));
        if (collection.keyAt) expect(collection.indexOfKey(collection.keyAt(index))).toBe(index);
      }
    });

    if (names.length > 0)
      it.each(names)('does all of %s, or none of it', (name) => {
        const calls = fc.sample(arbitraryCalls([name], 3), { seed: 12, numRuns: 4 }).flat();
        expect(calls.length).toBeGreaterThan(2);
        calls.forEach(([, dice], i) => {
          const collection = i % 3 === 2 ? make(range(4).map(item)) : worn(subject, i ? 40 : 1300);
          const model = collection.toArray();
          const { capacity } = collection;
          const args = pickArguments(name, dice, model, item, 12);
          freeze(collection);
          try {
            collection[name](...args);
            OPERATIONS[name].model(model, ...args);
          } catch (error) {
            expect(error.name).toMatch(/^(Type|Range)Error$/);
            expect(collection.capacity).toBe(capacity);
          }
          expectItems(collection, model);
        });
      });
  });
}
