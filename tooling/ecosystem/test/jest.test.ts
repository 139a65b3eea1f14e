// Jest builds its message from a copy of each side, for which it runs every getter that it finds.
import { inspect, stripVTControlCharacters } from 'node:util';
import * as keyed from '@coll/keyed';
import { expect as jest30 } from 'expect';
import { expect as jest29 } from 'expect-29';
import { describe, expect, it } from 'vitest';
import { errorOf, range } from '../../conformance/suite/assertions.js';
import { OTHER_CLASSES } from '../../conformance/suite/other-classes.js';
import { SUBJECTS } from '../../conformance/suite/subjects.js';

const EQUAL = ['toEqual', 'toStrictEqual'];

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
  describe.each(SUBJECTS)('on a $name', ({ make, item }) => {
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

  it.each(OTHER_CLASSES)('is Jest’s own beside a $name', ({ make }) => {
    for (const matcher of [...EQUAL, 'toMatchObject']) {
      const assert = () => jest({ id: 1, in: make(2) })[matcher]({ id: 2, in: make(3) });
      expect(failureOf(assert)).toMatch(/^- +"id": 2,$/m);
    }
  });

  it.each([
    ['an indexed collection', ({ rows }) => rows],
    ['its view', ({ rows }) => keyed.readonlyKeyedView(rows)],
    ['a SortedIndex', ({ sorted }) => sorted],
    ['a GroupIndex', ({ groups }) => groups],
    ['a group', ({ groups }) => groups.get(true)],
    ['a UniqueIndex', ({ unique }) => unique],
    ['a Query', ({ rows }) => new keyed.Query(rows, { orderBy: Number })],
    ['Totals', ({ rows }) => new keyed.Totals(rows, Number)],
  ])('is Jest’s own in toMatchObject beside %s, of few rows or many', (_, pick) => {
    for (const length of [2, 300]) {
      const [a, b] = [-1, -2].map((last) => {
        const rows = new keyed.KeyedCollection(Number, [...range(length), last]);
        const value = pick({
          rows,
          sorted: new keyed.SortedIndex(rows, Number),
          groups: new keyed.GroupIndex(rows, Number.isInteger),
          unique: new keyed.UniqueIndex(rows, Number),
        });
        // What is lazy builds its tree now.
        inspect(value);
        return value;
      });
      const assert = () => jest({ id: 1, in: a }).toMatchObject({ id: 2, in: b });
      expect(failureOf(assert)).toMatch(/^- +"id": 2,$/m);
    }
  });
});
