import { checkIterable, checkLength, concatAll } from '@coll/core/kit';
import type { Overflow } from './overflow.js';

const PART_LENGTH = 8192;

/**
 * Reads bulk input to its end, but keeps only the items that could be left in a queue of `limit`
 * once the policy has dropped the others. Pushing those has the same result as pushing them all.
 */
export function readSurvivors<T>(items: Iterable<T>, limit: number, overflow: Overflow): T[] {
  checkIterable(items);
  // In parts, because one growing array would need twice the memory by the time it is refused.
  const parts: T[][] = [];
  const keep = (slot: number, item: T): void => {
    const part = Math.floor(slot / PART_LENGTH);
    // Only the first grows as it fills, so that a short input stays cheap and a long one is exact.
    parts[part] ??= part === 0 ? [] : new Array<T>(PART_LENGTH);
    parts[part][slot % PART_LENGTH] = item;
  };
  let count = 0;
  for (const item of items) {
    // This is what stops an endless iterable.
    checkLength(count + 1);
    if (count < limit) keep(count, item);
    else if (overflow === 'drop-oldest') keep(count % limit, item);
    else if (overflow === 'replace-newest') keep(limit - 1, item);
    count++;
  }
  const kept = concatAll(parts).slice(0, Math.min(count, limit));
  const oldest = overflow === 'drop-oldest' && count > limit ? count % limit : 0;
  return oldest === 0 ? kept : kept.slice(oldest).concat(kept.slice(0, oldest));
}
