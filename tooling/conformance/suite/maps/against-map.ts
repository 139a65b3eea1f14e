import fc from 'fast-check';
import { expect, it } from 'vitest';
import { range } from '../assertions.js';
import { expectEntries, setIn } from './model.js';

const KEYS = {
  integers: (n) => n,
  'scattered numbers': (n) => (n % 2 ? n * 2 ** 33 : -n / 4 - 1),
  strings: (n) => `key ${n}`,
};
const OBJECTS = range(2000).map(() => ({}));
const MIXED = (n) => [n, String(n), OBJECTS[n], n + 0.5, -n - 1][n % 5];

/** Each takes the map or the model, a key and a value. Runs of keys make a map grow and shrink. */
const STEPS = [
  (map, key, value, set) => void set(map, key, value),
  (map, key, value, set) => void set(map, key, value),
  (map, key) => map.delete(key),
  (map, key) => [map.has(key), map.get(key)],
];

const die = fc.noBias(fc.nat(9999));
const runs = fc.array(fc.tuple(die, die, die), { minLength: 40, maxLength: 40 });

/** Seeded runs of edits give the results and the entries that a Map's give. */
export function againstMap(subject) {
  const kinds = subject.keys === 'any' ? { ...KEYS, 'keys of mixed kinds': MIXED } : KEYS;

  it.each(Object.keys(kinds))('agrees with a Map under random edits of %s', (kind) => {
    fc.assert(
      fc.property(fc.constantFrom(12, 2000), runs, (spread, steps) => {
        const [map, model] = [subject.make([]), new Map()];
        for (const [choice, a, b] of steps) {
          if (choice % 50 === 0) [map, model].forEach((each) => each.clear());
          const step = STEPS[choice % STEPS.length];
          const entries = range(b % 3 ? b % 4 : b % 900).map((i) => [
            kinds[kind]((a + i * (1 + (b % 2))) % spread),
            (a + i) % 9,
          ]);
          const results = entries.map((entry) => step(map, ...entry, (m, k, v) => m.set(k, v)));
          expect(results).toEqual(entries.map((entry) => step(model, ...entry, setIn)));
          expectEntries(subject, map, model);
        }
      }),
      { seed: 22, numRuns: 6, endOnFailure: true },
    );
  });
}
