import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectItems, range } from './assertions.js';
import { arbitraryCalls, OPERATIONS, pickArguments } from './operations.js';

/** Random calls give what they give on a plain Array. */
export function againstArray({ make, item, has }) {
  const names = Object.keys(OPERATIONS).filter(has);
  if (names.length === 0) return;

  const run = (start, maxBatch, numRuns) =>
    fc.assert(
      fc.property(arbitraryCalls(names, 40), (calls) => {
        const model = range(start).map(item);
        const collection = make(model);
        for (const [name, dice] of calls) {
          const args = pickArguments(name, dice, model, item, maxBatch);
          if (!args) continue;
          const { model: apply, chains } = OPERATIONS[name];
          const result = collection[name](...args);
          const expected = apply(model, ...args);
          if (name === 'splice') expect(result, name).toStrictEqual(expected);
          else expect(result, name).toBe(chains ? collection : expected);
          expectItems(collection, model);
        }
      }),
      { seed: 20_261, numRuns, endOnFailure: true },
    );

  it('does what an Array does under random calls on a few items', () => run(3, 4, 40));
  it('does what an Array does under random calls on dozens of items', () => run(60, 40, 10));
  it('does what an Array does under random calls on thousands of items', () => run(4500, 2500, 4));
}
