import { concatAll } from '../buffer/concat-all.js';
import type { Compare } from '../sequence/ordering.js';
import { Opaque } from '../tools/vue.js';
import type { SortKind } from './sort-keys.js';
import {
  divide,
  type Handle,
  join,
  lastKey,
  newBranch,
  newLeaf,
  replaceChildren,
  type SortedNode,
  type Spot,
} from './sorted-node.js';

/** Large, so that a search or a copy of all items takes few runs. */
const NODE_SIZE = 128;
/** The most children of a branch, if nodes may be larger. Each edit recounts half of them. */
const BRANCH_SIZE = 64;

/** Items side by side with their keys, and with their handles if the tree has them. */
export interface SortedRows<K, T, H = Handle<K>> {
  readonly keys: K[];
  readonly items: T[];
  readonly handles?: H[];
}

/**
 * Items and their sort keys in a counted B+ tree: O(log n) to reach or edit any position.
 *
 * Every edit is at a spot, checks nothing, and runs no user code. The spot for a key comes from
 * `sorted-search.ts`, which only reads. So a comparator that throws has changed nothing, and an edit
 * is undone by its opposite at the same position.
 *
 * An item may have a handle, which `_house` is told of whenever that item comes to another leaf.
 */
export class SortedTree<K, T, H = Handle<K>> extends Opaque {
  /** Any other node is at least a quarter full, and has at least two entries. */
  root: SortedNode<K> = newLeaf([], []);
  firstLeaf: SortedNode<K> = this.root;
  lastLeaf: SortedNode<K> = this.root;
  /** The leaf that was last read by index, and the index of its first item. Each edit parks it. */
  cursor: SortedNode<K> = this.root;
  cursorStart = 0;
  length = 0;
  /** Goes up whenever items come or go. */
  version = 0;
  /** With no `compare`, the kind of every key. It means nothing while the tree is empty. */
  kind: SortKind | undefined = undefined;

  /** @param nodeSize The most entries in a node: 4 or more. */
  constructor(
    readonly compare?: Compare<K>,
    readonly nodeSize: number = NODE_SIZE,
  ) {
    super();
  }

  /** The spot of an index from 0 to `length`. */
  spotAt(index: number): Spot<K> {
    let node = this.root;
    for (let starts = node.starts; starts !== undefined; starts = node.starts) {
      // Children are of much the same size, so this guess is seldom more than a step or two out.
      const last = starts.length - 2;
      let place = ((index * last) / starts[last + 1]) | 0;
      while (starts[place] > index) place--;
      while (place < last && starts[place + 1] <= index) place++;
      index -= starts[place];
      node = node.entries[place] as SortedNode<K>;
    }
    return { leaf: node, offset: index };
  }

  /** As `spotAt`, and moves the cursor there, unless the tree is frozen. */
  visit(index: number): Spot<K> {
    const spot = this.spotAt(index);
    if (!Object.isFrozen(this)) this._point(spot.leaf, index - spot.offset);
    return spot;
  }

  keyAt(index: number): K {
    const { leaf, offset } = this.spotAt(index);
    return leaf.keys[offset];
  }

  leaves(): SortedNode<K>[] {
    const leaves: SortedNode<K>[] = [];
    for (let index = 0; index < this.length; index += leaves[leaves.length - 1].keys.length) {
      leaves.push(this.spotAt(index).leaf);
    }
    return leaves;
  }

  /** A leaf's own array of handles, if the tree has them. Nodes only carry these, and know one type. */
  handlesIn(leaf: SortedNode<K>): H[] | undefined {
    return leaf.handles as H[] | undefined;
  }

  /** A copy of everything stored, in order. */
  rows(): Required<SortedRows<K, T, H>> {
    const leaves = this.leaves();
    return {
      keys: concatAll(leaves.map((leaf) => leaf.keys)),
      items: concatAll(leaves.map((leaf) => leaf.entries as T[])),
      handles: concatAll(leaves.map((leaf) => this.handlesIn(leaf) ?? [])),
    };
  }

  /** Replaces everything with rows that are in order, and takes their arrays for its own. O(n). */
  load({ keys, items, handles }: SortedRows<K, T, H>): void {
    this.length = keys.length;
    const leaves = this._divide(newLeaf(keys, items, handles as Handle<K>[] | undefined));
    this._setRoot(leaves.length === 1 ? leaves[0] : newBranch(leaves));
    this.version++;
  }

