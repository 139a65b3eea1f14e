import type { Run } from '@coll/core/kit';

/** Slots in some order. No method checks its arguments. */
export interface SlotSequence {
  first(): number;
  last(): number;
  slotAt(index: number): number;
  positionOf(slot: number): number;
  /** The slots around an index. The run holds until the next edit. */
  runAt(index: number): Run<number>;
}

/** The order of a collection's items: a `Line` for as long as that will do, and else a `LabelledTree`. */
export interface SlotOrder extends SlotSequence {
  /** Whether a `Line` would now do as well. */
  readonly isNeedless: boolean;
  /** A number that rises with the position. Any call but this one may change all the labels. */
  labelOf(slot: number): number;
  push(slot: number): void;
  delete(slot: number): void;
  /** Removes the slots that are at these ascending indices. */
  deleteEach(indices: readonly number[], slots: readonly number[]): void;
  /** For slots that trade places: puts one at an index, with the label that the index had. */
  put(index: number, slot: number, label: number): void;
}

/** A copy of the slots from `start` up to `end`. */
export function slotsIn(order: SlotSequence, start: number, end: number): number[] {
  const slots = new Array<number>(end - start);
  for (let index = start; index < end;) {
    const { items, offset, end: runEnd } = order.runAt(index);
    for (const stop = Math.min(runEnd, end); index < stop; index++) {
      slots[index - start] = items[index + offset];
    }
  }
  return slots;
}
