import {
  type Compare,
  insertPlanned,
  keysToStore,
  keyToStore,
  kindAmong,
  Opaque,
  orderOfKeys,
  planInsertion,
  rankOf,
  seek,
  type SortKind,
  ties,
} from '@coll/core/kit';
import {
  assign,
  type Commit,
  type Follower,
  type PlannedEdit,
  type Undoing,
} from '../store/follower.js';
import { SortedSlots } from './sorted-slots.js';

/** Narrower than a list's, since each edit searches a leaf for a slot. */
const NODE_SIZE = 64;

/** What a `SortedIndex` stores: the items in the order of their sort keys. */
export class SortedTable<S, T> extends Opaque implements Follower<unknown, T> {
  readonly tree: SortedSlots<S, T>;

  constructor(
    private readonly by: (item: T) => S | null | undefined,
    compare: Compare<S> | undefined,
  ) {
    super();
    this.tree = new SortedSlots(compare, NODE_SIZE);
  }

  plan(edit: PlannedEdit<unknown, T>): Commit | undefined {
    switch (edit.type) {
      case 'set':
        return this.planSet(edit.item, edit.slot);
      case 'insert':
        return this.planInsert(edit.rows.items);
      case 'remove':
        return (undoing) => edit.slots.forEach((slot) => this.remove(slot, undoing));
      case 'clear':
        return this.planRefresh([], []);
      case 'refresh':
        return this.planRefresh(edit.items, edit.slots);
      case 'rekey':
        return edit.isWritten ? (undoing) => this.touch(edit.slot, undoing) : undefined;
      case 'renumber':
        return () => this.tree.renumber(edit.next);
    }
  }

  /** @param slot That of the item which it replaces, or -1 for a new one. */
  private planSet(item: T, slot: number): Commit {
    const { by, tree } = this;
    const given = by(item);
    if (given == null) return (undoing) => this.remove(slot, undoing);
    const from = tree.spotOf(slot);
    const kind = kindAmong(tree, given, tree.length - (from ? 1 : 0));
    const key = keyToStore(tree, given);
    const stays = from && (tree.length === 1 || ties(tree, from.leaf.keys[from.offset], key));
    const to = stays ? from : seek(tree, key, true);
    return (undoing, inserted) => {
      this.adopt(kind, undoing);
      if (from === undefined) return tree.add(to, key, item, inserted?.[0] ?? slot, undoing);
      const rank = rankOf(from);
      const before = rankOf(to);
      // The item itself may be among those that sort before its new key.
      const next = before > rank ? before - 1 : before;
      if (next === rank) return tree.overwrite(from, key, item, undoing);
      tree.drop(from, undoing);
      tree.add(tree.spotAt(next), key, item, slot, undoing);
    };
  }

  private planInsert(all: readonly T[]): Commit {
    if (all.length === 1) return this.planSet(all[0], -1);
    const { tree } = this;
    const { present, given } = this.readKeys(all);
    const plan = planInsertion(tree, given);
    return (undoing, slots = []) => {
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

  private planRefresh(items: readonly T[], slots: readonly number[]): Commit {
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

  private remove(slot: number, undoing: Undoing): void {
    const spot = this.tree.spotOf(slot);
    if (spot) this.tree.drop(spot, undoing);
  }

  private touch(slot: number, undoing: Undoing): void {
    const spot = this.tree.spotOf(slot);
    if (spot) this.tree.touch(spot, undoing);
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
