import { indexRun } from '@coll/core/kit';
import { MOVED } from './change-log.js';
import type { Follower, Rows } from './follower.js';
import { LabelledTree } from './labelled-tree.js';
import { Line } from './line.js';
import { type SlotOrder, slotsIn } from './slot-order.js';
import { RowTable } from './row-table.js';

/** The storage of a keyed collection: its rows, and their order. */
export class KeyedStore<K, T> extends RowTable<K, T> {
  /** Absent while items have come and gone only at the end: each is then in the slot of its position. */
  order: SlotOrder | undefined = undefined;
  /** Absent while there is none. It is for the collection to call them. */
  followers: Required<Follower<K, T>> | undefined = undefined;

  /** Whether so many slots are free that a fresh copy would be much smaller. */
  get isSparse(): boolean {
    return this.slotCount > this.length * 4 + 1024;
  }

  slotAt(index: number): number {
    return this.order === undefined ? index : this.order.slotAt(index);
  }

  positionOf(slot: number): number {
    return this.order === undefined ? slot : this.order.positionOf(slot);
  }

  /** A number that rises with the position. O(1), and it holds until another method is called. */
  labelOf(slot: number): number {
    return this.order === undefined ? slot : this.order.labelOf(slot);
  }

  /** The slots of a range of positions, or of them all. */
  slotsIn(start: number = 0, end: number = this.length): number[] {
    return this.order === undefined ? indexRun(start, end) : slotsIn(this.order, start, end);
  }

  /** Adds an item whose id is free, and returns its slot. */
  push(item: T, key: K, id: unknown): number {
    const slot = this.occupy(item, key, id);
    this.order?.push(slot);
    this.log?.noteStored(item);
    return slot;
  }

  /** Inserts every row and returns their slots, or throws for a duplicate and inserts none. */
  insert(index: number, rows: Rows<K, T>): number[] {
    const tree = index < this.length ? this.tree() : undefined;
    const slots = this.occupyAll(rows);
    if (tree) tree.splice(index, slots);
    else if (this.order) for (const slot of slots) this.order.push(slot);
    if (this.log) for (const item of rows.items) this.log.noteStored(item);
    return slots;
  }

  delete(slot: number): void {
    const order = slot < this.length - 1 ? this.ordered() : this.order;
    this.vacate(slot);
    order?.delete(slot);
    if (order?.isNeedless) this.lineUp(this.slotsIn());
  }

  /** Removes the items at ascending positions, which are in these slots. */
  deleteEach(indices: readonly number[], slots: readonly number[]): void {
    const order = indices[0] < this.length - indices.length ? this.ordered() : this.order;
    for (let i = slots.length - 1; i >= 0; i--) this.vacate(slots[i]);
    order?.deleteEach(indices, slots);
    if (order?.isNeedless) this.lineUp(this.slotsIn());
  }

  /** Returns what takes back an `insert` that has been made. */
  remover(index: number, slots: readonly number[]): () => void {
    return () => this.deleteEach(indexRun(index, index + slots.length), slots);
  }

  /** Returns what takes back a `deleteEach` that is about to be made. */
  reinserter(indices: readonly number[], slots: readonly number[]): () => void {
    const { items, keys, ids } = this.rowsOf(slots);
    return () =>
      indices.forEach((index, i) => {
        const tree = index < this.length ? this.tree() : undefined;
        const slot = this.occupy(items[i], keys[i], ids[i]);
        if (tree) tree.splice(index, [slot]);
        else this.order?.push(slot);
      });
  }

  move(from: number, to: number): void {
    const tree = this.tree();
    tree.move(from, to);
    this.log?.note(tree.slotAt(to), MOVED);
  }

  swap(a: number, b: number): void {
    const order = this.ordered();
    const first = order.slotAt(a);
    const second = order.slotAt(b);
    const label = order.labelOf(first);
    order.put(b, first, order.labelOf(second));
    order.put(a, second, label);
    this.log?.note(first, MOVED);
    this.log?.note(second, MOVED);
  }

  /** Puts the item that was at `from[i]` at `start + i`. */
  reorder(start: number, from: readonly number[]): void {
    const old = this.slotsIn(start, start + from.length);
    const slots = from.map((index) => old[index - start]);
    if (slots.length === this.length) {
      this.lineUp(slots);
    } else {
      const order = this.ordered();
      const labels = old.map((slot) => order.labelOf(slot));
      slots.forEach((slot, i) => order.put(start + i, slot, labels[i]));
    }
    // Those that have kept their positions have not passed one another.
    if (this.log) slots.forEach((slot, i) => slot === old[i] || this.log?.note(slot, MOVED));
  }

  reverse(): void {
    (this.order instanceof Line ? this.order : this.lineUp(this.slotsIn())).reverse();
    if (this.log) for (const slot of this.slotsIn()) this.log.note(slot, MOVED);
  }

  override clear(): void {
    super.clear();
    this.order = undefined;
  }

  /** Gives each item the slot of its position, in columns that just fit. Returns the slots they had. */
  compact(): number[] {
    const slots = this.slotsIn();
    const { items, keys, ids } = this.rowsOf(slots);
    this.clear();
    this.reserve(slots.length);
    for (let i = 0; i < slots.length; i++) this.occupy(items[i], keys[i], ids[i]);
    return slots;
  }

  /** Takes the items of another store. This one is new. */
  copy(from: KeyedStore<K, T>): void {
    this.copyRows(from);
    if (from.order) this.lineUp(from.slotsIn());
  }

  private ordered(): SlotOrder {
    return this.order ?? this.lineUp(this.slotsIn());
  }

  private lineUp(slots: number[]): Line {
    return (this.order = new Line(slots, this.slotCount));
  }

  /** The order as a tree, which takes O(n) to make. */
  private tree(): LabelledTree {
    if (this.order instanceof LabelledTree) return this.order;
    return (this.order = new LabelledTree(this.slotsIn(), this.slotCount));
  }
}
