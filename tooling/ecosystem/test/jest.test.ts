// Jest builds its message from a copy of each side, for which it runs every getter that it finds.
import { stripVTControlCharacters } from 'node:util';
import { expect as jest30 } from 'expect';
import { expect as jest29 } from 'expect-29';
import { describe, expect, it } from 'vitest';
import { errorOf, range } from '../../conformance/suite/assertions.js';
import { OTHER_CLASSES } from '../../conformance/suite/other-classes.js';
import { SUBJECTS } from '../../conformance/suite/subjects.js';

const EQUAL = ['toEqual', 'toStrictEqual'];

/**
 * Between two different objects, `toMatchObject` follows a cycle through an array for ever, and an
 * index has those at any size. The manual says so.
 */
const isCyclic = (name) => name.includes('Index');

/** The message of an assertion that must fail with Jest's own error. */
function failureOf(assert) {
  const error = errorOf(assert);
  if (!error.matcherResult) throw error;
  return stripVTControlCharacters(error.message);
}

describe.each([
  [29, jest29],
  [30, jest30],
])('a failing assertion in Jest %i', (_, jest) => {
  describe.each(SUBJECTS)('on a $name', ({ name, make, item }) => {
    const pair = (length) =>
      [42, 43].map((last) => make([...range(length).fill(1), last].map(item)));

    it.each([1, 1300])('shows the item that differs, after %i others', (length) => {
      const [a, b] = pair(length);
      for (const matcher of EQUAL) {
        const diff = /^- +"?43"?,\n\+ +"?42"?,$/m;
        expect(failureOf(() => jest(a)[matcher](b))).toMatch(diff);
        expect(failureOf(() => jest({ in: a })[matcher]({ in: b }))).toMatch(diff);
      }
    });

    it('is Jest’s own in the matchers that look inside', () => {
      const [a, b] = pair(1);
      for (const [matcher, assert] of Object.entries({
        toContainEqual: () => jest([a]).toContainEqual(b),
        toHaveProperty: () => jest({ in: a }).toHaveProperty('in', b),
        ArrayContaining: () => jest([a]).toEqual(jest.arrayContaining([b])),
        ObjectContaining: () => jest({ in: a }).toEqual(jest.objectContaining({ in: b })),
      })) {
        expect(failureOf(assert)).toContain(matcher);
      }
      expect(failureOf(() => jest(a).toMatchObject({ length: 9 }))).toContain('"length": 9');
    });

    if (!isCyclic(name))
      it('is Jest’s own in toMatchObject with another of its class', () => {
        const [a, b] = pair(1);
        for (const [ours, other] of [
          [a, b],
          [a, make([])],
          [{ in: a }, { in: b }],
        ]) {
          expect(failureOf(() => jest(ours).toMatchObject(other))).toContain('toMatchObject');
        }
      });
  });

  it.each(OTHER_CLASSES)('is Jest’s own beside a $name', ({ name, make }) => {
    for (const matcher of isCyclic(name) ? EQUAL : [...EQUAL, 'toMatchObject']) {
      const assert = () => jest({ id: 1, in: make(2) })[matcher]({ id: 2, in: make(3) });
      expect(failureOf(assert)).toMatch(/^- +"id": 2,$/m);
    }
  });
});
