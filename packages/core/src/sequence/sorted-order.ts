import { checkAnswer } from '../checks/answers.js';
import { mergeSort } from './merge-sort.js';
import { mergeSort as mergeSortNumbers } from './merge-sort.js' with { copy: 'numbers' };
import { checkTie, type Compare, defaultCompare } from './ordering.js';

/** The indices of `items` in stably sorted order. `check` follows each run of the user's code. */
export function sortedOrder<T>(items: T[], compare: Compare<T>, check: () => void): number[] {
  if (compare === defaultCompare && items.every(Number.isFinite)) {
    // With its own copy of the sort, the engine can build the comparison into the loop.
    return mergeSortNumbers(items.length, (a, b) => items[a] < items[b]);
  }
  let hasNaN = false;
  const order = mergeSort(items.length, (a, b) => {
    const result = compare(items[a], items[b]);
    if (typeof result === 'object') checkAnswer(result);
    if (result !== result) hasNaN = true;
    check();
    return result < 0;
  });
  // An item that has no place leaves the others out of order, which shows on either side of it.
  for (let i = 1; hasNaN && i < order.length; i++) {
    const [a, b, ...others] = [i - 1, i, i - 2, i + 1, 0, -1].map((at) => items[order.at(at) ?? 0]);
    if (Number.isNaN(compare(a, b))) checkTie(compare, a, b, others);
    check();
  }
  return order;
}
