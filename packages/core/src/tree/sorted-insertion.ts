// Adding many items to a `SortedTree`, all of them or none: first a plan, and then the edit.

import type { SortKind } from './sort-keys.js';
import { rankOf } from './sorted-node.js';
import { keysToStore, orderOfKeys, seek, sortsAfter } from './sorted-search.js';
import type { SortedTree } from './sorted-tree.js';

/** Where some keys belong. It holds until the next edit of its tree. */
export interface InsertionPlan<K> {
  /** What to store for each key, as they were given. */
  readonly keys: readonly K[];
  /** The indices of `keys` in sorted order. Equals stay as they came. */
  readonly order: readonly number[];
  /** For each of `order`, how many of the tree's present items come before it, if it has any. */
  readonly ranks: readonly number[];
  readonly kind: SortKind | undefined;
}

/** Placing one item costs about as much as passing over this many. */
const ITEMS_PER_SEARCH = 8;

/** Checks the keys, and finds a place for each after its equals. It may throw, and writes nothing. */
export function planInsertion<K>(
  tree: SortedTree<K, unknown, unknown>,
  given: readonly K[],
): InsertionPlan<K> {
  const { keys, kind } = keysToStore(tree, given, tree.length);
  const order = orderOfKeys(tree, keys);
  if (tree.length === 0) return { keys, order, ranks: [], kind };
  if (isFew(order, tree)) {
    return { keys, order, ranks: order.map((from) => rankOf(seek(tree, keys[from], true))), kind };
  }
  const present = tree.rows().keys;
  let rank = 0;
  const ranks = order.map((from) => {
    while (rank < present.length && !sortsAfter(tree, present[rank], keys[from])) rank++;
    return rank;
  });
  return { keys, order, ranks, kind };
}

/**
 * Carries out a plan. It runs no user code, and cannot fail.
 * @param items One for each key, as those were given. So are `handles`, if the tree has them.
 */
export function insertPlanned<K, T, H>(
  tree: SortedTree<K, T, H>,
  plan: InsertionPlan<K>,
  items: readonly T[],
  handles?: readonly H[],
): void {
  const { keys, order, ranks } = plan;
  if (order.length === 0) return;
  tree.kind = plan.kind;
  if (isFew(order, tree)) {
    order.forEach((from, i) => {
      tree.insert(tree.spotAt(ranks[i] + i), keys[from], items[from], handles?.[from]);
    });
    return;
  }
  // Copying no rows would cost a small collection a third of the time that it takes to make.
  const present = tree.length > 0 ? tree.rows() : { keys: [], items: [], handles: [] };
  tree.load({
    keys: merge(present.keys, keys, plan),
    items: merge(present.items, items, plan),
    handles: handles && merge(present.handles, handles, plan),
  });
}

/** Whether to place the items one by one, in O(m log n), rather than build anew in O(n + m). */
function isFew(order: readonly number[], { length }: { length: number }): boolean {
  return order.length * ITEMS_PER_SEARCH < length;
}

function merge<V>(
  present: readonly V[],
  added: readonly V[],
  { order, ranks }: InsertionPlan<unknown>,
): V[] {
  if (present.length === 0) return order.map((from) => added[from]);
  const merged: V[] = [];
  let rank = 0;
  for (let i = 0; i < order.length; i++) {
    while (rank < ranks[i]) merged.push(present[rank++]);
    merged.push(added[order[i]]);
  }
  while (rank < present.length) merged.push(present[rank++]);
  return merged;
}
