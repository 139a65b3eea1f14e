import { reactive } from '@vue/reactivity';
import fc from 'fast-check';
import cloneDeep from 'lodash/cloneDeep.js';
import { describe, expect, it } from 'vitest';
import { expectItems } from './assertions.js';
import { arbitraryCalls, OPERATIONS, pickArguments } from './operations.js';
import { worn } from './worn.js';

/** A copy works, and shares no storage with its original. */
export function copies(subject) {
  const { has, item, make, typed } = subject;
  const names = Object.keys(OPERATIONS).filter(has);

  describe('a deep clone by lodash', () => {
    it('has the same items', () => {
      const original = worn(subject, 1300);
      expectItems(cloneDeep(original), original.toArray());
    });

    if (has('push'))
      it('takes edits apart from its original, whose listeners hear none of them', () => {
        fc.assert(
          fc.property(arbitraryCalls(names, 12), (calls) => {
            const original = worn(subject, 1300);
            const pair = [original, cloneDeep(original)].map((c) => [c, original.toArray()]);
            calls.forEach(([name, dice], i) => {
              const [collection, model] = pair[(i + 1) % 2];
              const args = pickArguments(name, dice, model, item, 300);
              if (!args) return;
              collection[name](...args);
              OPERATIONS[name].model(model, ...args);
            });
            for (const [collection, model] of pair) {
              expectItems(collection, model);
              if (!collection.keys) continue;
              const positions = [...collection.keys()].map((key) => collection.indexOfKey(key));
              expect(positions).toEqual([...model.keys()]);
            }
          }),
          { seed: 5, numRuns: 4, endOnFailure: true },
        );
        const original = make([item(1)]);
        original.subscribe?.(() => expect.fail('The original’s listener heard the copy'));
        expect(cloneDeep(original).push(item(2))).toBe(2);
      });
  });

  if (has('clone') && has('push') && !typed)
    it('gives a clone the items, not their proxies, behind Vue', () => {
      const object = {};
      expect(
        reactive(make([object]))
          .clone()
          .first(),
      ).toBe(object);
    });
}
