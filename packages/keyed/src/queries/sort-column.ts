import { GrowthBuffer } from '@coll/core';
import { checkOrder, VACANT } from '@coll/core/kit';
import { compareValues, type Rule, valueToStore } from './ordering.js';

/** The value that one order has read from the item of each slot. */
export class SortColumn<T> {
  private readonly values = new GrowthBuffer<unknown>();

  constructor(private readonly rule: Rule<T>) {}

  reserve(slotCount: number): void {
    this.values.reserve(slotCount);
  }

  clear(): void {
    this.values.resize(0);
  }

  read(slot: number, item: T): void {
    const { by, compare } = this.rule;
    this.values.slots[slot] = valueToStore(by(item), compare !== undefined);
  }

  forget(slot: number): void {
    this.values.slots[slot] = VACANT;
  }

  /** Negative if the item of slot `a` comes first, positive if that of `b` does, and else 0. */
  compare(a: number, b: number): number {
    const { slots } = this.values;
    const first = slots[a];
    const second = slots[b];
    if (first !== first) return second !== second ? 0 : 1;
    if (second !== second) return -1;
    const { compare, descending } = this.rule;
    const order =
      compare === undefined
        ? compareValues(first, second)
        : checkOrder(compare(first, second), compare, first, second);
    return order < 0 ? (descending ? 1 : -1) : order > 0 ? (descending ? -1 : 1) : 0;
  }
}
