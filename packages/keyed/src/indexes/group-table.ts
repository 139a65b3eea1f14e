import {
  copyIfDate,
  type Handle,
  hide,
  Opaque,
  rankOf,
  sameValueZero,
  seek,
  spotOf,
  type Undo,
} from '@coll/core/kit';
import type { Follower } from '../follower.js';
import type { KeyedCollection } from '../keyed-collection.js';
import { type IndexKey, type IndexKeying, NO_ID } from './index-keying.js';
import { IndexTree } from './index-tree.js';
import { assign, undoAll, undoNothing } from './undo.js';

/** Wide, since adding at the end leaves each leaf half full, and listing a group goes leaf by leaf. */
const NODE_SIZE = 256;

/** An item's part in a group. It is both the item's handle and its key in the group's tree. */
export interface Member<G, T> extends Handle<Member<G, T>> {
  readonly group: GroupTree<G, T>;
  slot: number;
  /** The group as this item spells it. */
  key: G;
}

/** The items of one group. They sort by where they stand in the source, which is asked each time. */
export class GroupTree<G, T> extends IndexTree<Member<G, T>, T> {
  constructor(readonly id: unknown) {
    super(undefined, NODE_SIZE);
  }
}

/** What a `GroupIndex` stores: a tree for each group that has items, and the way in from a slot. */
export class GroupTable<G, T> extends Opaque implements Follower<T> {
  /** Stands for every group that has no items. */
  private readonly none = new GroupTree<G, T>(NO_ID);
  /** Goes up whenever a group comes or goes. */
  version = 0;
  private members: (Member<G, T> | undefined)[] = [];
  /** Hidden, since a deep copy would clone the ids of the groups, but not the keys of a Map. */
  declare private byId: Map<unknown, GroupTree<G, T>> | undefined;

  constructor(
    readonly keying: IndexKeying<G, T>,
    private readonly source: KeyedCollection<unknown, T>,
  ) {
    super();
    hide(this, 'byId', new Map());
  }

  /** The groups that have items. A deep copy finds them again through its members. */
  get groups(): Map<unknown, GroupTree<G, T>> {
    if (this.byId) return this.byId;
    const groups = new Map<unknown, GroupTree<G, T>>();
    for (const member of this.members) if (member) groups.set(member.group.id, member.group);
    hide(this, 'byId', groups);
    return groups;
  }

  groupOf(id: unknown): GroupTree<G, T> {
    return this.groups.get(id) ?? this.none;
  }

  prepareInsert(items: readonly T[]): (slots: readonly number[]) => Undo {
    const keys = items.map((item) => this.keying.read(item));
    return (slots) => undoAll(slots.map((slot, i) => this.join(slot, keys[i], items[i])));
  }

  prepareReplace(slot: number, item: T): () => Undo {
    const key = this.keying.read(item);
    return () => {
      const undoRegroup = this.regroup(slot, key, item);
      const member = this.members[slot];
      if (member === undefined) return undoRegroup;
      return undoAll([undoRegroup, member.group.overwrite(member, member, item)]);
    };
  }

  prepareRefresh(slots: readonly number[], items: readonly T[]): () => Undo {
    const keys = items.map((item) => this.keying.read(item));
    return () => undoAll(slots.map((slot, i) => this.regroup(slot, keys[i], items[i])));
  }

  remove(slots: readonly number[]): Undo {
    return undoAll(slots.map((slot) => this.leave(slot)));
  }

  clear(): Undo {
    const { members } = this;
    // Each tree is emptied, because a group that was handed out may still refer to it.
    const steps = [...this.groups.values()].flatMap((group) => [
      group.reload({ keys: [], items: [], handles: [] }),
      this.close(group),
    ]);
    this.members = [];
    return undoAll([...steps, () => (this.members = members)]);
  }

  reordered(slots: readonly number[]): Undo {
    const moved = slots.map((slot) => this.members[slot]).filter((member) => member !== undefined);
    const upset = new Set(
      moved.filter((member) => !this.isInOrder(member)).map(({ group }) => group),
    );
    const strays = moved.filter(({ group }) => upset.has(group));
    const { items } = this.source['_store'];
    // They all leave before any comes back, since a search needs the others to be in order.
    const drops = strays.map((member) => member.group.drop(member));
    return undoAll(drops.concat(strays.map((member) => this.place(member, items[member.slot]))));
  }

  renumbered(previous: readonly number[]): void {
    this.members = previous.map((old, slot) => {
      const member = this.members[old];
      if (member) member.slot = slot;
      return member;
    });
  }

  /** Moves the item of a slot to the group of `key`, unless it is there. */
  private regroup(slot: number, key: IndexKey<G>, item: T): Undo {
    const member = this.members[slot];
    return member && sameValueZero(member.group.id, key.id)
      ? assign(member, 'key', copyIfDate(key.key as G))
      : undoAll([this.leave(slot), this.join(slot, key, item)]);
  }

  private join(slot: number, { key, id }: IndexKey<G>, item: T): Undo {
    if (id === NO_ID) return undoNothing;
    const group = this.groups.get(id) ?? new GroupTree(id);
    const member: Member<G, T> = { leaf: undefined, group, slot, key: copyIfDate(key as G) };
    const undoOpen = group.length === 0 ? this.open(group) : undoNothing;
    return undoAll([undoOpen, this.place(member, item), assign(this.members, slot, member)]);
  }

  private leave(slot: number): Undo {
    const member = this.members[slot];
    if (member === undefined) return undoNothing;
    const { group } = member;
    const undoClose = group.length === 1 ? this.close(group) : undoNothing;
    return undoAll([undoClose, group.drop(member), assign(this.members, slot, undefined)]);
  }

  private open(group: GroupTree<G, T>): Undo {
    this.groups.set(group.id, group);
    this.version++;
    return () => this.close(group);
  }

  private close(group: GroupTree<G, T>): Undo {
    this.groups.delete(group.id);
    this.version++;
    return () => this.open(group);
  }

  /** Adds a member to its tree. O(log² n), but O(log n) at the end, where most items arrive. */
  private place(member: Member<G, T>, item: T): Undo {
    const { group } = member;
    const position = this.positionOf(member);
    const compare = (other: Member<G, T>): number => this.positionOf(other) - position;
    const isLast = group.length === 0 || compare(group.keyAt(group.length - 1)) < 0;
    const index = isLast ? group.length : rankOf(seek(group, member, true, compare));
    return group.add(index, member, item, member);
  }

  /** Whether the source has a member between its two neighbours in the group. */
  private isInOrder(member: Member<G, T>): boolean {
    const { group } = member;
    const index = rankOf(spotOf(member));
    const position = this.positionOf(member);
    return (
      (index === 0 || this.positionOf(group.keyAt(index - 1)) < position) &&
      (index === group.length - 1 || position < this.positionOf(group.keyAt(index + 1)))
    );
  }

  private positionOf({ slot }: Member<G, T>): number {
    return this.source['_store'].positionOf(slot);
  }
}
