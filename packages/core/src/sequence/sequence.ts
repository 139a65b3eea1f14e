import { checkFunction, checkInteger } from '../checks/checks.js';
import { describe } from '../checks/describe.js';
import { Inspectable } from './inspectable.js';
import { changedError, StepIterator } from './iterator.js';
import type { ReadonlySequence, Visitor } from './readonly-sequence.js';
import { append, newSlots } from '../buffer/slots.js';

/**
 * The read methods, written once over `length`, `_item` and `_stamp`.
 *
 * It has no fields, nor do the bases built on it up to the hooks: a constructor that every class
 * shared would go megamorphic, and slow the making of small collections.
 */
export abstract class Sequence<T> extends Inspectable implements ReadonlySequence<T> {
  /** Replaces SameValueZero in searches, where a subclass assigns it. As a method, it leaves `T` covariant. */
  protected _equals?(a: T, b: T): boolean;

  abstract get length(): number;

  /** The item at an index that is known to be in range. */
  protected abstract _item(index: number): T;

  /** A number that changes as items come, go or move. It may ignore what `length` already shows. */
  protected abstract _stamp(): number;

  get isEmpty(): boolean {
    return !this.length;
  }

  at(index: number): T | undefined {
    const position = this._resolve(index);
    return position < 0 ? undefined : this._item(position);
  }

  first(): T | undefined {
    return this.at(0);
  }

