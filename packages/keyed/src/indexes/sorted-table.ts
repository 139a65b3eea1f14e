import {
  type Compare,
  insertPlanned,
  keysToStore,
  keyToStore,
  kindAmong,
  orderOfKeys,
  planInsertion,
  rankOf,
  seek,
  type SortKind,
  type Spot,
  ties,
} from '@coll/core/kit';
import { type Commit, Follower, type Renumbering, type Undoing } from '../follow/follower.js';
import { assign } from './assign.js';
import { SortedSlots } from './sorted-slots.js';

/** Narrower than a list's, since each edit searches a leaf for a slot. 128 was a tenth slower. */
const NODE_SIZE = 64;

/** How an item with a sort key enters the tree. */
interface Placement<S, T> {
  readonly item: T;
  readonly key: S;
  readonly kind: SortKind | undefined;
  /** Where the item is that it replaces, if that is in the tree. */
  readonly from: Spot<S> | undefined;
  readonly to: Spot<S>;
}

/** What a `SortedIndex` stores: the items in the order of their sort keys. */
export class SortedTable<S, T> extends Follower<T, Placement<S, T> | undefined> {
  readonly tree: SortedSlots<S, T>;

  constructor(
    private readonly by: (item: T) => S | null | undefined,
    compare: Compare<S> | undefined,
  ) {
    super();
    this.tree = new SortedSlots(compare, NODE_SIZE);
  }

  planPut(item: T, slot: number): Placement<S, T> | undefined {
    const { by, tree } = this;
    const given = by(item);
    if (given == null) return undefined;
    const from = tree.spotOf(slot);
    const kind = kindAmong(tree, given, tree.length - (from ? 1 : 0));
    const key = keyToStore(tree, given);
    const stays = from && (tree.length === 1 || ties(tree, from.leaf.keys[from.offset], key));
    return { item, key, kind, from, to: stays ? from : seek(tree, key, true) };
  }

  put(plan: Placement<S, T> | undefined, slot: number, undoing: Undoing): void {
    if (plan === undefined) return this.remove(slot, undoing);
    const { tree } = this;
    const { item, key, from, to } = plan;
    this.adopt(plan.kind, undoing);
    if (from === undefined) return tree.add(to, key, item, slot, undoing);
    const rank = rankOf(from);
    const before = rankOf(to);
    // The item itself may be among those that sort before its new key.
    const next = before > rank ? before - 1 : before;
    if (next === rank) return tree.overwrite(from, key, item, undoing);
    tree.drop(from, undoing);
    tree.add(tree.spotAt(next), key, item, slot, undoing);
  }

  prepareInsert(all: readonly T[]): Commit<readonly number[]> {
    const { tree } = this;
    const { present, given } = this.readKeys(all);
    const plan = planInsertion(tree, given);
    return (undoing, slots) => {
      if (present.length === 0) return;
      const items = present.map((at) => all[at]);
      const handles = present.map((at) => slots[at]);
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
      const spot = kind === tree.kind && tree.spotOf(slots[at]);
      if (spot && ties(tree, spot.leaf.keys[spot.offset], keys[from])) kept[rankOf(spot)] = from;
      else changed.push(from);
    });
    const arrivals = kept.filter((from) => from !== undefined).concat(changed);
    const arrivingKeys = arrivals.map((from) => keys[from]);
    const order = orderOfKeys(tree, arrivingKeys).map((i) => arrivals[i]);
    return (undoing) => {
      const handles = order.map((from) => slots[present[from]]);
      const sorted = order.map((from) => items[present[from]]);
      tree.reload({ keys: order.map((from) => keys[from]), items: sorted, handles }, undoing);
      this.adopt(kind, undoing);
    };
  }

  remove(slot: number, undoing: Undoing): void {
    const spot = this.tree.spotOf(slot);
    if (spot) this.tree.drop(spot, undoing);
  }

  clear(undoing: Undoing): void {
    this.prepareRefresh([], [])(undoing);
  }

  override rewritten(slot: number, undoing: Undoing): void {
    const spot = this.tree.spotOf(slot);
    if (spot) this.tree.touch(spot, undoing);
  }

  renumbered({ next }: Renumbering): void {
    this.tree.renumber(next);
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
