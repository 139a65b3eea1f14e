// What binds the classes that are no sequences, and the proof that no class is left out.
import * as cache from '@coll/cache';
import { Loops, Sequence, withCopy } from '@coll/core/kit';
import * as keyed from '@coll/keyed';
import * as lists from '@coll/list';
import * as pools from '@coll/pool';
import * as queues from '@coll/ring-queue';
import { describe, expect, it } from 'vitest';
import { hiddenByCopies } from '../suite/layers.js';
import { methodsOf } from '../suite/members.js';
import { OTHER_CLASSES } from '../suite/other-classes.js';
import { expectRefused, READ_ONLY } from '../suite/read-only.js';
import { SUBJECTS } from '../suite/subjects.js';

it('has an instance of every exported class', () => {
  const known = [...SUBJECTS, ...OTHER_CLASSES].map(({ name }) => name.split(' ')[0]);
  const exported = Object.keys({ ...cache, ...keyed, ...lists, ...pools, ...queues });
  const classes = exported.filter((name) => /^[A-Z]/.test(name) && !name.endsWith('Error'));
  expect(classes.filter((name) => !known.includes(name))).toEqual([]);
});

const EDITABLE = OTHER_CLASSES.map(({ name, make, isRead }) => ({
  name,
  make,
  edits: methodsOf(make(2)).filter((method) => !isRead(method)),
})).filter(({ edits }) => edits.length > 0);

describe.each(EDITABLE)('$name', ({ make, edits }) => {
  it.each(READ_ONLY)('begins no edit behind Vue’s %s', async (_, wrap) => {
    for (const name of edits) {
      // The methods for `using` are built on `dispose`.
      const refused = /dispose/i.test(String(name)) ? 'dispose' : name;
      await expectRefused(refused, () => wrap(make(2))[name]());
    }
  });
});

it('notices a method of a base class that a copy of the loops hides', () => {
  class Base extends Sequence {
    first() {}
    own() {}
  }
  class Derived extends withCopy(Loops, Base) {
    last() {}
  }
  expect(hiddenByCopies(Derived.prototype)).toEqual(['Base.first']);
});