  last(): T | undefined {
    return this.at(-1);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  values(): IterableIterator<T> {
    return this._iterate(this._reader());
  }

  valuesReversed(): IterableIterator<T> {
    return this._iterate((index) => this._item(this.length - 1 - index));
  }

  toArray(): T[] {
    return this.slice();
  }

  /** `JSON.stringify` writes the items as an array. */
  toJSON(): unknown[] {
    return this.toArray();
  }

  copyTo(target: { length: number; [index: number]: T }, offset: number = 0): void {
    if (typeof target !== 'object' || typeof target?.length !== 'number') {
      throw new TypeError(`Cannot copy to ${describe(target)}: expected an array`);
    }
    checkInteger('copy to offset', offset, 0, target.length);
    checkInteger('copy an item count of', this.length, 0, target.length - offset);
    this._copyTo(target, offset);
  }

  indexOf(item: T, from?: number): number {
    return this._search(item, this._clamp(from), 1);
  }

  lastIndexOf(item: T, from?: number): number;
  lastIndexOf(item: T, ...rest: [from?: number]): number {
    // As on Array, an explicit `undefined` means 0.
    const from = rest.length > 0 ? toInteger(rest[0]) : -1;
    return this._search(item, from < 0 ? from + this.length : Math.min(from, this.length - 1), -1);
  }

  includes(item: T, from?: number): boolean {
    return this.indexOf(item, from) >= 0;
  }

  find<S extends T>(
    predicate: (item: T, index: number) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  find(predicate: Visitor<T>, thisArg?: unknown): T | undefined;
  find(predicate: Visitor<T>, thisArg?: unknown): T | undefined {
    return this._find(bind(predicate, thisArg), 0, 1)?.item;
  }

  findLast<S extends T>(
    predicate: (item: T, index: number) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  findLast(predicate: Visitor<T>, thisArg?: unknown): T | undefined;
  findLast(predicate: Visitor<T>, thisArg?: unknown): T | undefined {
    return this._find(bind(predicate, thisArg), this.length - 1, -1)?.item;
  }

  findIndex(predicate: Visitor<T>, thisArg?: unknown): number {
    return this._find(bind(predicate, thisArg), 0, 1)?.index ?? -1;
  }

  findLastIndex(predicate: Visitor<T>, thisArg?: unknown): number {
    return this._find(bind(predicate, thisArg), this.length - 1, -1)?.index ?? -1;
  }

  some(predicate: Visitor<T>, thisArg?: unknown): boolean {
    return this.findIndex(predicate, thisArg) >= 0;
  }

  every(predicate: Visitor<T>, thisArg?: unknown): boolean {
    const test = bind(predicate, thisArg);
    return !this.some((item, index) => !test(item, index));
  }

  forEach(callback: Visitor<T>, thisArg?: unknown): void {
    const visit = bind(callback, thisArg);
    this.some((item, index) => void visit(item, index));
  }

  map<R>(callback: Visitor<T, R>, thisArg?: unknown): R[] {
    const convert = bind(callback, thisArg);
    const results = newSlots<R>(this.length);
    this.some((item, index) => void (results[index] = convert(item, index)));
    return results;
  }

  filter<S extends T>(predicate: (item: T, index: number) => item is S, thisArg?: unknown): S[];
  filter(predicate: Visitor<T>, thisArg?: unknown): T[];
  filter(predicate: Visitor<T>, thisArg?: unknown): T[] {
    const test = bind(predicate, thisArg);
    const results: T[] = [];
    this.some((item, index) => void (test(item, index) && append(results, item)));
    return results;
  }

  reduce(callback: (result: T, item: T, index: number) => T): T;
  reduce<R>(callback: (result: R, item: T, index: number) => R, initial: R): R;
  reduce(callback: (result: T, item: T, index: number) => T, ...initial: [T?]): T {
    checkFunction('a callback', callback);
    const seeded = initial.length > 0;
    if (!seeded && this.isEmpty) {
      throw new TypeError('Cannot reduce no items: expected an initial value');
    }
    let result = seeded ? (initial[0] as T) : this._item(0);
    this._find((item, index) => void (result = callback(result, item, index)), seeded ? 0 : 1, 1);
    return result;
  }

  slice(start?: number, end: number = Infinity): T[] {
    const from = this._clamp(start);
    const to = this._clamp(end);
    return this._slice(Math.min(from, to), to);
  }

  join(separator?: string): string {
    return this.toArray().join(separator);
  }

  /** Reads a position as `at` does. The result is negative if no item is there. */
  protected _resolve(index: number): number {
    const position = toInteger(index);
    return position < 0 ? position + this.length : position < this.length ? position : -1;
  }

  // A loop calls what the next two return for every item. The busiest classes repeat them, since
  // these bodies go megamorphic in a program that uses several, and `forEach` runs 3 times slower.

  /** Returns `_item` as a function. */
  protected _reader(): (index: number) => T {
    return (index) => this._item(index);
  }

  /** Returns a function that throws once items have been added, removed or reordered. */
  protected _watch(): () => void {
    const length = this.length;
    const stamp = this._stamp();
    return () => {
      if (this.length !== length || this._stamp() !== stamp) throw changedError();
    };
  }

  /** A fail-fast iterator over `read` of each index. */
  protected _iterate<R>(read: (index: number) => R): IterableIterator<R> {
    const check = this._watch();
    const length = this.length;
    let index = 0;
    return new StepIterator(() => {
      // Once the end has been reported, nothing is checked.
      if (index <= length) check();
      const done = index++ >= length;
      return { value: done ? undefined : read(index - 1), done } as IteratorResult<R>;
    });
  }

  /** Copies a range that is known to be valid. */
  protected _slice(start: number, end: number): T[] {
    const read = this._reader();
    const items = newSlots<T>(end - start);
    for (let i = start; i < end; i++) items[i - start] = read(i);
    return items;
  }

  /** Copies every item to a place where they are known to fit. */
  protected _copyTo(target: { [index: number]: T }, offset: number): void {
    // Through a snapshot, since `target` may be the very array that holds the items.
    for (const item of this.toArray()) target[offset++] = item;
  }

  /** The first index that holds `item`, going from `from` by `step`, or -1. */
  protected _search(item: T, from: number, step: 1 | -1): number {
    const equals = this._equals;
    if (equals) return this._find((other) => equals(other, item), from, step)?.index ?? -1;
    const read = this._reader();
    for (let i = from, length = this.length; i >= 0 && i < length; i += step) {
      const other = read(i);
      if (other === item || (other !== other && item !== item)) return i;
    }
    return -1;
  }

  /** The one loop that runs callbacks over the items, checking after each that none moved. */
  private _find(
    test: Visitor<T>,
    from: number,
    step: 1 | -1,
  ): { item: T; index: number } | undefined {
    const check = this._watch();
    const read = this._reader();
    for (let index = from, length = this.length; index >= 0 && index < length; index += step) {
      const item = read(index);
      const found = test(item, index);
      check();
      if (found) return { item, index };
    }
    return undefined;
  }

  /** Reads a position as `slice` does: from the end if negative, and kept from 0 to `length`. */
  private _clamp(index: number | undefined): number {
    const position = toInteger(index);
    return position < 0 ? Math.max(position + this.length, 0) : Math.min(position, this.length);
  }
}

/** For wrappers: the stamp of another sequence, or 0 if it is not one of ours. */
export function stampOf(sequence: ReadonlySequence<unknown>): number {
  return (sequence as { _stamp?(): number })._stamp?.() ?? 0;
}

/** For wrappers: what another sequence goes to JSON as. */
export function jsonOf(sequence: ReadonlySequence<unknown>): unknown[] {
  return (sequence as { toJSON?(): unknown[] }).toJSON?.() ?? [...sequence];
}

function toInteger(value: unknown): number {
  return Math.trunc(Number(value)) || 0;
}

function bind<T, R>(callback: Visitor<T, R>, thisArg: unknown): Visitor<T, R> {
  checkFunction('a callback', callback);
  return thisArg === undefined ? callback : callback.bind(thisArg);
}
