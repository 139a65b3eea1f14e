import type { Spot } from '@coll/core/kit';
import { IndexTree } from './index-tree.js';

/** An edit moves half a leaf, and listing a group goes leaf by leaf. This is fair to both. */
const NODE_SIZE = 128;

interface Labels {
  labelOf(slot: number): number;
}

type Node = Spot<number>['leaf'];

/** The items of one group, each under its slot. They are in the order of the slots' labels. */
export class GroupTree<T> extends IndexTree<number, T> {
  /** For its table: the last `put` that had an item in this group. */
  lastPut = 0;

  constructor(readonly id: unknown) {
    super(undefined, NODE_SIZE);
  }

  /** Where a slot is, or where it belongs. */
  seek(slot: number, labels: Labels): Spot<number> {
    const label = labels.labelOf(slot);
    for (let node = this.root; ;) {
      const { keys, starts } = node;
      let low = 0;
      // A slot beyond all the others belongs in the last child.
      for (let high = starts === undefined ? keys.length : keys.length - 1; low < high;) {
        const middle = (low + high) >>> 1;
        if (labels.labelOf(keys[middle]) < label) low = middle + 1;
        else high = middle;
      }
      if (starts === undefined) return { leaf: node, offset: low };
      node = node.entries[low] as Node;
    }
  }

  /** Whether the item at a rank is still between its two neighbours. */
  isInOrder(rank: number, labels: Labels): boolean {
    const labelAt = (index: number): number => labels.labelOf(this.keyAt(index));
    const label = labelAt(rank);
    return (
      (rank === 0 || labelAt(rank - 1) < label) &&
      (rank === this.length - 1 || label < labelAt(rank + 1))
    );
  }

  /** @param next The new number of each slot. */
  renumber(next: readonly number[], { keys, entries, starts }: Node = this.root): void {
    for (let i = 0; i < keys.length; i++) keys[i] = next[keys[i]];
    if (starts) for (const child of entries) this.renumber(next, child as Node);
  }
}
