/* global expect, it */
// The runner resolves these imports, but may leave those inside the packages to Node.
import { equalityTester } from '@coll/core';
import { Sequence } from '@coll/core/kit';
import * as keyed from '@coll/keyed';
import * as list from '@coll/list';

it('has one copy of core', () => {
  expect(list.equalityTester).toBe(equalityTester);
  expect(keyed.equalityTester).toBe(equalityTester);
  expect(keyed.select).toBe(list.select);
  expect(Object.prototype.isPrototypeOf.call(Sequence, list.List)).toBe(true);
});
