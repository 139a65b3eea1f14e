import { GrowthBuffer } from '@coll/core';
import { adoptSlots, checkLength, KeyIndex, Opaque } from '@coll/core/kit';
import { DuplicateKeyError } from '../duplicate-key-error.js';
import { type ChangeLog, REKEYED, WRITTEN } from './change-log.js';
import type { Rows } from './follower.js';
import { gather } from './slot-reads.js';

/** A Map under churn fails not far past this many entries. */
export const MAX_KEYS = 8_388_608; // 2^23

/**
 * The rows of a keyed collection, in no order. Each has a slot in three columns, which it keeps
 * wherever it moves, and `index` leads from an id to that slot.
 *
 * It runs no user code. An edit writes a field or a column before it touches the index, which freezing
 * does not reach, so that frozen rows throw while nothing has changed.
 */
export abstract class RowTable<K, T> extends Opaque {
  length = 0;
  /** How many slots have been used. Those that are free have no key. */
  slotCount = 0;
  /**
   * The slot that was freed last, or -1. In the place of its item is the one before. So undoing
   * edits in reverse gives each item the slot that it had.
   */
  private free = -1;
  readonly items = new GrowthBuffer<T>();
  keys = new GrowthBuffer<K>();
  /** The same column as `keys`, unless keys are normalized. */
  ids: GrowthBuffer<unknown>;
  index: KeyIndex;
  /** Goes up when a query's loops must find their runs again though nothing else may have changed, as after a refused insert. */
  epoch = 0;
  /** Absent until a query reads the rows. */
  log: ChangeLog | undefined = undefined;

  constructor(isNormalized: boolean) {
    super();
    this.ids = isNormalized ? new GrowthBuffer() : this.keys;
    this.index = new KeyIndex(this.ids);
  }

  /** Whether a slot that has been used holds an item now. */
  has(slot: number): boolean {
    return this.keys.slots[slot] !== undefined;
  }

  rowsOf(slots: readonly number[]): Rows<K, T> {
    const keys = gather(this.keys.slots, slots);
    const ids = this.ids === this.keys ? keys : gather(this.ids.slots, slots);
    return { items: gather(this.items.slots, slots), keys, ids };
  }

  /** Throws if an item other than the one in `slot` has this id, and tells whether none has. */
  checkKey(slot: number, key: K, id: unknown): boolean {
    const owner = this.index.get(id);
    if (owner >= 0 && owner !== slot) throw new DuplicateKeyError(key);
    return owner < 0;
  }

  /** Gives a slot another item, key or both, or throws for a duplicate. */
  replace(slot: number, item: T, key: K, id: unknown): void {
    if (!this.checkKey(slot, key, id)) return this.overwrite(slot, item, key);
    const previous = this.ids.slots[slot];
    this.write(slot, item, key, id);
    this.index.delete(previous);
    this.index.add(id, slot);
  }

  /** As `replace`, for a key that is known to have the slot's own id. */
  overwrite(slot: number, item: T, key: K): void {
    this.items.slots[slot] = item;
    // The key may be spelt another way.
    if (this.keys !== this.ids) this.keys.slots[slot] = key;
    this.log?.note(slot, WRITTEN);
  }

  /** Gives every item a new key, or throws for a duplicate. */
  rekey(slots: readonly number[], rows: Rows<K, T>): void {
    const options = { capacity: this.items.capacity };
    const keys = new GrowthBuffer<K>(options);
    const ids = this.ids === this.keys ? keys : new GrowthBuffer<unknown>(options);
    const index = new KeyIndex(ids);
    slots.forEach((slot, i) => {
      if (index.get(rows.ids[i]) >= 0) throw new DuplicateKeyError(rows.keys[i]);
      ids.slots[slot] = rows.ids[i];
      keys.slots[slot] = rows.keys[i];
      index.add(rows.ids[i], slot);
    });
    const old = this.ids.slots;
    Object.assign(this, { keys, ids, index, epoch: this.epoch + 1 });
    for (const slot of this.log ? slots : []) {
      this.log?.note(slot, Object.is(old[slot], ids.slots[slot]) ? WRITTEN : REKEYED);
    }
    this.log?.noteChangeInside();
  }

