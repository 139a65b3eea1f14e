import { type Chunk, ChunkTree } from '@coll/core/kit';

/** Narrower than a list's, since a removal by key searches and closes up one whole chunk. */
const SIZES = { items: 64, children: 32 };

/** The slots of a keyed collection, in the order of its items, and the way back from slot to position. */
export class SlotTree extends ChunkTree<number> {
  /** The chunk that each slot is or last was in. */
  private readonly homes: Chunk[];

  constructor(slots: readonly number[], slotCount: number) {
    super(undefined, SIZES);
    this.homes = new Array<Chunk>(slotCount);
    if (slots.length > 0) this.insertAll(0, slots);
  }

  positionOf(slot: number): number {
    return this.indexOf(slot, this.homes[slot]);
  }

  /** Adds a slot at the end, with no search for its position. */
  push(slot: number): void {
    const chunk = this._spine.last;
    chunk.entries.push(slot);
    this.homes[slot] = chunk;
    this._settle(chunk, 1);
    this._count++;
  }

  /** Removes a slot, with no search for its position. */
  delete(slot: number): void {
    const chunk = this.homes[slot];
    const slots = chunk.entries as number[];
    // One pass from the end both finds it, and moves down the slots after it.
    for (let i = slots.length - 1, carried = slots.pop() as number; carried !== slot;) {
      const next = slots[--i];
      slots[i] = carried;
      carried = next;
    }
    this._spine.park();
    this._settle(chunk, -1);
    this._count--;
  }

  protected override _place(slot: number, chunk: Chunk): void {
    this.homes[slot] = chunk;
  }

  protected override _placeAll(slots: readonly number[], chunk: Chunk): void {
    const { homes } = this;
    for (let i = 0; i < slots.length; i++) homes[slots[i]] = chunk;
  }
}
