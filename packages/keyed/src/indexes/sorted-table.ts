import {
  type Compare,
  type Handle,
  insertPlanned,
  keysToStore,
  keyToStore,
  kindAmong,
  orderOfKeys,
  planInsertion,
  rankOf,
  seek,
  type SortKind,
  spotOf,
  ties,
} from '@coll/core/kit';
import { type Commit, Follower, type Undoing } from '../follow/follower.js';
import { Column } from '../store/column.js';
import { IndexTree } from './index-tree.js';
import { assign } from './assign.js';

/** Narrower than a list's, since each edit searches a leaf for a handle. 128 was a tenth slower. */
const NODE_SIZE = 64;

/** What a `SortedIndex` stores: the items in the order of their sort keys, and the way in from a slot. */
export class SortedTable<S, T> extends Follower<T> {
  readonly tree: IndexTree<S, T>;
  /** The handle in each slot whose item is in the tree. */
  handles = new Column<Handle<S>>();

  constructor(
    private readonly by: (item: T) => S | null | undefined,
    compare: Compare<S> | undefined,
  ) {
    super();
    this.tree = new IndexTree(compare, NODE_SIZE);
  }

  preparePut(item: T, slot: number): Commit<number> {
    const { by, tree } = this;
    const given = by(item);
    if (given == null) return (undoing, own) => this.remove(own, undoing);
    const handle = slot < 0 ? undefined : this.handles.get(slot);
    const kind = kindAmong(tree, given, tree.length - (handle ? 1 : 0));
    const key = keyToStore(tree, given);
    const from = handle && spotOf(handle);
    const stays = from && (tree.length === 1 || ties(tree, from.leaf.keys[from.offset], key));
    const to = stays ? from : seek(tree, key, true);
    return (undoing, own) => {
      this.adopt(kind, undoing);
      if (from === undefined) {
        const newcomer = { leaf: undefined };
        this.handles.set(own, newcomer, undoing);
        return tree.add(to, key, item, newcomer, undoing);
      }
      const rank = rankOf(from);
      const before = rankOf(to);
      // The item itself may be among those that sort before its new key.
      const next = before > rank ? before - 1 : before;
      if (next === rank) return tree.overwrite(from, key, item, undoing);
      tree.drop(from, undoing);
      tree.add(tree.spotAt(next), key, item, handle, undoing);
    };
  }

  prepareInsert(all: readonly T[]): Commit<readonly number[]> {
    const { tree } = this;
    const { present, given } = this.readKeys(all);
    const plan = planInsertion(tree, given);
    return (undoing, slots) => {
      if (present.length === 0) return;
      const items = present.map((at) => all[at]);
      const handles = present.map((): Handle<S> => ({ leaf: undefined }));
      present.forEach((at, i) => this.handles.set(slots[at], handles[i]));
      this.adopt(plan.kind, undoing);
      tree.rebuild(
        () => insertPlanned(tree, plan, items, handles),
        () => slots.forEach((slot) => this.remove(slot, undefined)),
        undoing,
      );
    };
  }

  prepareRefresh(items: readonly T[], slots: readonly number[]): Commit {
    const { tree } = this;
    const { present, given } = this.readKeys(items);
    const { keys, kind } = keysToStore(tree, given, 0);
    // Among equals, those that have kept their key come first, in the order that they had.
    const kept = new Array<number | undefined>(tree.length);
    const changed: number[] = [];
    present.forEach((at, from) => {
      const handle = this.handles.get(slots[at]);
      const spot = handle && kind === tree.kind && spotOf(handle);
      if (spot && ties(tree, spot.leaf.keys[spot.offset], keys[from])) kept[rankOf(spot)] = from;
      else changed.push(from);
    });
    const arrivals = kept.filter((from) => from !== undefined).concat(changed);
    const arrivingKeys = arrivals.map((from) => keys[from]);
    const order = orderOfKeys(tree, arrivingKeys).map((i) => arrivals[i]);
    return (undoing) => {
      const column = new Column<Handle<S>>({ capacity: slots.length });
      const handles = order.map((from) => {
        const slot = slots[present[from]];
        const handle = this.handles.get(slot) ?? { leaf: undefined };
        column.set(slot, handle);
        return handle;
      });
      const sorted = order.map((from) => items[present[from]]);
      tree.reload({ keys: order.map((from) => keys[from]), items: sorted, handles }, undoing);
      assign(this, 'handles', column, undoing);
      this.adopt(kind, undoing);
    };
  }

  remove(slot: number, undoing: Undoing): void {
    const handle = this.handles.get(slot);
    if (handle === undefined) return;
    this.handles.set(slot, undefined, undoing);
    this.tree.drop(spotOf(handle), undoing);
  }

  clear(undoing: Undoing): void {
    this.prepareRefresh([], [])(undoing);
  }

  override rewritten(slot: number, undoing: Undoing): void {
    const handle = this.handles.get(slot);
    if (handle) this.tree.touch(spotOf(handle), undoing);
  }

  renumbered(previous: readonly number[]): void {
    this.handles = this.handles.renumbered(previous);
  }

  /** The indices of the items that have a sort key, and those keys. */
  private readKeys(items: readonly T[]): { present: number[]; given: S[] } {
    const { by } = this;
    const present: number[] = [];
    const given: S[] = [];
    items.forEach((item, at) => {
      const key = by(item);
      if (key == null) return;
      present.push(at);
      given.push(key);
    });
    return { present, given };
  }

  private adopt(kind: SortKind | undefined, undoing: Undoing): void {
    if (kind !== this.tree.kind) assign(this.tree, 'kind', kind, undoing);
  }
}
