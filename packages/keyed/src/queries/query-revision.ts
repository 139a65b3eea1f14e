import type { Observed } from '@coll/core/kit';
import type { Selection } from './selection.js';

/**
 * Returns a function that names a query's present items, for a store. A query cannot tell a batch
 * that was undone from two changes, so this gives the former name back when the source is as it was
 * and the same items are selected. That copies their slots, as the store copies the items.
 */
export function revisionOf<K, T>(observed: Observed, read: () => Selection<K, T>): () => number {
  let settled: { name: number; revision: number; slots: number[]; state?: number } | undefined;
  return () => {
    const selection = read();
    const { revision } = selection;
    const state = observed.state?.();
    if (revision !== settled?.revision) {
      const slots = selection.slots();
      if (settled && state === settled.state && areSame(slots, settled.slots)) {
        settled.revision = revision;
      } else if (observed.isTentative()) {
        return revision;
      } else {
        settled = { name: revision, revision, slots };
      }
    }
    if (!observed.isTentative()) settled.state = state;
    return settled.name;
  };
}

function areSame(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((slot, i) => slot === b[i]);
}
