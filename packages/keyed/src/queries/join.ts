import { GrowthBuffer } from '@coll/core';
import { VACANT } from '@coll/core/kit';
import type { Source } from '../follow/source.js';
import { readEquals } from '../reconcile/equals.js';
import { ChangeLog, MOVED, REKEYED, WRITTEN } from '../store/change-log.js';
import { Column } from '../store/column.js';
import { Layout } from './layout.js';
import { StoreInput } from './live.js';
import { type Link, Links, NO_KEY } from './links.js';
import { type Input, Reader, type Table } from './reader.js';

export type On<T, J> = (item: T) => J | null | undefined;
export type Combine<T, U, R> = (item: T, match: U | undefined) => R;

/** What `combine` was given for one item of the left side, and what it gave. */
interface Row<T, U, R> {
  readonly item: T;
  /** The key that `on` gave, as the right side matches it. */
  readonly id: unknown;
  readonly match: U | undefined;
  readonly value: R;
}

/**
 * A table of what `combine` gives for each item of an input. It logs its own changes, so a query
 * reads it as it does a collection. Its slots are the places that `layout` gives those of the left side.
 */
export class Join<K, T, J, U, R> extends Reader<K, T> implements Input<K, R>, Table<K, R> {
  readonly log = new ChangeLog();
  /** Its columns move only after a change on one side, which its clock shows. */
  readonly epoch = 0;
  layout = new Layout(0, 0);
  items = new GrowthBuffer<R>();
  keys = new GrowthBuffer<K>();
  private rows = new Column<Row<T, U, R>>();
  private linkOf = new Column<Link>();
  private links: Links;
  private readonly rightLog: ChangeLog;
  /** The time of the right side's log when it last caught up. */
  private rightSeen = -1;
  /** Slots of the left side that are still to be read. They outlast a throw, which `links` would forget. */
  private readonly pending = new Set<number>();

  constructor(
    left: Input<K, T>,
    private readonly right: Source<J, U>,
    private readonly on: On<T, J>,
    private readonly combine: Combine<T, U, R>,
  ) {
    const { log } = new StoreInput(right.store);
    super(left, new JointTime(left.time, log));
    this.rightLog = log;
    this.links = new Links(right.store);
  }

  get table(): Table<K, R> {
    return this;
  }

  get length(): number {
    return this.input.length;
  }

  get slotCount(): number {
    return this.layout.size;
  }

  has(slot: number): boolean {
    return this.rows.get(slot) !== undefined;
  }

  slots(): number[] {
    return this.input.slots().map((slot) => this.layout.find(slot));
  }

  compare(a: number, b: number): number {
    const links = this.linkOf.slots as Link[];
    return this.input.compare(links[a].slot, links[b].slot);
  }

  protected rebuild(): void {
    // The left side's slots have new meanings, so only its key leads to a row that may be kept.
    const former = this.rowsByKey(this.rows.slots.keys());
    const keys = this.input.table.keys.slots;
    this.refill((slot) => this.readRow(slot, former.get(keys[slot])));
    this.finish();
  }

  protected update(changed: readonly number[]): void {
    const { pending, layout, input } = this;
    for (const slot of changed) pending.add(slot);
    // An item that has left and come back may have another slot now.
    const rekeyed = changed.filter((slot) => input.log.hasChanged(slot, REKEYED, this.seen));
    const displaced = this.rowsByKey(rekeyed.map((slot) => layout.find(slot)));
    this.links.follow(this.rightLog, this.rightSeen, pending);
    for (const slot of pending) this.readAgain(slot, displaced);
    if (!layout.suits(input.length, input.table.slotCount)) {
      this.refill((slot) => this.rows.get(layout.find(slot)) as Row<T, U, R>);
    }
    this.finish();
  }

  private rowsByKey(places: Iterable<number>): Map<K, Row<T, U, R>> {
    const rows = new Map<K, Row<T, U, R>>();
    for (const place of places) {
      const row = this.rows.get(place);
      if (row) rows.set(this.keys.slots[place], row);
    }
    return rows;
  }

