import { concatAll } from './concat-all.js';

/** Long enough to get pages of its own. Shorter parts share pages, and can waste a quarter of each. */
const PART_LENGTH = 32_768;

/**
 * Gathers items whose number is not known, and may be endless. One growing array would need twice
 * the memory by the time that the input is refused.
 */
export class Parts<T> {
  private readonly _full: T[][] = [];
  /** Its first `_count` slots hold the items that follow the full parts. */
  private readonly _last: T[] = [];
  private _count = 0;

  push(item: T): void {
    this._last[this._count++] = item;
    if (this._count < PART_LENGTH) return;
    this._full.push(this._last.slice());
    this._count = 0;
  }

  /** Replaces an item that has been pushed. */
  set(index: number, item: T): void {
    const part = this._full[Math.floor(index / PART_LENGTH)] ?? this._last;
    part[index % PART_LENGTH] = item;
  }

  toArray(): T[] {
    return concatAll([...this._full, this._last.slice(0, this._count)]);
  }
}
