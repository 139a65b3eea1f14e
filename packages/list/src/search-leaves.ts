import type { SortedTree } from '@coll/core/kit';

type Node = SortedTree<unknown, unknown>['root'];

/**
 * The index of an item among those from `start` up to `end`, or -1: the first, or with a `step` of
 * -1 the last. It compares no keys, and leaves each leaf to the engine's own search.
 */
export function searchLeaves<K, T>(
  tree: SortedTree<K, T>,
  item: T,
  start: number,
  end: number,
  step: 1 | -1,
): number {
  if (start >= end) return -1;
  const from = step > 0 ? start : end - 1;
  let { leaf, offset }: { leaf: Node; offset: number } = tree.spotAt(from);
  for (let leafStart = from - offset; ;) {
    const found = searchEntries(leaf.entries, item, offset, step);
    if (found >= 0)
      return leafStart + found >= start && leafStart + found < end ? leafStart + found : -1;
    if (step > 0) {
      leafStart += leaf.entries.length;
      if (leafStart >= end) return -1;
      leaf = neighbourOf(leaf, 1);
      offset = 0;
    } else {
      if (leafStart <= start) return -1;
      leaf = neighbourOf(leaf, -1);
      leafStart -= leaf.entries.length;
      offset = leaf.entries.length - 1;
    }
  }
}

function searchEntries(entries: unknown[], item: unknown, from: number, step: 1 | -1): number {
  if (item === item)
    return step > 0 ? entries.indexOf(item, from) : entries.lastIndexOf(item, from);
  // The engine's search misses NaN.
  for (let i = from; i >= 0 && i < entries.length; i += step) {
    if (entries[i] !== entries[i]) return i;
  }
  return -1;
}

/** The node beside this one at the same depth, which must exist. */
function neighbourOf({ parent, place }: Node, step: 1 | -1): Node {
  const siblings = (parent as Node).entries as Node[];
  if (place + step >= 0 && place + step < siblings.length) return siblings[place + step];
  const cousins = neighbourOf(parent as Node, step).entries as Node[];
  return cousins[step > 0 ? 0 : cousins.length - 1];
}
