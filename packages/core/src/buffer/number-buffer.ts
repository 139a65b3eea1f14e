import { GrowthBuffer } from './growth-buffer.js';
import { MAX_FAST_LENGTH } from './slots.js';

/**
 * A buffer whose numbers stay unboxed. The engine learns a kind of array for each line that makes or
 * copies one, and a plain buffer's lines have met objects, so these are the same lines once more.
 */
export class NumberBuffer extends GrowthBuffer<number> {
  protected override _copySlots(from: number[], capacity: number): number[] {
    let slots = new Array<number>(Math.min(capacity, MAX_FAST_LENGTH));
    if (capacity > MAX_FAST_LENGTH) slots = slots.concat(new Array(capacity - MAX_FAST_LENGTH));
    for (let i = 0, kept = Math.min(capacity, from.length); i < kept; i++) slots[i] = from[i];
    return slots;
  }
}
