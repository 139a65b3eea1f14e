import { indexRun } from './positions.js';

/** Stretches up to this long are sorted by insertion. */
const SHORT = 3;

/**
 * The indices below `length` in stably sorted order. Input that is in order, or in reverse, costs O(n)
 * comparisons. Array's own sort takes twice as long once the comparator is wrapped in checks.
 */
export function mergeSort(length: number, precedes: (a: number, b: number) => boolean): number[] {
  /** Sorts a stretch into `to`. Both arrays hold the same indices there, and `from` is scratch. */
  function sort(from: number[], to: number[], start: number, end: number): void {
    if (end - start <= SHORT) return insertionSort(to, start, end);
    const middle = (start + end) >>> 1;
    sort(to, from, start, middle);
    sort(to, from, middle, end);
    let [left, right, at] = [start, middle, start];
    if (precedes(from[middle], from[middle - 1])) {
      while (left < middle && right < end) {
        // By arithmetic, since the processor would guess a branch wrong half of the time.
        const fromRight = Number(precedes(from[right], from[left]));
        to[at++] = from[left + (right - left) * fromRight];
        right += fromRight;
        left += 1 - fromRight;
      }
    }
    while (left < middle) to[at++] = from[left++];
    while (right < end) to[at++] = from[right++];
  }

  function insertionSort(order: number[], start: number, end: number): void {
    for (let i = start + 1; i < end; i++) {
      const index = order[i];
      let at = i;
      for (; at > start && precedes(index, order[at - 1]); at--) order[at] = order[at - 1];
      order[at] = index;
    }
  }

  const order = indexRun(0, length);
  let descending = 1;
  while (descending < length && precedes(descending, descending - 1)) descending++;
  if (descending === length) return order.reverse();
  sort(order.slice(), order, 0, length);
  return order;
}
