import { ExactSum } from './exact-sum.js';

/** What `Totals` knows of some values. With none, `count` and `sum` are 0, and the rest `undefined`. */
export interface Summary {
  count: number;
  sum: number;
  mean: number | undefined;
  min: number | undefined;
  max: number | undefined;
}

/**
 * The values of some slots, with their exact sum and their extremes.
 *
 * The values are in the first `count` places, and are the leaves of a tournament: each node above
 * holds the least and the most of its two children. A change climbs only while it wins or loses
 * something, which is seldom more than a step or two. `NaN` wins both ways. After a resize, nothing
 * climbs until a summary is asked for, so filling a tally is O(n) even with values that ascend.
 */
export class Tally {
  count = 0;
  private readonly sum = new ExactSum();
  /** A power of two. The leaf of place `p` is node `capacity + p`. */
  private capacity = 1;
  /** Node `n` has its least at `2n` and its most at `2n + 1`. The root is 1, and 0 is not used. */
  private nodes = [NaN, NaN, Infinity, -Infinity];
  /** Whether the nodes above the leaves are right. */
  private isPlayed = false;
  /** The slot in each place. */
  private readonly slots: number[] = [];

  /** @param places The place of each slot. Tallies that have no slot in common may share it. */
  constructor(private readonly places: { readonly slots: number[] }) {}

  add(slot: number, value: number): void {
    if (this.count === this.capacity) this.resize(this.capacity * 2);
    this.slots.push(slot);
    this.places.slots[slot] = this.count;
    this.write(this.count++, value, value);
    this.include(value);
  }

  /** For a slot that is here. */
  replace(slot: number, value: number): void {
    const place = this.places.slots[slot];
    this.include(-this.valueIn(place));
    this.write(place, value, value);
    this.include(value);
  }

  /** For a slot that is here. The last value takes its place. */
  delete(slot: number): void {
    const place = this.places.slots[slot];
    const last = --this.count;
    const moved = this.valueIn(last);
    this.include(-this.valueIn(place));
    this.write(place, moved, moved);
    this.write(last, Infinity, -Infinity);
    this.places.slots[(this.slots[place] = this.slots[last])] = place;
    this.slots.pop();
    if (this.count * 4 < this.capacity && this.capacity > 1) this.resize(this.capacity / 2);
  }

  summary(): Summary {
    const { count, nodes } = this;
    if (count === 0) return emptySummary();
    if (!this.isPlayed) this.play();
    const min = nodes[2];
    const max = nodes[3];
    // The extremes show whether a value is infinite or `NaN`, and then their sum is that of all.
    const sum = Number.isFinite(min) && Number.isFinite(max) ? this.sum.rounded() : min + max;
    return { count, sum, mean: sum / count, min, max };
  }

  private include(value: number): void {
    if (Number.isFinite(value)) this.sum.add(value);
  }

  private valueIn(place: number): number {
    return this.nodes[(this.capacity + place) * 2];
  }

  private write(place: number, least: number, most: number): void {
    const { nodes } = this;
    for (let node = this.capacity + place; node > 0; node >>= 1) {
      if (Object.is(nodes[node * 2], least) && Object.is(nodes[node * 2 + 1], most)) return;
      nodes[node * 2] = least;
      nodes[node * 2 + 1] = most;
      if (!this.isPlayed) return;
      least = Math.min(least, nodes[(node ^ 1) * 2]);
      most = Math.max(most, nodes[(node ^ 1) * 2 + 1]);
    }
  }

  private resize(capacity: number): void {
    const nodes = new Array<number>(capacity * 4).fill(NaN);
    for (let place = 0; place < capacity; place++) {
      const isUsed = place < this.count;
      nodes[(capacity + place) * 2] = isUsed ? this.valueIn(place) : Infinity;
      nodes[(capacity + place) * 2 + 1] = isUsed ? this.valueIn(place) : -Infinity;
    }
    this.nodes = nodes;
    this.capacity = capacity;
    this.isPlayed = false;
  }

  private play(): void {
    const { nodes } = this;
    for (let node = this.capacity - 1; node > 0; node--) {
      nodes[node * 2] = Math.min(nodes[node * 4], nodes[node * 4 + 2]);
      nodes[node * 2 + 1] = Math.max(nodes[node * 4 + 1], nodes[node * 4 + 3]);
    }
    this.isPlayed = true;
  }
}

export function emptySummary(): Summary {
  return { count: 0, sum: 0, mean: undefined, min: undefined, max: undefined };
}
