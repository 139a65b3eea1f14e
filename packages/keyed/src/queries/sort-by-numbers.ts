import { sortPairs } from '@coll/core/kit';

const SIGN = -0x80000000;

/**
 * Sorts slots stably by the first column of numbers, then by the second, and so on. A column has a
 * number for each slot, in their order, and `NaN` comes last. O(n), with no comparison.
 */
export function sortByNumbers(
  slots: readonly number[],
  columns: readonly Float64Array[],
): number[] {
  const { length } = slots;
  /** A word to sort by, and the index of its slot. */
  const pairs = new Int32Array(length * 2);
  const scratch = new Int32Array(length * 2);
  for (let i = 0; i < length; i++) pairs[i * 2 + 1] = i;
  // The sort is stable, so it goes from what matters least to what matters most.
  for (let column = columns.length - 1; column >= 0; column--) {
    const words = toWords(columns[column]);
    for (let half = 0; half < 2; half++) {
      let differ = 0;
      for (let i = 0; i < length * 2; i += 2) {
        differ |= (pairs[i] = words[pairs[i + 1] * 2 + half]) ^ pairs[0];
      }
      if (differ !== 0) sortPairs(pairs, scratch, 0);
    }
  }
  const sorted = new Array<number>(length);
  for (let i = 0; i < length; i++) sorted[i] = slots[pairs[i * 2 + 1]];
  return sorted;
}

/** Recodes each number, in place, as a low and a high word that ascend with it when read as unsigned. */
function toWords(numbers: Float64Array): Int32Array {
  const words = new Int32Array(numbers.buffer);
  const bits = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < numbers.length; i++) {
    const number = numbers[i];
    // Negating the magnitude, rather than inverting it, makes -0 into 0 and keeps low words of 0.
    bits.setFloat64(0, Math.abs(number));
    const low = bits.getInt32(4);
    const high = bits.getInt32(0);
    words[i * 2] = number >= 0 ? low : number < 0 ? -low : 0;
    words[i * 2 + 1] = number >= 0 ? high ^ SIGN : number < 0 ? (low ? ~high : -high) ^ SIGN : -1;
  }
  return words;
}
