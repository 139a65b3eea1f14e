import { defaultCompare } from '../src/sequence/ordering.js';
import { lastKey, sizeOf, type SortedNode } from '../src/tree/sorted-node.js';
import type { SortedTree } from '../src/tree/sorted-tree.js';

/** Throws unless every invariant of the tree holds. */
export function checkSortedTree<K>(tree: SortedTree<K, unknown>): void {
  const { root, compare = defaultCompare } = tree;
  ensure(root.parent === undefined, 'the root to have no parent');
  ensure(!root.starts || root.keys.length > 1, 'a root branch to have two children or more');
  ensure(sizeOf(root) === tree.length, 'the length to count the items');
  checkNode(tree, root);
  ensure(tree.firstLeaf === tree.spotAt(0).leaf, 'the first leaf to be known');
  ensure(tree.lastLeaf === tree.spotAt(tree.length).leaf, 'the last leaf to be known');
  const { leaf, offset } = tree.spotAt(tree.cursorStart);
  ensure(tree.cursor === leaf && offset === 0, 'the cursor to know where its leaf starts');
  const { keys } = tree.rows();
  for (let i = 1; i < keys.length; i++) ensure(compare(keys[i - 1], keys[i]) <= 0, 'keys in order');
}

/** Returns the height of the node. */
function checkNode<K>(tree: SortedTree<K, unknown>, node: SortedNode<K>): number {
  const { keys, entries, handles, starts } = node;
  ensure(keys.length === entries.length, 'a key for each entry');
  ensure(keys.length <= tree.nodeSize && !tree.isUnderfull(node), 'a node of a fair size');
  if (handles) {
    ensure(handles.length === keys.length, 'a handle for each item');
    for (const handle of handles) ensure(handle.leaf === node, 'a handle to know its leaf');
  }
  if (!starts) return 0;
  ensure(starts[0] === 0 && starts.length === keys.length + 1, 'a start for each child');
  const heights = (entries as SortedNode<K>[]).map((child, place) => {
    ensure(child.parent === node && child.place === place, 'a child to know its place');
    ensure(Object.is(keys[place], lastKey(child)), 'a branch to hold the last key of each child');
    ensure(starts[place + 1] - starts[place] === sizeOf(child), 'a branch to count its items');
    return checkNode(tree, child);
  });
  ensure(new Set(heights).size === 1, 'every leaf at one depth');
  return heights[0] + 1;
}

function ensure(holds: boolean, invariant: string): void {
  if (!holds) throw new Error(`Cannot trust a sorted tree: expected ${invariant}`);
}
