import { checkIterable, checkLength, describe } from '@coll/core/kit';
import { type Elements, TypedStorage } from './typed-storage.js';

/**
 * The most items taken from an iterable that does not tell its length, unless the list has a
 * `maxCapacity`. An endless one would otherwise use up the machine's memory before it was refused.
 */
const MAX_STREAMED = 134_217_728; // 2^27

const BLOCK_LENGTH = 4096;

/** Whether a value needs no converting, where `zero` tells a BigInt array from the others. */
export function isLike(value: unknown, zero: unknown): boolean {
  return typeof zero === 'number' ? typeof value === 'number' : typeof value === 'bigint';
}

/** Converts a value as a typed array would. */
export function convert<T>(value: T, zero: T): T {
  if (isLike(value, zero)) return value;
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
 * Reads bulk input for `storage` into a typed array that can be copied in as one block, without fail.
 * `check` throws if the user's code has changed the list. `leaving` items go to make room for it.
 */
export function readElements<T>(
  items: Iterable<T>,
  storage: TypedStorage<T, Elements<T>>,
  zero: T,
  check: () => void,
  leaving: number,
): Elements<T> {
  if (ArrayBuffer.isView(items) && isLike((items as unknown as Elements<T>)[0], zero)) {
    const elements = items as unknown as Elements<T>;
    // Opening a gap would move the items of the list's own view.
    return elements.buffer === storage.elements.buffer ? elements.slice() : elements;
  }
  checkIterable(items);
  const limit = storage.maxCapacity ?? storage.length - leaving + MAX_STREAMED;
  const checkCount = (count: number): void => checkLength(storage.length - leaving + count, limit);
  const known = Array.isArray(items) ? items.length : 0;
  checkCount(known);
  const batch = new TypedStorage<T, Elements<T>>(storage.type, known);
  // A block at a time, since one write that sees ten kinds of array is several times slower.
  const add = (block: readonly T[]): void => {
    const length = batch.length + block.length;
    if (length > batch.capacity) batch.resize(Math.max(length, Math.min(batch.length * 2, limit)));
    batch.insert(batch.length, block);
  };
  const block: T[] = [];
  for (const item of items) {
    const value = convert(item, zero);
    check();
    checkCount(batch.length + block.push(value));
    if (block.length === BLOCK_LENGTH) add(block.splice(0));
  }
  add(block);
  check();
  return batch.elements.subarray(0, batch.length);
}
