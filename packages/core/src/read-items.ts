import { describe } from './describe.js';

const PART_LENGTH = 8192;

/**
 * Copies bulk input into a new array, so that it has all been read before anything is written.
 * `checkCount` throws once there are too many items, which is what stops an endless iterable.
 */
export function readItems<T>(items: Iterable<T>, checkCount: (count: number) => void): T[] {
  checkIterable(items);
  if (Array.isArray(items) && items[Symbol.iterator] === Array.prototype.values) {
    checkCount(items.length);
    return [...items];
  }
  // In parts, because one growing array would need twice the memory by the time it is refused.
  const parts: T[][] = [];
  let part: T[] = [];
  let count = 0;
  for (const item of items) {
    checkCount(++count);
    if (part.push(item) === PART_LENGTH) {
      parts.push(part.slice());
      part = [];
    }
  }
  return parts.length > 0 ? ([] as T[]).concat(...parts, part) : part;
}

export function checkIterable(items: Iterable<unknown>): void {
  if (typeof items?.[Symbol.iterator] === 'function') return;
  const hint = typeof items === 'number' ? ' (to set room aside, use the capacity option)' : '';
  throw new TypeError(`Cannot read items from ${describe(items)}: expected an iterable${hint}`);
}
