import { expect } from 'vitest';
import { OPERATIONS } from './operations.js';

/** Applies an event to a plain array, and checks what it says of the items that go. */
export function replay(array, change) {
  const { type, index, items, indices } = change;
  if (type === 'insert') array.splice(index, 0, ...items);
  if (type === 'remove')
    expect(
      indices
        .toReversed()
        .flatMap((i) => array.splice(i, 1))
        .reverse(),
    ).toEqual(items);
  if (type === 'set') expect(array.splice(index, 1, change.item)).toEqual([change.previous]);
  if (type === 'move') OPERATIONS.move.model(array, change.from, change.to);
  if (type === 'swap') OPERATIONS.swap.model(array, change.a, change.b);
  if (type === 'reorder') array.splice(0, Infinity, ...change.order.map((old) => array[old]));
}
