import { Parts } from '../buffer/parts.js';
import { describe } from '../checks/describe.js';

/**
 * Copies bulk input into a new array, so that it has all been read before anything is written.
 * `checkCount` throws once there are too many items, which is what stops an endless iterable.
 */
export function readItems<T>(items: Iterable<T>, checkCount: (count: number) => void): T[] {
  checkIterable(items);
  if (isPlainArray(items)) {
    checkCount(items.length);
    return [...items];
  }
  const parts = new Parts<T>();
  let count = 0;
  for (const item of items) {
    checkCount(++count);
    parts.push(item);
  }
  return parts.toArray();
}

/** Whether reading it by index gives what iterating over it would. */
export function isPlainArray<T>(items: Iterable<T>): items is T[] {
  return Array.isArray(items) && items[Symbol.iterator] === Array.prototype.values;
}

export function checkIterable(items: Iterable<unknown>): void {
  if (typeof items?.[Symbol.iterator] === 'function') return;
  throw new TypeError(
    `Cannot read items from ${describe(items)}: expected an iterable${typeof items === 'number' ? ', or the capacity option' : ''}`,
  );
}
