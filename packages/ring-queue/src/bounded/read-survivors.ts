import { checkIterable, checkLength, Parts } from '@coll/core/kit';
import type { Overflow } from '../overflow.js';

/**
 * Reads bulk input to its end, but keeps only the items that could be left in a queue of `limit`
 * once the policy has dropped the others. Pushing those has the same result as pushing them all.
 */
export function readSurvivors<T>(items: Iterable<T>, limit: number, overflow: Overflow): T[] {
  checkIterable(items);
  const parts = new Parts<T>();
  let count = 0;
  for (const item of items) {
    // This is what stops an endless iterable.
    checkLength(count + 1);
    if (count < limit) parts.push(item);
    else if (overflow === 'drop-oldest') parts.set(count % limit, item);
    else if (overflow === 'replace-newest') parts.set(limit - 1, item);
    count++;
  }
  const kept = parts.toArray();
  const oldest = overflow === 'drop-oldest' && count > limit ? count % limit : 0;
  return oldest === 0 ? kept : kept.slice(oldest).concat(kept.slice(0, oldest));
}
