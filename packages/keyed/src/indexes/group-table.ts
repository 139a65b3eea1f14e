import { hide, KeyMap, Opaque, rankOf, type SortedRows } from '@coll/core/kit';
import type { ListenersByKey } from '../follow/listeners-by-key.js';
import {
  assign,
  type Commit,
  type Follower,
  type PlannedEdit,
  type Undoing,
} from '../store/follower.js';
import type { Slots } from '../follow/source.js';
import { Column } from '../store/column.js';
import { GroupTree } from './group-tree.js';
import { type IndexKeying, NO_ID } from './index-keying.js';
import type { Membership, ReadGroups } from './membership.js';

/** Placing one item costs about as much as passing over this many. */
const ITEMS_PER_SEARCH = 8;

type Groups<T> = KeyMap<unknown, GroupTree<T>>;

/** What a `GroupIndex` stores: a tree for each group that has items, and the way in from a slot. */
export class GroupTable<G, T> extends Opaque implements Follower<unknown, T> {
  /** Stands for every group that has no items. */
  private readonly none = new GroupTree<T>(NO_ID);
  /** Goes up whenever a group comes or goes. */
  version = 0;
  private puts = 0;
  members = new Column<Membership<G, T>>();
  /** Hidden, since a deep copy would clone the ids of the groups, but not the keys of a Map. */
  declare private byId: Groups<T> | undefined;
  /** Absent until a store follows a group. Hidden too. */
  declare readonly listeners: ListenersByKey | undefined;

  constructor(
    readonly keying: IndexKeying<G, T>,
    private readonly readGroups: ReadGroups,
    private readonly store: Slots<unknown, T>,
  ) {
    super();
    hide(this, 'byId', new KeyMap());
    hide(this, 'listeners', undefined);
  }

  /** The groups that have items. A deep copy finds them again through its members. */
  groups(): Groups<T> {
    if (this.byId) return this.byId;
    const groups: Groups<T> = new KeyMap();
    this.eachMember(
      this.members.slots.keys(),
      (_, group) => groups.get(group.id) ?? groups.add(group.id, group),
    );
    hide(this, 'byId', groups);
    return groups;
  }

  groupOf(id: unknown): GroupTree<T> {
    return this.groups().get(id) ?? this.none;
  }

  /** A group as its first item spells it. */
  nameOf(group: GroupTree<T>): G {
    let member = this.members.get(group.keyAt(0)) as Membership<G, T>;
    while (member.group !== group) member = member.next as Membership<G, T>;
    return member.key;
  }

  plan(edit: PlannedEdit<unknown, T>): Commit | undefined {
    switch (edit.type) {
      case 'set':
        return this.planSet(edit.item, edit.slot);
      case 'insert':
        return this.planInsert(edit.rows.items);
      case 'remove':
        return (undoing) => edit.slots.forEach((slot) => this.put(undefined, slot, undoing));
      case 'clear':
        return this.planRefresh([], []);
      case 'refresh':
        return this.planRefresh(edit.items, edit.slots);
      case 'rekey':
        return edit.isWritten ? (undoing) => this.touch(edit.slot, undoing) : undefined;
      case 'renumber':
        return () => this.renumber(edit.previous, edit.next);
      default:
        return this.planMove(edit.slots);
    }
  }

  /** @param slot That of the item which it replaces, or -1 for a new one. */
  private planSet(item: T, slot: number): Commit {
    const list = this.readGroups(this.keying, item);
    return (undoing, inserted) => this.put(list, inserted?.[0] ?? slot, undoing);
  }

  /** Makes the item of a slot a member of these groups, and of no others. */
  private put(list: Membership<G, T> | undefined, slot: number, undoing: Undoing): void {
    const put = ++this.puts;
    const old = this.members.get(slot);
    for (let member = list; member !== undefined; member = member.next) {
      const group = this.join(member, undoing);
      group.lastPut = put;
      this.place(slot, group, undoing);
    }
    for (let member = old; member !== undefined; member = member.next) {
      const group = member.group as GroupTree<T>;
      if (group.lastPut === put) continue;
      group.drop(group.seek(slot, this.store), undoing);
      if (group.length === 0) this.close(group, undoing);
      this.listeners?.touch(group.id);
    }
    this.members.set(slot, list, undoing);
  }

