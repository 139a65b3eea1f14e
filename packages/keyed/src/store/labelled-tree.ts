import type { SlotOrder } from './slot-order.js';
import { SlotTree } from './slot-tree.js';

/** Labels are integers within this of 0, so that every sum and difference of two is exact. */
const LIMIT = 4_503_599_627_370_496; // 2^52
/** How far apart labels are put where there is room: 24 items can then come between any two. */
const STEP = 16_777_216; // 2^24

/**
 * An order that takes any edit in O(log n), amortised. Each slot has a label, which rises with its
 * position, and a newcomer takes one from between those of its neighbours.
 */
export class LabelledTree extends SlotTree implements SlotOrder {
  private readonly labels: number[];
  /** How many slots have left since the last edit that a line could not have made. */
  private departures = 0;

  constructor(slots: readonly number[], slotCount: number) {
    super(slots, slotCount);
    this.labels = new Array<number>(slotCount);
    for (let i = 0; i < slots.length; i++) this.labels[slots[i]] = i * STEP;
  }

  /** By then the departures have paid for a move to a line, and for another back. */
  get isNeedless(): boolean {
    return this.departures > this.length;
  }

  labelOf(slot: number): number {
    return this.labels[slot];
  }

  override push(slot: number): void {
    const label = this.length === 0 ? 0 : this.labels[this.last()] + STEP;
    super.push(slot);
    if (label < LIMIT) this.labels[slot] = label;
    else this.label(this.length - 1, this.length);
  }

  override delete(slot: number): void {
    super.delete(slot);
    this.departures++;
  }

  override deleteEach(indices: readonly number[], slots: readonly number[]): void {
    super.deleteEach(indices, slots);
    this.departures += slots.length;
  }

  put(index: number, slot: number, label: number): void {
    this.set(index, slot);
    this.labels[slot] = label;
  }

  /** Inserts one or more slots. */
  splice(index: number, slots: readonly number[]): void {
    this.insertAll(index, slots);
    this.label(index, index + slots.length);
    this.departures = 0;
  }

  override move(from: number, to: number): void {
    super.move(from, to);
    this.label(to, to + 1);
    this.departures = 0;
  }

  /**
   * Labels a range of positions evenly. It first widens the range until its labels can be as far
   * apart as they are many. A range of m then takes about m more items before it is crowded again,
   * which is what keeps the cost to O(log n) for each.
   */
  private label(start: number, end: number): void {
    const { labels, length } = this;
    const count = end - start;
    const low = start > 0 ? labels[this.get(start - 1)] : -LIMIT;
    const high = end < length ? labels[this.get(end)] : LIMIT;
    const step = Math.min(Math.floor((high - low) / (count + 1)), STEP);
    if (step < count) return this.label(Math.max(start - count, 0), Math.min(end + count, length));
    // At an open end they stay near their neighbour, and leave the rest for those that follow.
    let label = start > 0 ? low : end < length ? high - (count + 1) * step : 0;
    for (let index = start; index < end; index++) labels[this.get(index)] = label += step;
  }
}