  /** Either every item of a tree has a handle, or none has. */
  insert({ leaf, offset }: Spot<K>, key: K, item: T, handle?: H): void {
    if (this.length === 0) {
      return this.load({
        keys: [key],
        items: [item],
        handles: handle === undefined ? undefined : [handle],
      });
    }
    // By hand, since `splice` is slower once it has met several kinds of array.
    const { keys, entries } = leaf;
    keys.push(key);
    for (let i = entries.push(item) - 1; i > offset; i--) {
      keys[i] = keys[i - 1];
      entries[i] = entries[i - 1];
    }
    keys[offset] = key;
    entries[offset] = item;
    if (handle !== undefined) {
      const handles = leaf.handles as H[];
      for (let i = handles.push(handle) - 1; i > offset; i--) handles[i] = handles[i - 1];
      handles[offset] = handle;
      this._house(handle, leaf);
    }
    this._settle(leaf, 1);
  }

  /** Replaces an item and its key, which must belong in the same spot. */
  set({ leaf, offset }: Spot<K>, key: K, item: T): void {
    leaf.keys[offset] = key;
    leaf.entries[offset] = item;
    passUpLastKey(leaf);
  }

  /** Removes `count` items, which must all be in the leaf of the spot. */
  remove({ leaf, offset }: Spot<K>, count: number = 1): void {
    const { keys, entries, handles } = leaf;
    for (let i = offset + count; i < keys.length; i++) {
      keys[i - count] = keys[i];
      entries[i - count] = entries[i];
    }
    for (let i = 0; i < count; i++) {
      keys.pop();
      entries.pop();
    }
    if (handles) {
      for (let i = offset + count; i < handles.length; i++) handles[i - count] = handles[i];
      for (let i = 0; i < count; i++) handles.pop();
    }
    this._settle(leaf, -count);
  }

  removeRange(index: number, count: number): void {
    while (count > 0) {
      const spot = this.spotAt(index);
      const taken = Math.min(count, spot.leaf.keys.length - spot.offset);
      this.remove(spot, taken);
      count -= taken;
    }
  }

  isUnderfull(node: SortedNode<K>): boolean {
    const { length } = node.keys;
    return node.parent !== undefined && (length < 2 || length * 4 < this._roomIn(node));
  }

  protected _house(handle: H, leaf: SortedNode<K>): void {
    (handle as Handle<K>).leaf = leaf;
  }

  /** Every new leaf passes through here, even one that needs no dividing. */
  private _divide(node: SortedNode<K>): SortedNode<K>[] {
    const pieces = divide(node, this._roomIn(node));
    for (const piece of pieces) this.handlesIn(piece)?.forEach((each) => this._house(each, piece));
    return pieces;
  }

  private _roomIn({ starts }: SortedNode<K>): number {
    return starts === undefined ? this.nodeSize : Math.min(this.nodeSize, BRANCH_SIZE);
  }

  /** Restores the invariants after a leaf has gained or lost items. */
  private _settle(leaf: SortedNode<K>, gained: number): void {
    for (let node = leaf; node.parent !== undefined; node = node.parent) {
      const starts = node.parent.starts as number[];
      for (let i = node.place + 1; i < starts.length; i++) starts[i] += gained;
    }
    this.length += gained;
    this.version++;
    this._point(this.firstLeaf, 0);
    if (leaf.keys.length > this.nodeSize || this.isUnderfull(leaf)) this._rebalance(leaf);
    else passUpLastKey(leaf);
  }

  /** Splits a node that is too full, or joins one that is too empty, and so on up to the root. */
  private _rebalance(node: SortedNode<K>): void {
    for (let parent = node.parent; parent !== undefined; node = parent, parent = node.parent) {
      if (this.isUnderfull(node)) {
        const place = Math.max(node.place - 1, 0);
        const [left, right] = parent.entries.slice(place, place + 2) as SortedNode<K>[];
        replaceChildren(parent, place, 2, this._divide(join(left, right)));
      } else if (node.keys.length > this._roomIn(node)) {
        replaceChildren(parent, node.place, 1, this._divide(node));
      } else {
        parent.keys[node.place] = lastKey(node);
      }
    }
    this._setRoot(
      node.starts && node.keys.length === 1 ? (node.entries[0] as SortedNode<K>) : node,
    );
  }

  /** Makes a node the root, under as many new levels as its entries need. */
  private _setRoot(node: SortedNode<K>): void {
    while (node.keys.length > this._roomIn(node)) node = newBranch(this._divide(node));
    node.parent = undefined;
    this.root = node;
    this.firstLeaf = this.spotAt(0).leaf;
    this.lastLeaf = this.spotAt(this.length).leaf;
    this._point(this.firstLeaf, 0);
  }

  private _point(leaf: SortedNode<K>, start: number): void {
    this.cursor = leaf;
    this.cursorStart = start;
  }
}

function passUpLastKey<K>(leaf: SortedNode<K>): void {
  for (let node = leaf; node.parent !== undefined; node = node.parent) {
    node.parent.keys[node.place] = lastKey(node);
  }
}
