import { equalityTester } from '@coll/core';
import cloneDeep from 'lodash/cloneDeep.js';
import { describe, expect, it } from 'vitest';
import { deepFreeze } from '../assertions.js';
import { editsOf, expectEntries, numbered } from './model.js';

expect.addEqualityTesters([equalityTester]);

/** Test runners, freezers and deep copiers can handle it. */
export function amongTools(subject) {
  const { make } = subject;
  const expectHeld = (map, entries) => expectEntries(subject, map, entries);

  describe('under equalityTester', () => {
    it('equals a map of the same entries, whatever each has been through', () => {
      const worn = make(numbered(1300).reverse());
      for (let key = 300; key < 1300; key++) worn.delete(key);
      expect(worn).toStrictEqual(make(numbered(300)));
    });

    it('differs from one with another key, value or size', () => {
      for (const other of [[[2, 1]], [[1, 2]], []]) expect(make([[1, 1]])).not.toEqual(make(other));
    });
  });

  describe.each([
    ['shallowly', Object.freeze],
    ['deeply', deepFreeze],
  ])('frozen %s', (_, freeze) => {
    it('can be read in every way', () => {
      const map = freeze(make(numbered(1300)));
      expectHeld(map, numbered(1300));
      if (subject.takesEntries) expectHeld(map.clone().set(0, 0), numbered(1300));
    });

    it.each(editsOf(subject))('does all of %s(%j), or none of it', (edit, args) => {
      for (const size of [3, 128, 1300]) {
        const [map, unfrozen] = [freeze(make(numbered(size))), make(numbered(size))];
        try {
          map[edit](...args);
          unfrozen[edit](...args);
        } catch (error) {
          expect(error).toBeInstanceOf(TypeError);
        }
        expectHeld(map, unfrozen);
      }
    });
  });

  it('has a deep clone by lodash that is edited apart from it', () => {
    const map = make(numbered(1300));
    const copy = cloneDeep(map);
    expectHeld(copy, numbered(1300));
    for (let key = 300; key < 1300; key++) copy.delete(key);
    copy.set(-1, -10);
    expectHeld(copy, [...numbered(300), [-1, -10]]);
    expectHeld(map, numbered(1300));
  });
}
