import type { ReadonlySequence } from '@coll/core';
import type { Compare, IndexRange } from '@coll/core/kit';

/** A list that can be read by index. */
export interface ReadonlyList<T> extends ReadonlySequence<T> {
  /** The item at an index. Throws out of range. */
  get(index: number): T;
  entries(): IterableIterator<[number, T]>;
  /** In a sorted list: the index of the first match, or else `~` of where the item belongs. */
  binarySearch(item: T, compare?: Compare<T>, range?: IndexRange): number;
}

/** A list whose items can be replaced and reordered, but not added or removed. */
export interface FixedSizeList<T> extends ReadonlyList<T> {
  /** Replaces the item at an index. Throws out of range. */
  set(index: number, item: T): void;
  /** Replaces the first match, and tells whether there was one. */
  replace(item: T, replacement: T): boolean;
  swap(a: number, b: number): void;
  /** Moves an item, so that afterwards it is at `to`. */
  move(from: number, to: number): void;
  reverse(range?: IndexRange): this;
  /**
   * A stable sort. `compare` sees every item, `undefined` too. If it throws, nothing moves. The default
   * order is that of `<`, with `NaN` and then `undefined` last.
   */
  sort(compare?: Compare<T>, range?: IndexRange): this;
}

/** A list that can be changed in every way. A call that throws changes nothing. */
export interface MutableList<T> extends FixedSizeList<T> {
  /** Adds items at the end, and returns the new length. */
  push(...items: T[]): number;
  /** Adds the items of any iterable, this list included, and returns the new length. */
  pushAll(items: Iterable<T>): number;
  pop(): T | undefined;
  /** Inserts an item at an index from 0 to `length`. */
  insert(index: number, item: T): void;
  insertRange(index: number, items: Iterable<T>): void;
  removeAt(index: number): T;
  removeRange(index: number, count: number): void;
  /** Removes the first match, and tells whether there was one. */
  remove(item: T): boolean;
  /** Removes the items that match, in one pass, and returns how many. */
  removeWhere(predicate: (item: T, index: number) => unknown): number;
  /** Sets the length. Growing needs `create`, except in a typed list, which adds zeros. */
  resize(length: number, create?: (index: number) => T): void;
  clear(): void;
}

/** A `MutableList` that also has Array's ways to edit its front and its middle. */
export interface SplicingList<T> extends MutableList<T> {
  /** Removes and returns the first item, or `undefined` if there is none. */
  shift(): T | undefined;
  /** Adds items at the front, in the order given, and returns the new length. */
  unshift(...items: T[]): number;
  /** Removes and inserts at one place, and returns what went. It reads its arguments as Array does. */
  splice(start: number, deleteCount?: number, ...items: T[]): T[];
  /** Puts the items of any iterable, this list included, in the place of all others. */
  replaceAll(items: Iterable<T>): void;
}

export interface EqualityOptions<T> {
  /** Replaces SameValueZero in `indexOf`, `lastIndexOf`, `includes`, `remove` and `replace`. */
  equals?: ((a: T, b: T) => boolean) | undefined;
}
