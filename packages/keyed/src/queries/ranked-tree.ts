import type { Chunk } from '@coll/core/kit';
import { SlotTree } from '../store/slot-tree.js';
import type { Layout } from './layout.js';

/** Slots that are kept in an order which their owner knows. Each has a place in `layout` before it enters. */
export class RankedTree extends SlotTree {
  constructor(
    slots: readonly number[],
    readonly layout: Layout,
  ) {
    super([], layout.size);
    if (slots.length > 0) this.insertAll(0, slots);
  }

  /** Adds a slot, which ties with no other. All of the comparing is done before anything changes. */
  add(slot: number, order: { compare(a: number, b: number): number }): void {
    let node = this._spine.root;
    for (;;) {
      const { entries, height } = node;
      let low = 0;
      // A slot beyond all the others belongs in the last child.
      for (let high = height > 0 ? entries.length - 1 : entries.length; low < high;) {
        const middle = (low + high) >>> 1;
        const other = height > 0 ? lastSlot(entries[middle] as Chunk) : (entries[middle] as number);
        if (order.compare(other, slot) < 0) low = middle + 1;
        else high = middle;
      }
      if (height === 0) return this.enter(node, low, slot);
      node = entries[low] as Chunk;
    }
  }

  protected override placeOf(slot: number): number {
    return this.layout.find(slot);
  }
}

function lastSlot(node: Chunk): number {
  while (node.height > 0) node = node.entries[node.entries.length - 1] as Chunk;
  return node.entries[node.entries.length - 1] as number;
}
