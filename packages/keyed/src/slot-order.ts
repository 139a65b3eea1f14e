import { type Chunk, ChunkTree } from '@coll/core/kit';

/**
 * The slots of a keyed collection, in the order of its items. For as long as items are only
 * appended, each is in the slot of its position, so the tree is not filled until the first other edit.
 */
export class SlotOrder {
  /** How many slots there are, until the tree takes over, and from then on -1. */
  private size = 0;
  /** The chunk that each slot is or last was in, which is the way from a slot to its position. */
  private readonly chunks: Chunk[] = [];
  private readonly tree = new ChunkTree<number>((slot, chunk) => (this.chunks[slot] = chunk));

  get length(): number {
    return this.size < 0 ? this.tree.length : this.size;
  }

  get(index: number): number {
    return this.size < 0 ? this.tree.get(index) : index;
  }

  indexOf(slot: number): number {
    return this.size < 0 ? this.tree.indexOf(slot, this.chunks[slot]) : slot;
  }

  toArray(): number[] {
    return Array.from({ length: this.length }, (_, index) => this.get(index));
  }

  insertAll(index: number, slots: readonly number[]): void {
    if (index === this.size) this.size += slots.length;
    else this.edit().insertAll(index, slots);
  }

  /** The tree, for any other edit. The first call fills it, in O(n). */
  edit(): ChunkTree<number> {
    if (this.size > 0) this.tree.insertAll(0, this.toArray());
    this.size = -1;
    return this.tree;
  }
}
