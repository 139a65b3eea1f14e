import {
  type Compare,
  type Handle,
  keysToStore,
  keyToStore,
  kindAmong,
  Opaque,
  orderOfKeys,
  rankOf,
  seek,
  type SortKind,
  spotOf,
  ties,
  type Undo,
} from '@coll/core/kit';
import type { Follower } from '../follower.js';
import { IndexTree } from './index-tree.js';
import { assign, undoAll, undoNothing } from './undo.js';

/** Narrower than a list's, since each edit searches a leaf for a handle. 128 was a tenth slower. */
const NODE_SIZE = 64;

/** What a `SortedIndex` stores: the items in the order of their sort keys, and the way in from a slot. */
export class SortedTable<S, T> extends Opaque implements Follower<T> {
  readonly tree: IndexTree<S, T>;
  /** The handle in each slot whose item is in the tree. */
  private handles: (Handle<S> | undefined)[] = [];

  constructor(
    private readonly by: (item: T) => S | null | undefined,
    compare: Compare<S> | undefined,
  ) {
    super();
    this.tree = new IndexTree(compare, NODE_SIZE);
  }

  /** The rank of the item in a slot, or -1. */
  rankIn(slot: number): number {
    const handle = this.handles[slot];
    return handle === undefined ? -1 : rankOf(spotOf(handle));
  }

  prepareInsert(items: readonly T[]): (slots: readonly number[]) => Undo {
    const { tree } = this;
    const { present, keys, kind } = this.readKeys(items, tree.length);
    const order = orderOfKeys(tree, keys);
    const ranks = order.map((from) => rankOf(seek(tree, keys[from], true)));
    return (slots) => {
      const steps = order.map((from, i) => {
        const at = present[from];
        return this.enter(slots[at], ranks[i] + i, keys[from], items[at]);
      });
      return undoAll([undoAll(steps), this.adopt(kind)]);
    };
  }

  prepareReplace(slot: number, item: T): () => Undo {
    const { by, tree } = this;
    const given = by(item);
    if (given == null) return () => this.leave(slot);
    const handle = this.handles[slot];
    const kind = kindAmong(tree, given, tree.length - (handle ? 1 : 0));
    const key = keyToStore(tree, given);
    if (handle === undefined) {
      const rank = rankOf(seek(tree, key, true));
      return () => undoAll([this.enter(slot, rank, key, item), this.adopt(kind)]);
    }
    const spot = spotOf(handle);
    const from = rankOf(spot);
    const stays = tree.length === 1 || ties(tree, spot.leaf.keys[spot.offset], key);
    const before = stays ? from : rankOf(seek(tree, key, true));
    // The item itself may be among those that sort before its new key.
    const to = before > from ? before - 1 : before;
    return to === from
      ? () => undoAll([tree.overwrite(handle, key, item), this.adopt(kind)])
      : () => undoAll([tree.drop(handle), tree.add(to, key, item, handle)]);
  }

  prepareRefresh(slots: readonly number[], items: readonly T[]): () => Undo {
    const { tree } = this;
    const { present, keys, kind } = this.readKeys(items, 0);
    // Among equals, those that have kept their key come first, in the order that they had.
    const kept = new Array<number | undefined>(tree.length);
    const changed: number[] = [];
    present.forEach((at, from) => {
      const handle = this.handles[slots[at]];
      const spot = handle && kind === tree.kind && spotOf(handle);
      if (spot && ties(tree, spot.leaf.keys[spot.offset], keys[from])) kept[rankOf(spot)] = from;
      else changed.push(from);
    });
    const arrivals = kept.filter((from) => from !== undefined).concat(changed);
    const arrivingKeys = arrivals.map((from) => keys[from]);
    const order = orderOfKeys(tree, arrivingKeys).map((i) => arrivals[i]);
    return () => {
      const handles: (Handle<S> | undefined)[] = [];
      for (const at of present) handles[slots[at]] = this.handles[slots[at]] ?? { leaf: undefined };
      const undoLoad = tree.reload({
        keys: order.map((from) => keys[from]),
        items: order.map((from) => items[present[from]]),
        handles: order.map((from) => handles[slots[present[from]]] as Handle<S>),
      });
      return undoAll([undoLoad, this.use(handles), this.adopt(kind)]);
    };
  }

  remove(slots: readonly number[]): Undo {
    return undoAll(slots.map((slot) => this.leave(slot)));
  }

  clear(): Undo {
    return undoAll([this.tree.reload({ keys: [], items: [], handles: [] }), this.use([])]);
  }

  reordered(): Undo {
    return undoNothing;
  }

  renumbered(previous: readonly number[]): void {
    this.handles = previous.map((slot) => this.handles[slot]);
  }

  /** The indices of the items that have a sort key, with what to store for each. */
  private readKeys(
    items: readonly T[],
    others: number,
  ): { present: number[]; keys: S[]; kind: SortKind | undefined } {
    const { by } = this;
    const present: number[] = [];
    const given: S[] = [];
    items.forEach((item, at) => {
      const key = by(item);
      if (key == null) return;
      present.push(at);
      given.push(key);
    });
    return { present, ...keysToStore(this.tree, given, others) };
  }

  private enter(slot: number, rank: number, key: S, item: T): Undo {
    const handle: Handle<S> = { leaf: undefined };
    return undoAll([this.tree.add(rank, key, item, handle), assign(this.handles, slot, handle)]);
  }

  private leave(slot: number): Undo {
    const handle = this.handles[slot];
    if (handle === undefined) return undoNothing;
    return undoAll([this.tree.drop(handle), assign(this.handles, slot, undefined)]);
  }

  private use(handles: (Handle<S> | undefined)[]): Undo {
    const previous = this.handles;
    this.handles = handles;
    return () => (this.handles = previous);
  }

  private adopt(kind: SortKind | undefined): Undo {
    return assign(this.tree, 'kind', kind);
  }
}
