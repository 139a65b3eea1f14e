import { checkIterable, checkLength, describe } from '@coll/core/kit';
import { type Elements, TypedStore } from './typed-store.js';

/**
 * The most items taken from an iterable that does not tell its length, unless the list has a
 * `maxCapacity`. An endless one would otherwise use up the machine's memory before it was refused.
 */
const MAX_STREAMED = 134_217_728; // 2^27

/** Converts a value as a typed array would, where `zero` tells a BigInt array from the others. */
export function convert<T>(value: T, zero: T): T {
  if (typeof value === typeof zero) return value;
  try {
    return (
      typeof zero === 'bigint' ? BigInt.asIntN(64, value as bigint) : +(value as number)
    ) as T;
  } catch (cause) {
    // An object's error comes from its own `valueOf`, and is not ours to reword.
    if (Object(value) === value) throw cause;
    throw new TypeError(`Cannot store ${describe(value)}: expected a ${typeof zero}`, { cause });
  }
}

/**
 * Reads bulk input for `store` into a typed array that can be copied in as one block, without fail.
 * `check` throws if the user's code has changed the list.
 */
export function readElements<T>(
  items: Iterable<T>,
  store: TypedStore<T, Elements<T>>,
  zero: T,
  check: () => void,
): Elements<T> {
  if (ArrayBuffer.isView(items) && typeof (items as unknown as Elements<T>)[0] === typeof zero) {
    const elements = items as unknown as Elements<T>;
    // Opening a gap would move the items of the list's own view.
    return elements.buffer === store.elements.buffer ? elements.slice() : elements;
  }
  checkIterable(items);
  const limit = store.maxCapacity ?? store.length + MAX_STREAMED;
  const known = Array.isArray(items) ? items.length : 0;
  checkLength(store.length + known, limit);
  const batch = new TypedStore<T, Elements<T>>(store.type, known);
  for (const item of items) {
    const value = convert(item, zero);
    check();
    if (batch.length === batch.capacity) {
      checkLength(store.length + batch.length + 1, limit);
      batch.resize(Math.min(batch.length * 2 + 16, limit - store.length));
    }
    batch.elements[batch.length++] = value;
  }
  check();
  return batch.elements.subarray(0, batch.length);
}
