import { checkLength } from '../checks/checks.js';

/**
 * What a slot holds once its item has left. Zero fits every kind of array, whereas `undefined`
 * makes an array of doubles box them all, at 24 bytes each instead of 8.
 */
export const VACANT = 0 as never;

/** Past this length, `new Array(n)`, `splice` and setting `length` turn an array into a slow dictionary. */
export const MAX_FAST_LENGTH = 33_554_432; // 2^25

/** An array of `length` vacant slots. Past the limit, which only a typed list can ask for, it throws. */
export function newSlots<T>(length: number): T[] {
  if (length <= MAX_FAST_LENGTH) return new Array<T>(length);
  checkLength(length);
  return new Array<T>(MAX_FAST_LENGTH).concat(new Array<T>(length - MAX_FAST_LENGTH));
}

/**
 * Makes an array that is ours alone fit to be storage, without copying it. The engine tells arrays
 * that may have holes from those that cannot, and a loop that meets all six kinds is several times
 * slower. Storage is always of the first sort.
 */
export function asSlots<T>(items: T[]): T[] {
  if (items.length === 0) return items;
  const first = items[0];
  Reflect.deleteProperty(items, 0);
  items[0] = first;
  return items;
}