  private planInsert(items: readonly T[]): Commit {
    if (items.length === 1) return this.planSet(items[0], -1);
    const lists = items.map((item) => this.readGroups(this.keying, item));
    return (undoing, slots = []) => {
      if (this.isFew(slots)) return slots.forEach((slot, i) => this.put(lists[i], slot, undoing));
      slots.forEach((slot, i) => this.members.set(slot, lists[i]));
      undoing?.record(() => slots.forEach((slot) => this.members.set(slot, undefined)));
      this.rebuild(undoing);
    };
  }

  private planRefresh(items: readonly T[], slots: readonly number[]): Commit {
    const members = new Column<Membership<G, T>>({ capacity: slots.length });
    items.forEach((item, i) => members.set(slots[i], this.readGroups(this.keying, item)));
    return (undoing) => {
      // A deep copy must find its groups while it still has their members.
      this.groups();
      assign(this, 'members', members, undoing);
      this.rebuild(undoing);
    };
  }

  private planMove(slots: readonly number[]): Commit {
    if (!this.isFew(slots)) return (undoing) => this.rebuild(undoing);
    const { store } = this;
    // Their ranks are found now, since a search cannot pass an item that is out of order.
    const movers: { slot: number; group: GroupTree<T>; rank: number }[] = [];
    this.eachMember(slots, (slot, group) => {
      movers.push({ slot, group, rank: rankOf(group.seek(slot, store)) });
    });
    return (undoing) => {
      const disordered = new Set<GroupTree<T>>();
      for (const { group, rank } of movers)
        if (!group.isInOrder(rank, store)) disordered.add(group);
      const misplaced = movers.filter(({ group }) => disordered.has(group)).reverse();
      for (const { group, rank } of misplaced) group.drop(group.spotAt(rank), undoing);
      for (const { group, slot } of misplaced) this.place(slot, group, undoing);
    };
  }

  private touch(slot: number, undoing: Undoing): void {
    this.eachMember([slot], (_, group) => this.place(slot, group, undoing));
  }

  private renumber(previous: readonly number[], next: readonly number[]): void {
    this.members = this.members.renumbered(previous);
    for (const group of this.groups().values()) group.renumber(next);
  }

  /** Adds the item of a slot to a group, or replaces the one that is there under that slot. */
  private place(slot: number, group: GroupTree<T>, undoing: Undoing): void {
    const item = this.store.items.slots[slot];
    const spot = group.seek(slot, this.store);
    const { keys } = spot.leaf;
    if (spot.offset < keys.length && keys[spot.offset] === slot) {
      group.overwrite(spot, slot, item, undoing);
    } else {
      group.add(spot, slot, item, undefined, undoing);
    }
    this.listeners?.touch(group.id);
  }

  /** Fills every group anew, in one pass over the source. */
  private rebuild(undoing: Undoing): void {
    const items = this.store.items.slots;
    const filled = new Map<GroupTree<T>, SortedRows<number, T, never>>();
    for (const slot of this.store.slotsIn()) {
      for (let member = this.members.get(slot); member !== undefined; member = member.next) {
        const group = member.group ?? this.join(member, undoing);
        let rows = filled.get(group);
        if (rows === undefined) filled.set(group, (rows = { keys: [], items: [] }));
        rows.keys.push(slot);
        rows.items.push(items[slot]);
      }
    }
    for (const group of this.groups().values()) {
      // One that goes is emptied too, because a view that was handed out may still refer to it.
      group.reload(filled.get(group) ?? { keys: [], items: [] }, undoing);
      if (group.length === 0) this.close(group, undoing);
    }
    this.listeners?.touchAll();
  }

  /** Gives a member its group, which is made if there is none. */
  private join(member: Membership<G, T>, undoing: Undoing): GroupTree<T> {
    const { id } = member;
    return (member.group = this.groups().get(id) ?? this.open(new GroupTree(id), undoing));
  }

  private open(group: GroupTree<T>, undoing: Undoing): GroupTree<T> {
    this.groups().add(group.id, group);
    this.version++;
    undoing?.record(() => this.close(group, undefined));
    return group;
  }

  private close(group: GroupTree<T>, undoing: Undoing): void {
    this.groups().delete(group.id);
    this.version++;
    undoing?.record(() => this.open(group, undefined));
  }

  private isFew(slots: readonly number[]): boolean {
    return slots.length * ITEMS_PER_SEARCH < this.store.length;
  }

  private eachMember(
    slots: Iterable<number>,
    visit: (slot: number, group: GroupTree<T>) => void,
  ): void {
    for (const slot of slots) {
      for (let member = this.members.get(slot); member !== undefined; member = member.next) {
        if (member.group) visit(slot, member.group);
      }
    }
  }
}
