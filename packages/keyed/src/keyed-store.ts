import { GrowthBuffer } from '@coll/core';
import { checkLength, VACANT } from '@coll/core/kit';
import { DuplicateKeyError } from './key-errors.js';
import { KeyIndex } from './key-index.js';
import { SlotOrder } from './slot-order.js';

/** A Map under churn fails not far past this many entries. */
export const MAX_KEYS = 8_388_608; // 2^23

/** Items side by side with their keys, and with their ids: the keys as they are matched. */
export interface Rows<K, T> {
  readonly items: readonly T[];
  readonly keys: readonly K[];
  readonly ids: readonly unknown[];
}

/**
 * The storage of a keyed collection. Each item has a slot, which it keeps wherever it moves. The
 * index leads from an id to the slot, and `order` from a position to the slot and back. It runs no
 * user code.
 */
export class KeyedStore<K, T> {
  private readonly items = new GrowthBuffer<T>();
  private readonly keys = new GrowthBuffer<K>();
  /** The same buffer as `keys`, unless keys are normalized. */
  private readonly ids: GrowthBuffer<unknown>;
  /**
   * The slots below `used` hold an item each, except for those in `free`. That is a stack, so the
   * slots of a refused insert are used again in the same order, as `SlotOrder` needs.
   */
  private used = 0;
  private readonly free: number[] = [];
  readonly index = new KeyIndex();
  readonly order = new SlotOrder();
  /** `rows`, read past any proxy: Vue's would wrap a key that is an object, and change its identity. */
  readonly rawRows = (): Rows<K, T> => this.rows();

  constructor(normalized: boolean) {
    this.ids = normalized ? new GrowthBuffer() : this.keys;
  }

  /** Whether so many slots are free that a fresh copy would be much smaller. */
  get isSparse(): boolean {
    return this.free.length > this.order.length * 3 + 1024;
  }

  item(slot: number): T {
    return this.items.slots[slot];
  }

  key(slot: number): K {
    return this.keys.slots[slot];
  }

  id(slot: number): unknown {
    return this.ids.slots[slot];
  }

  /** Everything stored, in order. */
  rows(): Rows<K, T> {
    const slots = this.order.toArray();
    return {
      items: slots.map((slot) => this.item(slot)),
      keys: slots.map((slot) => this.key(slot)),
      ids: slots.map((slot) => this.id(slot)),
    };
  }

  push(item: T, key: K, id: unknown): void {
    const { length } = this.order;
    if (length === this.items.capacity) this.reserve(length + 1);
    this.order.insertAll(length, [this.occupy(item, key, id)]);
  }

  /** Inserts every row, or throws for a duplicate and inserts none. */
  insert(index: number, { items, keys, ids }: Rows<K, T>): void {
    this.reserve(this.order.length + items.length);
    const slots = new Array<number>(items.length);
    let count = 0;
    try {
      for (; count < items.length; count++) {
        slots[count] = this.occupy(items[count], keys[count], ids[count]);
      }
    } catch (error) {
      while (count > 0) this.vacate(slots[--count]);
      throw error;
    }
    this.order.insertAll(index, slots);
  }

  remove(index: number): void {
    const slot = this.order.get(index);
    this.order.edit().remove(index, 1);
    this.vacate(slot);
  }

  /** Throws if an item other than the one in `slot` has this id, and tells whether none has. */
  checkKey(slot: number, key: K, id: unknown): boolean {
    const owner = this.index.get(id);
    if (owner >= 0 && owner !== slot) throw new DuplicateKeyError(key);
    return owner < 0;
  }

  /** Gives a slot another item, key or both, or throws for a duplicate. */
  replace(slot: number, item: T, key: K, id: unknown): void {
    const isFree = this.checkKey(slot, key, id);
    const previous = this.id(slot);
    this.write(slot, item, key, id);
    if (!isFree) return;
    this.index.add(id, slot);
    this.index.delete(previous);
  }

  private reserve(length: number): void {
    checkLength(length, MAX_KEYS);
    for (const column of [this.keys, this.ids, this.items]) column.reserve(length);
  }

  private occupy(item: T, key: K, id: unknown): number {
    this.checkKey(-1, key, id);
    const slot = this.free.pop() ?? this.used++;
    this.write(slot, item, key, id);
    this.index.add(id, slot);
    return slot;
  }

  private vacate(slot: number): void {
    this.index.delete(this.id(slot));
    this.write(slot, VACANT, VACANT, VACANT);
    this.free.push(slot);
  }

  private write(slot: number, item: T, key: K, id: unknown): void {
    this.items.slots[slot] = item;
    this.ids.slots[slot] = id;
    this.keys.slots[slot] = key;
  }
}