  /** Returns what brings back the rows as they are now, after `clear`. */
  restorer(): () => void {
    const fields = { ...this };
    const items = this.items.slots;
    return () => {
      adoptSlots(this.items, items);
      Object.assign(this, fields, { log: this.log, epoch: this.epoch + 1 });
      this.log?.forget();
    };
  }

  clear(): void {
    const keys = new GrowthBuffer<K>();
    this.ids = this.ids === this.keys ? keys : new GrowthBuffer();
    this.keys = keys;
    this.index = new KeyIndex(this.ids);
    adoptSlots(this.items, []);
    this.length = this.slotCount = 0;
    this.free = -1;
    this.epoch++;
    this.log?.forget();
  }

  /** Takes the rows of another table, in the same slots. This one is new. */
  protected copyRows(from: RowTable<K, T>): void {
    const copy = <V>(to: GrowthBuffer<V>, { slots }: GrowthBuffer<V>): void =>
      adoptSlots(to, slots.slice(0, from.slotCount));
    copy(this.items, from.items);
    copy(this.keys, from.keys);
    if (this.ids !== this.keys) copy(this.ids, from.ids);
    this.index = from.index.clone(this.ids);
    this.length = from.length;
    this.slotCount = from.slotCount;
    this.free = from.free;
    this.epoch = from.epoch;
  }

  /** Adds a row whose id is free, and returns its slot. */
  protected occupy(item: T, key: K, id: unknown): number {
    let slot = this.free;
    if (slot >= 0) {
      this.free = this.items.slots[slot] as number;
    } else {
      slot = this.slotCount;
      if (slot === this.items.capacity) this.reserve(slot + 1);
      this.slotCount++;
    }
    this.write(slot, item, key, id);
    this.index.add(id, slot);
    this.length++;
    return slot;
  }

  /** Adds every row and returns their slots, or throws for a duplicate and adds none. */
  protected occupyAll({ items, keys, ids }: Rows<K, T>): number[] {
    // The first rows get columns that just fit, as those of a copy do.
    this.reserve(this.length + items.length, this.slotCount === 0 ? items.length : MAX_KEYS);
    const slots = new Array<number>(items.length);
    let count = 0;
    try {
      for (; count < items.length; count++) {
        this.checkKey(-1, keys[count], ids[count]);
        slots[count] = this.occupy(items[count], keys[count], ids[count]);
      }
    } catch (error) {
      while (count > 0) this.vacate(slots[--count]);
      throw error;
    }
    return slots;
  }

  protected vacate(slot: number): void {
    const id = this.ids.slots[slot];
    this.length--;
    this.write(slot, this.free as T, undefined as K, undefined);
    this.index.delete(id);
    this.free = slot;
  }

  private write(slot: number, item: T, key: K, id: unknown): void {
    this.items.slots[slot] = item;
    this.keys.slots[slot] = key;
    if (this.ids !== this.keys) this.ids.slots[slot] = id;
    this.log?.note(slot, REKEYED);
  }

  protected reserve(length: number, limit: number = MAX_KEYS): void {
    checkLength(length, MAX_KEYS);
    if (length <= this.items.capacity) return;
    this.items.reserve(length, limit);
    this.epoch++;
    this.keys.reserve(length, limit);
    if (this.ids !== this.keys) this.ids.reserve(length, limit);
  }
}

/** What a slot holds now, kept so that a batch can put it back. */
export class FormerRow<K, T> {
  private readonly item: T;
  private readonly key: K;
  private readonly id: unknown;

  constructor(
    private readonly table: RowTable<K, T>,
    private readonly slot: number,
  ) {
    this.item = table.items.slots[slot];
    this.key = table.keys.slots[slot];
    this.id = table.ids.slots[slot];
  }

  undo(): void {
    this.table.replace(this.slot, this.item, this.key, this.id);
  }
}
