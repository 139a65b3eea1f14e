import { Sequence } from '@coll/core/kit';
import { expect, it } from 'vitest';

/** The members of a class's bases, above `Sequence`, that a layer from `withCopy` hides. */
export function hiddenByCopies(prototype) {
  const copied = new Set();
  const hidden = [];
  // `Sequence` has slow versions of some loops, for a class with no runs. A copy is meant to hide those.
  for (let layer = prototype; layer instanceof Sequence; layer = Object.getPrototypeOf(layer)) {
    const names = Reflect.ownKeys(layer).filter((name) => name !== 'constructor');
    const { name: owner } = layer.constructor;
    for (const name of names) if (copied.has(name)) hidden.push(`${owner}.${String(name)}`);
    if (owner === 'Layer') for (const name of names) copied.add(name);
  }
  return hidden;
}

export function layers({ make }) {
  it('has no method of a base class that its copy of the loops hides', () => {
    expect(hiddenByCopies(Object.getPrototypeOf(make([])))).toEqual([]);
  });
}
