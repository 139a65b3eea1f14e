import type { Run } from '@coll/core/kit';
import { BLOCK, blockOf, countGap, itemsBefore, noGaps } from './gap-counts.js';
import type { SlotOrder } from './slot-order.js';

const GAP = -1;
/** A search among gaps costs about as much as closing up this many places. */
const PLACES_PER_SEARCH = 32;
/** How far a run reaches each way among gaps, so that a loop which ends early has paid for little. */
const REACH = 128;

/**
 * An order that is only appended to and deleted from. A slot that leaves becomes a gap, so an edit
 * moves nothing, and a slot's place is its label.
 *
 * The gaps are closed once they are half of the line, or once the reads since the last deletion have
 * spent as long getting past them as closing would take. Either way, that is O(1) on average.
 */
export class Line implements SlotOrder {
  private gaps = 0;
  /** Only gaps come before this place. While those are all the gaps, a position needs no search. */
  private head = 0;
  private counts = noGaps();
  private searches = 0;
  /** The place of a slot is `origin + (marks[slot] ^ flip)`. So `reverse` need not write the marks. */
  private readonly marks: number[];
  private origin = 0;
  private flip: 0 | -1 = 0;

  /** @param places The slots in order. The array becomes the line's own. */
  constructor(
    private places: number[],
    slotCount: number,
  ) {
    this.marks = new Array<number>(slotCount);
    for (let place = 0; place < places.length; place++) this.marks[places[place]] = place;
  }

  get isNeedless(): boolean {
    return false;
  }

  labelOf(slot: number): number {
    return this.origin + (this.marks[slot] ^ this.flip);
  }

  first(): number {
    return this.places[this.head];
  }

  last(): number {
    const { places } = this;
    const slot = places[places.length - 1];
    return slot === GAP ? this.slotAt(places.length - this.gaps - 1) : slot;
  }

  slotAt(index: number): number {
    return this.gaps === this.head ? this.places[this.head + index] : this.slotAmongGaps(index);
  }

  positionOf(slot: number): number {
    if (!this.mustSearch()) return this.labelOf(slot) - this.head;
    const end = this.labelOf(slot);
    const block = (end / BLOCK) | 0;
    let index = itemsBefore(this.counts, block);
    for (let place = block * BLOCK; place < end; place++) if (this.places[place] !== GAP) index++;
    return index;
  }

  runAt(index: number): Run<number> {
    if (!this.mustSearch()) {
      const { places, head } = this;
      return { items: places, offset: head, start: 0, end: places.length - head };
    }
    const { places } = this;
    const place = this.search(index);
    const offset = place - index;
    let start = place;
    let end = place + 1;
    for (const stop = Math.max(place - REACH, 0); start > stop && places[start - 1] !== GAP;)
      start--;
    for (const stop = Math.min(place + REACH, places.length); end < stop && places[end] !== GAP;)
      end++;
    return { items: places, offset, start: start - offset, end: end - offset };
  }

  push(slot: number): void {
    this.mark(slot, this.places.push(slot) - 1);
  }

  delete(slot: number): void {
    const { places } = this;
    const place = this.labelOf(slot);
    if (place === places.length - 1) return void places.pop();
    places[place] = GAP;
    if (++this.gaps * 2 > places.length) return this.close();
    countGap(this.counts, place);
    while (places[this.head] === GAP) this.head++;
    this.searches = 0;
  }

  deleteEach(_indices: readonly number[], slots: readonly number[]): void {
    for (let i = slots.length - 1; i >= 0; i--) this.delete(slots[i]);
  }

  put(_index: number, slot: number, label: number): void {
    this.places[label] = slot;
    this.mark(slot, label);
  }

  reverse(): void {
    if (this.gaps > 0) this.close();
    this.origin = this.places.reverse().length - this.origin;
    this.flip = this.flip === 0 ? -1 : 0;
  }

  private slotAmongGaps(index: number): number {
    const place = this.chargeSearch() ? this.search(index) : index;
    return this.places[place];
  }

  private mark(slot: number, place: number): void {
    this.marks[slot] = (place - this.origin) ^ this.flip;
  }

  /** Whether there are gaps among the items. It may close them instead. */
  private mustSearch(): boolean {
    return this.gaps !== this.head && this.chargeSearch();
  }

  private chargeSearch(): boolean {
    if (Object.isFrozen(this)) return true;
    if (++this.searches * PLACES_PER_SEARCH <= this.places.length) return true;
    this.close();
    return false;
  }

  /** The place of an index. */
  private search(index: number): number {
    const block = blockOf(this.counts, index);
    let place = block * BLOCK;
    let left = index - itemsBefore(this.counts, block);
    while (this.places[place] === GAP || left-- > 0) place++;
    return place;
  }

  /** Into a new array, since a loop that is under way may be reading a run of the old one. */
  private close(): void {
    const { places: old, marks } = this;
    const places = new Array<number>(old.length - this.gaps);
    for (let from = this.head, to = 0; from < old.length; from++) {
      const slot = old[from];
      if (slot === GAP) continue;
      places[to] = slot;
      marks[slot] = to++;
    }
    this.places = places;
    this.counts = noGaps();
    this.gaps = this.head = this.searches = this.origin = this.flip = 0;
  }
}
