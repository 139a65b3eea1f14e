import { GrowthBuffer } from '@coll/core';
import { copyIfDate, describe, indexRun } from '@coll/core/kit';
import type { Slots } from '../follow/source.js';
import type { IndexKeying } from '../indexes/index-keying.js';
import { Column } from '../store/column.js';
import { Reader } from './reader.js';
import type { Selection } from './selection.js';
import { Tally } from './tally.js';

export type ValueOf<T> = (item: T) => number | null | undefined;

interface Group<G> {
  readonly key: G;
  readonly id: unknown;
  tally: Tally;
}

/** What `Totals` stores: a tally of all the values, and one for each group that has any. */
export class Tallies<K, T, G> extends Reader<K, T> {
  private readonly places = new GrowthBuffer<number>();
  all = new Tally(this.places);
  private readonly placesInGroups = new GrowthBuffer<number>();
  readonly groups = new Map<unknown, Group<G>>();
  /** Goes up whenever a group comes or goes. */
  version = 0;
  /** For each slot that is counted, its group, or `null` if it has none. */
  private counted = new Column<Group<G> | null>();
  /** Groups that have been empty during an update. A later slot may yet fill one again. */
  private readonly emptied = new Set<Group<G>>();

  constructor(
    store: Slots<K, T>,
    upstream: Selection<K, T> | undefined,
    private readonly valueOfItem: ValueOf<T>,
    readonly grouping: IndexKeying<G, T> | undefined,
  ) {
    super(store, upstream);
  }

  protected rebuild(): void {
    this.places.resize(0);
    this.placesInGroups.resize(0);
    this.all = new Tally(this.places);
    this.counted = new Column();
    // The groups stay until they prove empty, so that a loop over them outlives a compaction.
    for (const group of this.groups.values()) {
      group.tally = new Tally(this.placesInGroups);
      this.emptied.add(group);
    }
    // By slot, which reads the columns straight through. A total has no order.
    this.update(indexRun(0, this.store.slotCount));
  }

  protected update(changed: readonly number[]): void {
    const { valueOfItem, grouping, store } = this;
    this.places.reserve(store.slotCount);
    if (grouping) this.placesInGroups.reserve(store.slotCount);
    for (const slot of changed) {
      const item = store.items.slots[slot];
      const value = this.isOffered(slot) ? valueOfItem(item) : undefined;
      if (value != null && typeof value !== 'number') {
        throw new TypeError(
          `Cannot total ${describe(value)}: expected a number, null or undefined`,
        );
      }
      const key = value == null ? undefined : grouping?.keyOf(item);
      this.check();
      if (value == null) this.delete(slot);
      else this.put(slot, value, key == null ? null : this.groupOf(key));
    }
    if (this.emptied.size > 0) this.dropEmptied();
  }

  private put(slot: number, value: number, group: Group<G> | null): void {
    const former = this.counted.get(slot);
    if (former === undefined) this.all.add(slot, value);
    else this.all.replace(slot, value);
    if (former === group) return group?.tally.replace(slot, value);
    if (former) this.leave(slot, former);
    group?.tally.add(slot, value);
    this.counted.set(slot, group);
  }

  private delete(slot: number): void {
    const former = this.counted.get(slot);
    if (former === undefined) return;
    this.all.delete(slot);
    if (former) this.leave(slot, former);
    this.counted.set(slot, undefined);
  }

  /** The group of a key, which is made if there is none. */
  private groupOf(key: G): Group<G> {
    const id = (this.grouping as IndexKeying<G, T>).idOf(key);
    let group = this.groups.get(id);
    if (group === undefined) {
      group = { key: copyIfDate(key), id, tally: new Tally(this.placesInGroups) };
      this.groups.set(id, group);
      this.version++;
    }
    return group;
  }

  private leave(slot: number, group: Group<G>): void {
    group.tally.delete(slot);
    if (group.tally.count === 0) this.emptied.add(group);
  }

  private dropEmptied(): void {
    for (const { id, tally } of this.emptied) {
      if (tally.count > 0) continue;
      this.groups.delete(id);
      this.version++;
    }
    this.emptied.clear();
  }
}
