import { copyIfDate, describe, KeyMap } from '@coll/core/kit';
import type { IndexKeying } from '../indexes/index-keying.js';
import type { ReadGroups } from '../indexes/membership.js';
import { Column } from '../store/column.js';
import { Layout } from './layout.js';
import { type Input, Reader } from './reader.js';
import { Tally } from './tally.js';

export type ValueOf<T> = (item: T) => number | null | undefined;

export interface Grouping<G, T> {
  readonly keying: IndexKeying<G, T>;
  /** Only for `multiEntry` and `normalize`. Without those, an item needs no list of entries. */
  readonly readGroups: ReadGroups | undefined;
}

/** An item's part in a group, which it may spell in its own way. */
interface Entry<G> {
  readonly group: Group<G>;
  readonly key: G;
  place: number;
}

/** The groups of an item that is counted. */
type Groups<G> = Group<G> | Entry<G>[] | null;

/** So many vacant places in the groups are not worth saving. */
const SPARE = 64;

/** What `Totals` stores: a tally of all the values, and one for each group that has any. */
export class Tallies<K, T, G> extends Reader<K, T> {
  all = new Tally(0);
  readonly groups = new KeyMap<unknown, Group<G>>();
  /** Goes up whenever a group comes or goes. */
  version = 0;
  /** Gives a slot its place in `all` and in the two columns. */
  private layout = new Layout(0, 0);
  private groupsOf = new Column<Groups<G>>();
  private placesInGroup = new Column<number>();
  /** Whether the groups store their values. They need not until one loses an extreme, or for entries. */
  private isStored = false;
  /** Whether one has lost an extreme, with no values to find the next among. */
  private needsValues = false;
  /** How many places are vacant in all the groups. */
  private vacancies = 0;
  /** Groups that have been empty during an update. A later slot may yet fill one again. */
  private readonly emptied = new Set<Group<G>>();

  constructor(
    input: Input<K, T>,
    private readonly valueOfItem: ValueOf<T>,
    readonly grouping: Grouping<G, T> | undefined,
  ) {
    super(input);
  }

  protected rebuild(): void {
    this.clear(this.grouping?.readGroups !== undefined);
    const slots = this.offered();
    if (this.isStored) {
      for (const slot of slots) this.readAgain(slot);
    } else {
      this.readAll(slots);
      for (const { tally } of this.groups.values()) this.all.include(tally);
    }
    this.dropEmptied();
  }

  protected update(changed: readonly number[]): void {
    const { input } = this;
    for (const slot of changed) this.readAgain(slot);
    const { length } = input;
    const isLoose = this.vacancies > length * 2 + SPARE;
    if (isLoose || this.needsValues || !this.layout.suits(length, input.table.slotCount))
      this.recount();
    if (this.emptied.size > 0) this.dropEmptied();
  }

  /** For items with one group at most. Each is added to one tally, and `all` must then include the groups. */
  private readAll(slots: Int32Array): void {
    const { layout, all, groupsOf, grouping } = this;
    const items = this.input.table.items.slots;
    for (let i = 0; i < slots.length; i++) {
      const item = items[slots[i]];
      const value = this.readValue(item);
      if (value == null) continue;
      const group = grouping === undefined ? null : this.readGroup(grouping.keying, item);
      const place = layout.claim(slots[i]);
      all.store(place, value);
      groupsOf.set(place, group);
      (group === null ? all : group.tally).add(value);
    }
  }

  private readAgain(slot: number): void {
    const item = this.input.table.items.slots[slot];
    const value = this.input.has(slot) ? this.readValue(item) : undefined;
    const groups = value == null ? null : this.readGroups(item);
    const place = this.layout.find(slot);
    const former = this.groupsOf.get(place);
    if (former !== undefined) this.remove(place, former);
    if (value != null) {
      this.add(slot, value, groups);
    } else if (former !== undefined) {
      this.all.store(place, NaN);
      this.groupsOf.set(place, undefined);
    }
  }

  private readValue(item: T): number | null | undefined {
    const { valueOfItem } = this;
    const value = valueOfItem(item);
    this.check();
    if (typeof value === 'number' || value == null) return value;
    throw new TypeError(`Cannot total ${describe(value)}: expected a number, null or undefined`);
  }

  private readGroups(item: T): Groups<G> {
    if (this.grouping === undefined) return null;
    const { keying, readGroups } = this.grouping;
    if (readGroups === undefined) return this.readGroup(keying, item);
    const entries: Entry<G>[] = [];
    for (let each = readGroups(keying, item); each; each = each.next) {
      entries.push({ group: this.groupOf(each.id, undefined), key: each.key, place: 0 });
    }
    this.check();
    // An array that has been pushed to has room for many more.
    return entries.slice();
  }

