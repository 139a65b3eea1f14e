import type { ReadonlySequence } from './readonly-sequence.js';

/**
 * The keys between two bounds. "Less" means earlier in the sort, and `undefined` means no bound. Bounds
 * that cross give nothing. To give both `gt` and `gte`, or both `lt` and `lte`, is a `TypeError`.
 */
export interface KeyRange<K> {
  gt?: K | undefined;
  gte?: K | undefined;
  lt?: K | undefined;
  lte?: K | undefined;
  /** Whether to go from the last item to the first. */
  reverse?: boolean | undefined;
}

/** A sequence in the order of its sort keys. Each search is O(log n), and so is `at`. */
export interface SortedSequence<K, T> extends ReadonlySequence<T> {
  /** How many items sort before the key. */
  lowerBound(key: K): number;
  /** How many items sort before the key or with it. */
  upperBound(key: K): number;
  /** The last item that sorts before the key or with it. */
  floor(key: K): T | undefined;
  /** The first item that sorts with the key or after it. */
  ceiling(key: K): T | undefined;
  /** The items within the bounds. Bounds that cross give none. */
  range(bounds?: KeyRange<K>): IterableIterator<T>;
}
