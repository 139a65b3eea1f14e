import type { SortedRows, Spot } from '@coll/core/kit';
import { Column } from '../store/column.js';
import { IndexTree } from './index-tree.js';

type Leaf<S> = Spot<S>['leaf'];

/** A sorted tree in which an item's handle is its slot, so it is found without comparing any keys. */
export class SortedSlots<S, T> extends IndexTree<S, T, number> {
  /** The leaf of each slot that is in the tree. One that has left must keep no leaf alive. */
  private leafOf = new Column<Leaf<S>>();

  spotOf(slot: number): Spot<S> | undefined {
    const leaf = slot < 0 ? undefined : this.leafOf.get(slot);
    return leaf && { leaf, offset: (this.handlesIn(leaf) as number[]).indexOf(slot) };
  }

  override load(rows: SortedRows<S, T, number>): void {
    this.leafOf = new Column({ capacity: rows.keys.length });
    super.load(rows);
  }

  override remove(spot: Spot<S>): void {
    this.leafOf.set((this.handlesIn(spot.leaf) as number[])[spot.offset], undefined);
    super.remove(spot);
  }

  /** @param next The new number of each slot. */
  renumber(next: readonly number[]): void {
    this.leafOf = new Column({ capacity: this.length });
    for (const leaf of this.leaves()) {
      const slots = this.handlesIn(leaf) as number[];
      slots.forEach((slot, i) => this._house((slots[i] = next[slot]), leaf));
    }
  }

  protected override _house(slot: number, leaf: Leaf<S>): void {
    this.leafOf.set(slot, leaf);
  }
}
