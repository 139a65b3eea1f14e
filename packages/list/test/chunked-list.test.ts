import { ChunkedList } from '@coll/list';
import fc from 'fast-check';
import { it } from 'vitest';
import { expectItems, range } from '../../../tooling/conformance/suite/assertions.js';

it('follows an editor that types, rubs out and jumps about', () => {
  const burst = fc.record(
    { jump: fc.nat(), typed: fc.nat(150), rubbed: fc.nat(6), forward: fc.boolean() },
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.array(fc.noBias(burst), { minLength: 15, maxLength: 15 }), (bursts) => {
      const model = range(20);
      const list = new ChunkedList(model);
      let caret = 0;
      for (const { jump, typed, rubbed, forward } of bursts) {
        if (jump % 3 > 0) caret = jump % (model.length + 1);
        for (const item of range(typed % 2 ? typed : typed % 5, model.length)) {
          list.insertRange(caret, [item]);
          model.splice(caret++, 0, item);
        }
        expectItems(list, model);
        if (!forward) caret = Math.max(caret - rubbed, 0);
        list.removeRange(caret, model.splice(caret, rubbed).length);
        expectItems(list, model);
      }
    }),
    { seed: 8, numRuns: 20, endOnFailure: true },
  );
});

it('inserts a string by code points, and an array by its own iterator', () => {
  const list = new ChunkedList();
  const odd = Object.assign(['no'], { [Symbol.iterator]: () => ['x', 'y'].values() });
  for (const input of ['a', '🌍', 'bc', odd]) list.insertRange(list.length, input);
  expectItems(list, ['a', '🌍', 'b', 'c', 'x', 'y']);
});
