import { IntTable } from './int-table.js';

/** Maps ids to slots. Ids match as a Map's keys do, but 32-bit integers take a faster table. */
export class KeyIndex {
  private readonly map = new Map<unknown, number>();
  private ints: IntTable | undefined = undefined;

  /** The slot of an id, or -1. */
  get(id: unknown): number {
    return (isInt32(id) ? this.ints?.get(id) : this.map.get(id)) ?? -1;
  }

  /** Adds an id, unless it is there already, and tells whether it did. */
  add(id: unknown, slot: number): boolean {
    if (isInt32(id)) return (this.ints ??= new IntTable()).add(id, slot);
    if (this.map.has(id)) return false;
    this.map.set(id, slot);
    return true;
  }

  /** Removes an id that is there. */
  delete(id: unknown): void {
    if (isInt32(id)) (this.ints as IntTable).delete(id);
    else this.map.delete(id);
  }
}

/** True for -0 as well, which a Map also takes for 0. */
function isInt32(id: unknown): id is number {
  return typeof id === 'number' && (id | 0) === id;
}
