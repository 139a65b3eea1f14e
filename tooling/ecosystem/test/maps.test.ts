// The classes that stand in for a Map, in the messages of Jest and Chai.
import { stripVTControlCharacters } from 'node:util';
import { MemoryCache } from '@coll/cache';
import { SortedMap } from '@coll/keyed';
import { PriorityMap } from '@coll/ring-queue';
import { expect as chai } from 'chai';
import { expect as jest30 } from 'expect';
import { expect as jest29 } from 'expect-29';
import { describe, expect, it } from 'vitest';
import { errorOf, range } from '../../conformance/suite/assertions.js';

const EMPTY = {
  SortedMap: () => new SortedMap(),
  PriorityMap: () => new PriorityMap(),
  MemoryCache: () => new MemoryCache({ limit: 10_000 }),
};

describe.each(Object.keys(EMPTY))('a failing assertion on a %s', (name) => {
  /** Two maps that differ in the value of their last key. */
  const pair = (others) =>
    [9042, 9043].map((last) =>
      [...range(others), last].reduce((map, value, key) => map.set(key, value), EMPTY[name]()),
    );

  describe.each([
    [29, jest29],
    [30, jest30],
  ])('in Jest %i', (_, jest) => {
    it.each([1, 1300])('shows the value that differs, after %i others', (others) => {
      const [a, b] = pair(others);
      for (const matcher of ['toEqual', 'toStrictEqual']) {
        const { message } = errorOf(() => jest({ in: a })[matcher]({ in: b }));
        expect(stripVTControlCharacters(message)).toMatch(/^- +9043,\n\+ +9042,$/m);
      }
    });

    it('is Jest’s own in the matchers that look inside', () => {
      const [a, b] = pair(1);
      for (const assert of [
        () => jest([a]).toContainEqual(b),
        () => jest([a]).toEqual(jest.arrayContaining([b])),
        () => jest({ in: a }).toMatchObject({ in: b }),
        () => jest(a).toMatchObject({ size: 9 }),
      ]) {
        expect(errorOf(assert).matcherResult?.pass, String(assert)).toBe(false);
      }
    });
  });

  it('shows the entries in Chai', () => {
    const [map] = pair(0);
    expect(errorOf(() => chai(map).to.equal(1)).message).toContain(`${name}(1) { +0 => 9042 }`);
  });
});
