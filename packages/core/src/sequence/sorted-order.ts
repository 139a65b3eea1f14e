import { mergeSort } from './merge-sort.js';
import { mergeSort as mergeSortNumbers } from './merge-sort.js' with { copy: 'numbers' };
import { type Compare, defaultCompare } from './ordering.js';

/** The indices of `items` in stably sorted order. `check` follows each run of the user's code. */
export function sortedOrder<T>(items: T[], compare: Compare<T>, check: () => void): number[] {
  // With its own copy of the sort, the engine can build the comparison into the loop.
  return compare === defaultCompare && items.every(isFiniteNumber)
    ? mergeSortNumbers(items as number[], subtract, ignore)
    : mergeSort(items, compare, check);
}

function isFiniteNumber(item: unknown): boolean {
  return Number.isFinite(item);
}

function subtract(a: number, b: number): number {
  return a - b;
}

function ignore(): void {}
