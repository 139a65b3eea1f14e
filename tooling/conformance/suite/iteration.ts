import { ref } from '@vue/reactivity';
import { describe, expect, it } from 'vitest';
import { CHANGED, errorOf, expectItems } from './assertions.js';
import { sourceOf } from './subjects.js';

/** Iterators fail fast, and let pass what moves no item. */
export function iteration({ make, item }) {
  const items = [5, 1, 4, 2].map(item);
  const x = item(9);
  const sample = sourceOf(make(items));
  const available = (calls) => calls.filter((steps) => steps.every(([method]) => method in sample));
  const named = (calls) =>
    available(calls).map((steps) => [steps.map(([method]) => method).join(' + '), steps]);
  const apply = (collection, steps) =>
    steps.forEach(([method, ...args]) => sourceOf(collection)[method](...args));
  const kinds = ['values', 'valuesReversed', 'entries', 'keys', 'range'].filter(
    (kind) => kind in make([]),
  );

  it.each(kinds)('gives from %s an iterator that works inside a ref', (kind) => {
    const collection = make(items);
    expect([...ref(collection[kind]()).value]).toEqual([...collection[kind]()]);
  });

  const changes = [
    ...[
      ['push', x],
      ['pushAll', [x]],
      ['pop'],
      ['shift'],
      ['unshift', x],
      ['insert', 1, x],
      ['insertRange', 1, [x]],
      ['removeAt', 1],
      ['removeRange', 1, 2],
      ['remove', items[1]],
      ['removeWhere', (_, i) => i === 1],
      ['clear'],
      ['splice', 1, 1],
      ['splice', 1, 1, x],
      ['splice', 1, 0, x],
      ['replaceAll', [x, x, x, x]],
      ['resize', 1],
      ['resize', 6, () => x],
      ['swap', 0, 1],
      ['move', 0, 2],
      ['reverse'],
      ['sort'],
      ['sort', (a, b) => Number(b - a)],
      ['rotate', 1],
      ['rotate', -1],
    ].map((step) => [step]),
    // The length ends as it began.
    [['shift'], ['push', x]],
    [['push', x], ['shift']],
    [['pop'], ['insert', 2, x]],
    [
      ['removeAt', 2],
      ['push', x],
    ],
    [
      ['removeAt', 2],
      ['insert', 2, x],
    ],
  ];
  const harmless = [
    ['set', 3, x],
    ['setAt', 3, x],
    ['replace', items[3], x],
    ['fill', x, { start: 3 }],
    ['reserve', 100],
    ['trim'],
    ['push'],
    ['pushAll', []],
    ['insertRange', 0, []],
    ['removeRange', 1, 0],
    ['remove', x],
    ['removeWhere', () => false],
    ['resize', 4],
    ['swap', 1, 1],
    ['move', 1, 1],
    ['reverse', { end: 1 }],
    ['sort', undefined, { end: 1 }],
    ['sort', () => 0],
    ['rotate', 4],
    ['unshift'],
    ['splice', 1, 0],
    ['refreshKeys'],
  ].map((step) => [step]);

  describe('iteration', () => {
    it.each(named(changes))('fails at the step after %s, and the change stays (%#)', (_, steps) => {
      const twin = make(items);
      apply(twin, steps);
      for (const kind of kinds) {
        for (const taken of [0, 1, 4]) {
          const collection = make(items);
          const iterator = collection[kind]();
          for (let i = 0; i < taken; i++) iterator.next();
          apply(collection, steps);
          expect(errorOf(() => iterator.next())).toStrictEqual(CHANGED);
          expectItems(collection, twin.toArray());
        }
      }
    });

    // Each edit moves a stamp. If two moved it opposite ways, the second would hide the first.
    for (const later of available([[['swap', 0, 1]], [['splice', 1, 1, x]]]).slice(0, 1)) {
      it('fails after any change, however many others follow', () => {
        for (const steps of available(changes)) {
          for (const count of [1, 2, 3, 4]) {
            const collection = make(items);
            const iterator = collection.values();
            apply(collection, steps);
            while (collection.length < items.length) apply(collection, [['push', x]]);
            while (collection.length > items.length) apply(collection, [['pop']]);
            for (let i = 0; i < count; i++) apply(collection, later);
            expect(errorOf(() => iterator.next())).toStrictEqual(CHANGED);
          }
        }
      });

      it('stops a loop at once whose callback changes both the capacity and the items', () => {
        for (const steps of available([[], [['trim']], [['reserve', 500]]])) {
          const collection = make(items);
          sourceOf(collection).reserve?.(100);
          const seen = [];
          const visit = (each) => (seen.push(each), apply(collection, [...steps, ...later]));
          expect(errorOf(() => collection.forEach(visit))).toStrictEqual(CHANGED);
          expect(seen).toEqual([items[0]]);
        }
      });
    }

    it.each(named(harmless))('goes on after %s that moves nothing (%#)', (_, steps) => {
      const collection = make(items);
      const iterator = collection.values();
      const first = iterator.next().value;
      apply(collection, steps);
      expect([first, ...iterator]).toEqual(collection.toArray());
    });

    it('never yields a vacant slot when two changes cancel out', () => {
      const collection = make(items);
      const iterator = collection.values();
      apply(collection, [['clear'], ['pushAll', items]]);
      let rest = items;
      try {
        rest = [...iterator];
      } catch (error) {
        expect(error).toStrictEqual(CHANGED);
      }
      expect(rest).toEqual(items);
    });
  });
}
