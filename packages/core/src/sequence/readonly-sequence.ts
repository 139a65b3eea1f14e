/** A callback that is given each item and its position. */
export type Visitor<T, R = unknown> = (item: T, index: number) => R;

/**
 * The read methods of every list, queue and keyed collection. Those named as on Array work as they
 * do there, but searches use SameValueZero, so `NaN` is found. Iterators and callbacks fail fast:
 * once items are added, removed or reordered, the next step throws a `TypeError`.
 */
export interface ReadonlySequence<T> extends Iterable<T> {
  readonly length: number;
  readonly isEmpty: boolean;
  /** The item at a position, counted from the end if negative. `undefined` out of range. */
  at(index: number): T | undefined;
  first(): T | undefined;
  last(): T | undefined;
  [Symbol.iterator](): IterableIterator<T>;
  values(): IterableIterator<T>;
  valuesReversed(): IterableIterator<T>;
  toArray(): T[];
  /** Writes the items into `target` from `offset` on. Throws a `RangeError` unless they all fit. */
  copyTo(target: { length: number; [index: number]: T }, offset?: number): void;
  indexOf(item: T, from?: number): number;
  lastIndexOf(item: T, from?: number): number;
  includes(item: T, from?: number): boolean;
  find<S extends T>(
    predicate: (item: T, index: number) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  find(predicate: Visitor<T>, thisArg?: unknown): T | undefined;
  findLast<S extends T>(
    predicate: (item: T, index: number) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  findLast(predicate: Visitor<T>, thisArg?: unknown): T | undefined;
  findIndex(predicate: Visitor<T>, thisArg?: unknown): number;
  findLastIndex(predicate: Visitor<T>, thisArg?: unknown): number;
  some(predicate: Visitor<T>, thisArg?: unknown): boolean;
  every(predicate: Visitor<T>, thisArg?: unknown): boolean;
  forEach(callback: Visitor<T>, thisArg?: unknown): void;
  /** Returns an array. */
  map<R>(callback: Visitor<T, R>, thisArg?: unknown): R[];
  /** Returns an array. */
  filter<S extends T>(predicate: (item: T, index: number) => item is S, thisArg?: unknown): S[];
  filter(predicate: Visitor<T>, thisArg?: unknown): T[];
  reduce(callback: (result: T, item: T, index: number) => T): T;
  reduce<R>(callback: (result: R, item: T, index: number) => R, initial: R): R;
  /** Returns an array. */
  slice(start?: number, end?: number): T[];
  join(separator?: string): string;
}
