import type { RowTable } from './row-table.js';

/** What a slot holds now, kept so that a batch can put it back. */
export class FormerRow<K, T> {
  private readonly item: T;
  private readonly key: K;
  private readonly id: unknown;

  constructor(
    private readonly table: RowTable<K, T>,
    private readonly slot: number,
  ) {
    this.item = table.items.slots[slot];
    this.key = table.keys.slots[slot];
    this.id = table.ids.slots[slot];
  }

  undo(): void {
    this.table.replace(this.slot, this.item, this.key, this.id);
  }
}
