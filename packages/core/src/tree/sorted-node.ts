/**
 * A node of a `SortedTree`. Leaves and branches have one shape, so the code that walks them sees
 * only one. No node links to a sibling: a deep clone would recurse along the whole chain.
 */
export class SortedNode<K> {
  parent: SortedNode<K> | undefined = undefined;
  /** Its index among the entries of its parent. */
  place = 0;

  /**
   * @param keys The key of each item, or the last key below each child. So none outlives its item.
   * @param entries Items in a leaf, and nodes in a branch.
   * @param handles In a leaf of a tree that has handles, that of each item.
   * @param starts In a branch, how many items come before each child, and then how many in all.
   */
  constructor(
    readonly keys: K[],
    readonly entries: unknown[],
    readonly handles: Handle<K>[] | undefined,
    readonly starts: number[] | undefined,
  ) {}
}

/** Follows one item from leaf to leaf, so that it can be found without comparing any keys. */
export interface Handle<K> {
  leaf: SortedNode<K> | undefined;
}

/** A place in a leaf: that of an item, or the end of the last leaf. It holds until the next edit. */
export interface Spot<K> {
  readonly leaf: SortedNode<K>;
  readonly offset: number;
}

export function sizeOf({ keys, starts }: SortedNode<unknown>): number {
  return starts === undefined ? keys.length : starts[keys.length];
}

/** How many items of the whole tree come before a spot. */
export function rankOf({ leaf, offset }: Spot<unknown>): number {
  for (let node = leaf; node.parent !== undefined; node = node.parent) {
    offset += (node.parent.starts as number[])[node.place];
  }
  return offset;
}

/**
 * Where the item is that came in with this handle, and has not left.
 * @deprecated Only older packages ask this. Give the tree handles of your own, and override `_house`.
 */
export function spotOf<K>(handle: Handle<K>): Spot<K> {
  const leaf = handle.leaf as SortedNode<K>;
  return { leaf, offset: (leaf.handles as Handle<K>[]).indexOf(handle) };
}

export function lastKey<K>({ keys }: SortedNode<K>): K {
  return keys[keys.length - 1];
}

export function newLeaf<K>(keys: K[], items: unknown[], handles?: Handle<K>[]): SortedNode<K> {
  return new SortedNode(keys, items, handles, undefined);
}

export function newBranch<K>(children: SortedNode<K>[]): SortedNode<K> {
  const starts = [0];
  const branch = new SortedNode(children.map(lastKey), children, undefined, starts);
  children.forEach((child, place) => {
    child.parent = branch;
    child.place = place;
    starts.push(starts[place] + sizeOf(child));
  });
  return branch;
}

/** Puts `children` where `count` others were, which held the same items. */
export function replaceChildren<K>(
  branch: SortedNode<K>,
  place: number,
  count: number,
  children: SortedNode<K>[],
): void {
  const entries = branch.entries as SortedNode<K>[];
  const starts = branch.starts as number[];
  let end = starts[place];
  entries.splice(place, count, ...children);
  branch.keys.splice(place, count, ...children.map(lastKey));
  starts.splice(place + 1, count, ...children.map((child) => (end += sizeOf(child))));
  for (const child of children) child.parent = branch;
  for (let i = place; i < entries.length; i++) entries[i].place = i;
}

/** One node with the entries of two neighbours. */
export function join<K>(left: SortedNode<K>, right: SortedNode<K>): SortedNode<K> {
  const entries = left.entries.concat(right.entries);
  if (left.starts) return newBranch(entries as SortedNode<K>[]);
  const handles = left.handles?.concat(right.handles as Handle<K>[]);
  return newLeaf(left.keys.concat(right.keys), entries, handles);
}

/** Deals the entries of a node evenly into as few as will hold them. */
export function divide<K>(node: SortedNode<K>, nodeSize: number): SortedNode<K>[] {
  const { keys, entries, handles, starts } = node;
  if (keys.length <= nodeSize) return [node];
  const count = Math.ceil(keys.length / nodeSize);
  const pieces: SortedNode<K>[] = [];
  for (let i = 1, from = 0; i <= count; i++) {
    const to = Math.floor((i * keys.length) / count);
    const share = entries.slice(from, to);
    pieces.push(
      starts
        ? newBranch(share as SortedNode<K>[])
        : newLeaf(keys.slice(from, to), share, handles?.slice(from, to)),
    );
    from = to;
  }
  return pieces;
}