  private finish(): void {
    this.pending.clear();
    this.rightSeen = this.rightLog.now;
    this.input.log.trackItems();
    this.rightLog.trackItems();
  }

  private readAgain(slot: number, displaced: Map<K, Row<T, U, R>>): void {
    const { input, layout, log } = this;
    const place = layout.find(slot);
    const former = this.rows.get(place);
    if (input.has(slot)) {
      const row = this.readRow(slot, displaced.get(input.table.keys.slots[slot]) ?? former);
      if (row === former && !input.log.hasChanged(slot, MOVED, this.seen)) return;
      const isNew = !former || input.log.hasChanged(slot, REKEYED, this.seen);
      log.note(this.put(slot, row), isNew ? REKEYED : row === former ? MOVED : WRITTEN);
    } else if (former) {
      this.links.delete(this.linkOf.get(place) as Link);
      this.rows.slots[place] = this.linkOf.slots[place] = undefined;
      this.items.slots[place] = this.keys.slots[place] = VACANT;
      log.note(place, REKEYED);
    }
  }

  /** Runs the user's functions, but only those that may give something new. It changes no row. */
  private readRow(slot: number, former: Row<T, U, R> | undefined): Row<T, U, R> {
    const { on, combine, input, right } = this;
    const item = input.table.items.slots[slot];
    const isSameItem = former !== undefined && Object.is(former.item, item);
    const isItemKnown = isSameItem && !input.log.mayDifferInside(slot, item, this.seen);
    const id = isItemKnown ? former.id : this.idOf(on(item));
    this.check();
    const matchSlot = id === NO_KEY ? -1 : right.store.index.get(id);
    const match = matchSlot < 0 ? undefined : right.store.items.slots[matchSlot];
    const isSameMatch = former !== undefined && Object.is(former.match, match);
    const isMatchKnown =
      isSameMatch &&
      (matchSlot < 0 || !this.rightLog.mayDifferInside(matchSlot, match, this.rightSeen));
    if (isItemKnown && isMatchKnown) return former;
    let value = combine(item, match);
    this.check();
    // An object that was stored again may have changed inside. Only the result can show that.
    if (isSameItem && isSameMatch && readEquals<R>(undefined)(former.value, value)) {
      value = former.value;
    }
    this.log.noteStored(value);
    return { item, id, match, value };
  }

  private idOf(key: J | null | undefined): unknown {
    return key == null ? NO_KEY : this.right.idOf(key);
  }

  /** Stores the row for a slot of the left side, and returns its own slot. */
  private put(slot: number, row: Row<T, U, R>): number {
    const place = this.layout.claim(slot);
    const link = this.linkOf.get(place);
    if (!link || !Object.is(this.rows.slots[place]?.id, row.id)) {
      if (link) this.links.delete(link);
      this.linkOf.set(place, this.links.add(slot, row.id));
    }
    this.rows.set(place, row);
    this.items.reserve(this.slotCount);
    this.keys.reserve(this.slotCount);
    this.items.slots[place] = row.value;
    this.keys.slots[place] = this.input.table.keys.slots[slot];
    return place;
  }

  /** Starts again in a new layout. Every row is had before anything changes. */
  private refill(rowOf: (slot: number) => Row<T, U, R>): void {
    const slots = this.offered();
    const rows = Array.from(slots, rowOf);
    this.layout = new Layout(slots.length, this.input.table.slotCount);
    this.items = new GrowthBuffer();
    this.keys = new GrowthBuffer();
    this.rows = new Column({ capacity: this.slotCount });
    this.linkOf = new Column({ capacity: this.slotCount });
    this.links = new Links(this.right.store);
    rows.forEach((row, i) => this.put(slots[i], row));
    this.log.forget();
  }
}

/** Neither of the two ever falls, so their sum changes when either does. */
class JointTime {
  constructor(
    private readonly left: { readonly now: number },
    private readonly right: { readonly now: number },
  ) {}

  get now(): number {
    return this.left.now + this.right.now;
  }
}
