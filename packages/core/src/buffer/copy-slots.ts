import { rawOf } from '../tools/vue.js';
import { MAX_FAST_LENGTH } from './slots.js';

/**
 * A new array of `capacity` slots, which starts with those of `from`.
 *
 * The engine learns a kind of array for each line that makes or copies one, and boxes the doubles of
 * all once one has held objects. So a class that may hold numbers takes a compiled copy of this file.
 */
export function copySlots<T>(from: T[], capacity: number): T[] {
  const old = rawOf(from);
  const size = Math.min(capacity, MAX_FAST_LENGTH);
  // Two places, since one that has made doubles makes them for good, and converting those halves the speed.
  // They are spelt differently, or a minifier would make them one.
  let slots =
    old.length === 0 || typeof old[0] === 'number'
      ? new Array<T>(size)
      : new globalThis.Array<T>(size);
  if (capacity > size) slots = slots.concat(new Array(capacity - size));
  for (let i = 0, kept = Math.min(capacity, old.length); i < kept; i++) slots[i] = old[i];
  return slots;
}
