import { GrowthBuffer } from '@coll/core';
import type { Undoing } from './follower.js';

/** What a follower knows of each slot of its source. A slot that was never set has `undefined`. */
export class Column<V> extends GrowthBuffer<V | undefined> {
  get(slot: number): V | undefined {
    return slot < this.capacity ? this.slots[slot] : undefined;
  }

  set(slot: number, value: V | undefined, undoing?: Undoing): void {
    if (slot >= this.capacity) this.reserve(slot + 1);
    undoing?.record(new Overwritten(this, slot, this.slots[slot]));
    this.slots[slot] = value;
  }

  /** A new column, in which slot `i` has what slot `previous[i]` has here. */
  renumbered(previous: readonly number[]): Column<V> {
    const column = new Column<V>({ capacity: previous.length });
    previous.forEach((old, slot) => column.set(slot, this.get(old)));
    return column;
  }
}

class Overwritten<V> {
  constructor(
    private readonly column: Column<V>,
    private readonly slot: number,
    private readonly value: V | undefined,
  ) {}

  undo(): void {
    this.column.set(this.slot, this.value);
  }
}
