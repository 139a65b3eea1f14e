import { type Chunk, ChunkTree, type Run } from '@coll/core/kit';
import { Column } from './column.js';
import type { SlotSequence } from './slot-order.js';

/** Narrower than a list's, since a removal by key searches and closes up one whole chunk. */
const SIZES = { items: 64, children: 32 };

/** Slots in a counted tree, with the way back from a slot to its position. */
export class SlotTree extends ChunkTree<number> implements SlotSequence {
  /** The chunk of each slot that is in the tree. One that has left must keep no chunk alive. */
  private readonly homes = new Column<Chunk>();

  /** @param size How many places to make room for in `homes`. */
  constructor(slots: readonly number[], size: number) {
    super(undefined, SIZES);
    this.homes.resize(size);
    if (slots.length > 0) this.insertAll(0, slots);
  }

  has(slot: number): boolean {
    return this.homes.get(this.placeOf(slot)) !== undefined;
  }

  first(): number {
    return this._first();
  }

  last(): number {
    return this._last();
  }

  slotAt(index: number): number {
    return this.get(index);
  }

  positionOf(slot: number): number {
    return this.indexOf(slot, this.homes.slots[this.placeOf(slot)] as Chunk);
  }

  runAt(index: number): Run<number> {
    return this._runAt(index);
  }

  /** Adds a slot at the end, with no search for its position. */
  push(slot: number): void {
    const chunk = this._spine.last;
    this.enter(chunk, chunk.entries.length, slot);
  }

  /** Removes a slot, with no search for its position. */
  delete(slot: number): void {
    const chunk = this.homes.slots[this.placeOf(slot)] as Chunk;
    const slots = chunk.entries as number[];
    // One pass from the end both finds it, and moves down the slots after it.
    for (let i = slots.length - 1, carried = slots.pop() as number; carried !== slot;) {
      const next = slots[--i];
      slots[i] = carried;
      carried = next;
    }
    this.homes.slots[this.placeOf(slot)] = undefined;
    this._spine.park();
    this._settle(chunk, -1);
    this._count--;
  }

  deleteEach(indices: readonly number[], slots: readonly number[]): void {
    this._removeEach(indices);
    for (const slot of slots) this.homes.slots[this.placeOf(slot)] = undefined;
  }

  /** Where `homes` has a slot. */
  protected placeOf(slot: number): number {
    return slot;
  }

  protected enter(chunk: Chunk, offset: number, slot: number): void {
    const slots = chunk.entries as number[];
    for (let i = slots.push(slot) - 1; i > offset; i--) slots[i] = slots[i - 1];
    slots[offset] = slot;
    this.homes.set(this.placeOf(slot), chunk);
    this._spine.park();
    this._settle(chunk, 1);
    this._count++;
  }

  protected override _place(slot: number, chunk: Chunk): void {
    this.homes.set(this.placeOf(slot), chunk);
  }

  protected override _placeAll(slots: readonly number[], chunk: Chunk): void {
    for (let i = 0; i < slots.length; i++) this.homes.set(this.placeOf(slots[i]), chunk);
  }
}
