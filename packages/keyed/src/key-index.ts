import { IntTable } from './int-table.js';

const FIRST_RANGE = 16;

/**
 * Maps ids to slots. Ids match as a Map's keys do, but 32-bit integers take faster paths. Those that
 * follow the first one, as ids from a counter do, are found by their distance from it.
 */
export class KeyIndex {
  private readonly map = new Map<unknown, number>();
  /** For each integer from `first` on, its slot plus one, or 0. */
  private range = new Int32Array(0);
  private first = 0;
  /** The integers outside `range`. Once there is one, `range` grows no more, so none has to move. */
  private scattered: IntTable | undefined = undefined;
  /** How many integers there are. A reactive proxy sees this change, but not the typed arrays. */
  private integers = 0;

  /** The slot of an id, or -1. */
  get(id: unknown): number {
    if (!isInt32(id)) return this.map.get(id) ?? -1;
    if (this.integers === 0) return -1;
    const offset = (id - this.first) >>> 0;
    if (offset < this.range.length) return this.range[offset] - 1;
    return this.scattered?.get(id) ?? -1;
  }

  /** Adds an id that is not there. */
  add(id: unknown, slot: number): void {
    if (!isInt32(id)) return void this.map.set(id, slot);
    if (this.range.length === 0) this.first = id;
    const offset = (id - this.first) >>> 0;
    if (offset >= this.range.length) this.grow(offset);
    if (offset < this.range.length) this.range[offset] = slot + 1;
    else (this.scattered ??= new IntTable()).add(id, slot);
    this.integers++;
  }

  /** Removes an id that is there. */
  delete(id: unknown): void {
    if (!isInt32(id)) return void this.map.delete(id);
    const offset = (id - this.first) >>> 0;
    if (offset < this.range.length) this.range[offset] = 0;
    else (this.scattered as IntTable).delete(id);
    this.integers--;
  }

  /** Doubles the range, if that reaches `offset` and it is at least a quarter full. */
  private grow(offset: number): void {
    const old = this.range;
    const length = old.length * 2 || FIRST_RANGE;
    if (this.scattered || offset >= length || this.integers * 4 < old.length) return;
    this.range = new Int32Array(length);
    this.range.set(old);
  }
}

/** True for -0 as well, which a Map also takes for 0. */
function isInt32(id: unknown): id is number {
  return typeof id === 'number' && (id | 0) === id;
}