  private readGroup(keying: IndexKeying<G, T>, item: T): Group<G> | null {
    const key = keying.keyOf(item);
    this.check();
    return key == null ? null : this.groupOf(keying.idOf(key), key);
  }

  private groupOf(id: unknown, key: G | undefined): Group<G> {
    return this.groups.get(id) ?? this.addGroup(id, key);
  }

  private addGroup(id: unknown, key: G | undefined): Group<G> {
    const group = new Group(id, copyIfDate(key));
    this.groups.add(id, group);
    this.emptied.add(group);
    this.version++;
    return group;
  }

  private add(slot: number, value: number, groups: Groups<G>): void {
    const place = this.layout.claim(slot);
    this.all.add(value);
    this.all.store(place, value);
    this.groupsOf.set(place, groups);
    if (Array.isArray(groups)) {
      for (const entry of groups) {
        entry.place = this.enter(entry.group, value);
        entry.group.spellings[entry.place] = entry.key;
      }
    } else if (this.isStored && groups) {
      this.placesInGroup.set(place, this.enter(groups, value));
    } else {
      groups?.tally.add(value);
    }
  }

  /** Leaves the slot's value stored in `all`, for the caller to overwrite. */
  private remove(place: number, groups: Groups<G>): void {
    const value = this.all.values[place];
    this.all.remove(value);
    if (Array.isArray(groups)) {
      for (const entry of groups) {
        entry.group.spellings[entry.place] = undefined;
        this.leave(entry.group, value, entry.place);
      }
    } else if (groups) {
      this.leave(groups, value, this.placesInGroup.get(place));
    }
  }

  /** Returns the value's place in the group. */
  private enter({ tally, vacant }: Group<G>, value: number): number {
    if (vacant.length > 0) this.vacancies--;
    const place = vacant.pop() ?? tally.values.length;
    tally.add(value);
    tally.store(place, value);
    return place;
  }

  private leave(group: Group<G>, value: number, place: number | undefined): void {
    const { tally } = group;
    tally.remove(value);
    if (tally.count === 0) this.emptied.add(group);
    if (place === undefined) {
      this.needsValues ||= tally.isStale;
    } else {
      tally.store(place, NaN);
      group.vacant.push(place);
      this.vacancies++;
    }
  }

  /** Counts the same values again, in no more room than they need. It runs none of the user's code. */
  private recount(): void {
    const { layout, groupsOf, all } = this;
    this.clear(this.isStored || this.needsValues);
    for (const slot of this.offered()) {
      const place = layout.find(slot);
      const groups = groupsOf.get(place);
      if (groups !== undefined) this.add(slot, all.values[place], groups);
    }
  }

  private clear(isStored: boolean): void {
    this.layout = new Layout(this.input.length, this.input.table.slotCount);
    this.all = new Tally(this.layout.size);
    this.groupsOf = new Column({ capacity: this.layout.size });
    this.placesInGroup = new Column();
    this.isStored = isStored;
    this.needsValues = false;
    this.vacancies = 0;
    // The groups stay until they prove empty, so that a loop over them outlives a compaction.
    for (const group of this.groups.values()) {
      group.clear();
      this.emptied.add(group);
    }
  }

  private dropEmptied(): void {
    for (const { id, tally, vacant } of this.emptied) {
      if (tally.count > 0) continue;
      this.groups.delete(id);
      this.vacancies -= vacant.length;
      this.version++;
    }
    this.emptied.clear();
  }
}

class Group<G> {
  tally = new Tally(0);
  /** The places of the tally that are free. */
  vacant: number[] = [];
  /** The key of the entry in each place. */
  spellings: (G | undefined)[] = [];
  /** The place whose spelling was given last. */
  private named = 0;

  /** @param key Absent if its items have entries. */
  constructor(
    readonly id: unknown,
    private readonly key: G | undefined,
  ) {}

  /** The group as one of its items spells it. */
  name(): G {
    // A Map, too, turns the key -0 into 0.
    const key = this.key ?? this.spelling();
    return key === 0 ? (0 as G) : key;
  }

  clear(): void {
    this.tally = new Tally(0);
    this.vacant = [];
    this.spellings = [];
  }

  private spelling(): G {
    const { spellings } = this;
    while (spellings[this.named] === undefined) this.named = (this.named + 1) % spellings.length;
    return spellings[this.named] as G;
  }
}
