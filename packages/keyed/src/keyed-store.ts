import { checkLength, indexRun, KeyIndex, Opaque, VACANT } from '@coll/core/kit';
import { DuplicateKeyError } from './duplicate-key-error.js';
import { SlotTree } from './slot-tree.js';

/** A Map under churn fails not far past this many entries. */
export const MAX_KEYS = 8_388_608; // 2^23

/** Items side by side with their keys, and with their ids: the keys as they are matched. */
export interface Rows<K, T> {
  readonly items: readonly T[];
  readonly keys: readonly K[];
  readonly ids: readonly unknown[];
}

/**
 * The storage of a keyed collection. Each item has a slot in three columns, which it keeps wherever
 * it moves. `index` leads from an id to the slot, and `tree` from a position to the slot and back.
 *
 * It runs no user code. An edit writes an array before it touches the index, which freezing does not
 * reach, so that a frozen store throws while nothing has changed.
 */
export class KeyedStore<K, T> extends Opaque {
  length = 0;
  /**
   * The slots that hold no item. It is a stack, so undoing edits in reverse gives each item the slot
   * that it had.
   */
  private free: number[] = [];
  index: KeyIndex;
  /** Absent while items have come and gone only at the end: each is then in the slot of its position. */
  tree: SlotTree | undefined = undefined;

  /** @param ids The same array as `keys`, unless keys are normalized. */
  private constructor(
    readonly items: T[],
    public keys: K[],
    public ids: unknown[],
  ) {
    super();
    this.index = new KeyIndex(ids);
  }

  static empty<K, T>(isNormalized: boolean): KeyedStore<K, T> {
    const keys = newColumn<K>();
    return new KeyedStore(newColumn<T>(), keys, isNormalized ? newColumn() : keys);
  }

  /** Whether so many slots are free that a fresh copy would be much smaller. */
  get isSparse(): boolean {
    return this.free.length > this.length * 3 + 1024;
  }

  slotAt(index: number): number {
    return this.tree === undefined ? index : this.tree.get(index);
  }

  positionOf(slot: number): number {
    return this.tree === undefined ? slot : this.tree.positionOf(slot);
  }

  /** The slots of a range of positions. */
  slotsIn(start: number, end: number): number[] {
    if (this.tree === undefined) return indexRun(start, end);
    const slots = new Array<number>(end - start);
    for (let index = start; index < end;) {
      const { items, offset, end: runEnd } = this.tree._runAt(index);
      const stop = Math.min(runEnd, end);
      for (; index < stop; index++) slots[index - start] = items[index + offset];
    }
    return slots;
  }

  rowsOf(slots: readonly number[]): Rows<K, T> {
    const keys = slots.map((slot) => this.keys[slot]);
    const ids = this.ids === this.keys ? keys : slots.map((slot) => this.ids[slot]);
    return { items: slots.map((slot) => this.items[slot]), keys, ids };
  }

  /** Adds an item whose id is free, and returns its slot. */
  push(item: T, key: K, id: unknown): number {
    if (this.length === MAX_KEYS) checkLength(MAX_KEYS + 1, MAX_KEYS);
    const slot = this.occupy(item, key, id);
    this.tree?.push(slot);
    this.length++;
    return slot;
  }

  /** Inserts every row and returns their slots, or throws for a duplicate and inserts none. */
  insert(index: number, rows: Rows<K, T>): number[] {
    const slots = this.occupyAll(rows);
    if (this.tree || index < this.length) this.ordered().insertAll(index, slots);
    this.length += slots.length;
    return slots;
  }

  delete(slot: number): void {
    if (this.tree || slot < this.length - 1) this.ordered().delete(slot);
    this.length--;
    this.vacate(slot);
  }

  /** Removes the items at ascending positions, which are in these slots. */
  removeEach(indices: readonly number[], slots: readonly number[]): void {
    if (this.tree || indices[0] < this.length - indices.length) this.ordered()._removeEach(indices);
    this.length -= slots.length;
    for (let i = slots.length - 1; i >= 0; i--) this.vacate(slots[i]);
  }

  /** Takes back `removeEach`. */
  restore(indices: readonly number[], { items, keys, ids }: Rows<K, T>): void {
    indices.forEach((index, i) => {
      const slot = this.occupy(items[i], keys[i], ids[i]);
      this.tree?.insert(index, slot);
      this.length++;
    });
  }

  /** Throws if an item other than the one in `slot` has this id, and tells whether none has. */
  checkKey(slot: number, key: K, id: unknown): boolean {
    const owner = this.index.get(id);
    if (owner >= 0 && owner !== slot) throw new DuplicateKeyError(key);
    return owner < 0;
  }

  /** Gives a slot another item, key or both, or throws for a duplicate. */
  replace(slot: number, item: T, key: K, id: unknown): void {
    const isNew = this.checkKey(slot, key, id);
    const previous = this.ids[slot];
    this.write(slot, item, key, id);
    if (!isNew) return;
    this.index.delete(previous);
    this.index.add(id, slot);
  }

  /** Gives a slot another item under the same id. Its key may be spelt another way. */
  overwrite(slot: number, item: T, key: K): void {
    this.items[slot] = item;
    if (this.keys !== this.ids) this.keys[slot] = key;
  }

  /** Gives every item a new key, or throws for a duplicate. Returns what takes that back. */
  rekey(slots: readonly number[], rows: Rows<K, T>): () => void {
    const { keys, ids, index } = this;
    const next = KeyedStore.empty<K, T>(ids !== keys);
    for (let slot = 0; slot < keys.length; slot++) next.keys[slot] = next.ids[slot] = VACANT;
    slots.forEach((slot, i) => {
      next.checkKey(-1, rows.keys[i], rows.ids[i]);
      next.ids[slot] = rows.ids[i];
      next.keys[slot] = rows.keys[i];
      next.index.add(rows.ids[i], slot);
    });
    Object.assign(this, { keys: next.keys, ids: next.ids, index: next.index });
    return () => Object.assign(this, { keys, ids, index });
  }

  /** The tree, for an edit of the order. The first call fills it, in O(n). */
  ordered(): SlotTree {
    return (this.tree ??= new SlotTree(indexRun(0, this.length), this.items.length));
  }

  clone(): KeyedStore<K, T> {
    const keys = this.keys.slice();
    const ids = this.ids === this.keys ? keys : this.ids.slice();
    const copy = new KeyedStore(this.items.slice(), keys, ids);
    copy.length = this.length;
    copy.free = this.free.slice();
    copy.index = this.index.clone(ids);
    copy.tree = this.tree && new SlotTree(this.slotsIn(0, this.length), this.items.length);
    return copy;
  }

  private occupyAll({ items, keys, ids }: Rows<K, T>): number[] {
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

  private occupy(item: T, key: K, id: unknown): number {
    const slot = this.free.length > 0 ? (this.free.pop() as number) : this.items.length;
    this.write(slot, item, key, id);
    this.index.add(id, slot);
    return slot;
  }

  private vacate(slot: number): void {
    const id = this.ids[slot];
    this.write(slot, VACANT, VACANT, VACANT);
    this.index.delete(id);
    this.free.push(slot);
  }

  private write(slot: number, item: T, key: K, id: unknown): void {
    this.items[slot] = item;
    this.keys[slot] = key;
    if (this.ids !== this.keys) this.ids[slot] = id;
  }
}

/** An empty array of the kind that holds any value, so that the engine meets only that kind here. */
function newColumn<T>(): T[] {
  const column = [undefined as T];
  column.pop();
  return column;
}
