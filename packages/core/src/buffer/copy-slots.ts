import { rawOf } from '../tools/vue.js';
import { MAX_FAST_LENGTH } from './slots.js';

/**
 * A new array of `capacity` slots, which starts with those of `from`.
 *
 * The engine learns a kind of array for each line that makes or copies one, and boxes the doubles of
 * all once one has held objects. So a class that may hold numbers takes a compiled copy of this file.
 */
export function copySlots<T>(from: T[], capacity: number): T[] {
  let slots = new Array<T>(Math.min(capacity, MAX_FAST_LENGTH));
  if (capacity > MAX_FAST_LENGTH) slots = slots.concat(new Array(capacity - MAX_FAST_LENGTH));
  if (from.length === 0) return slots;
  const old = rawOf(from);
  for (let i = 0, kept = Math.min(capacity, old.length); i < kept; i++) slots[i] = old[i];
  return slots;
}
