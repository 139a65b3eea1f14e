/** With more slots than this for each one in use, a Map takes much less room than whole columns. */
const SPREAD = 16;
/** So many places are not worth saving. */
const SPARE = 64;

/**
 * Gives each slot that a reader keeps a place in its columns, so that their size follows the result.
 * If it keeps a good share of the slots, a slot is its own place. Otherwise places are numbered from 1,
 * and 0, where nothing is kept, stands for all other slots.
 *
 * A place is never taken back. The reader moves to a new layout once this one no longer `suits`.
 */
export class Layout {
  /** Every place is below this. */
  size: number;
  private readonly places: Map<number, number> | undefined;

  /** For `count` slots out of `slotCount`. */
  constructor(count: number, slotCount: number) {
    this.places = count * SPREAD + SPARE < slotCount ? new Map() : undefined;
    this.size = this.places ? 1 : slotCount;
  }

  find(slot: number): number {
    return this.places === undefined ? slot : (this.places.get(slot) ?? 0);
  }

  /** As `find`, but a slot that has no place gets one. */
  claim(slot: number): number {
    let place = this.find(slot);
    if (place === 0) this.places?.set(slot, (place = this.size));
    if (place >= this.size) this.size = place + 1;
    return place;
  }

  /** It allows twice what a new layout would, either way, so that moving costs O(1) for each change. */
  suits(count: number, slotCount: number): boolean {
    return this.places === undefined
      ? slotCount <= (count * SPREAD + SPARE) * 2
      : slotCount * 2 > count * SPREAD && this.size <= count * 2 + SPARE;
  }
}
