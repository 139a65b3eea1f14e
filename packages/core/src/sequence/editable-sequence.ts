import { checkFunction, checkIndex, checkInteger, checkLength } from '../checks/checks.js';
import { readItems } from './read-items.js';
import type { Refusals } from '../tools/guard.js';
import { clampPosition, toInteger } from './positions.js';
import type { Visitor } from './readonly-sequence.js';
import { Sequence } from './sequence.js';

/** As on Array, a missing `deleteCount` means all, and an `undefined` one means none. */
export type SpliceArguments<T> = [start?: number, deleteCount?: number, ...items: T[]];

/**
 * The methods that add and remove items. Each checks its arguments and runs all of the user's code
 * first, then makes one call of `_insert`, `_remove` or `_removeEach`, or none if there is nothing
 * to do. So a call that throws has changed nothing.
 */
export abstract class EditableSequence<T> extends Sequence<T> {
  /** Inserts one or more items at a valid position, or throws for want of room. */
  protected abstract _insert(index: number, items: readonly T[]): void;

  /** Removes a valid range of one or more items. */
  protected abstract _remove(index: number, count: number): void;

  /** Overwrites the item at a valid index. */
  protected abstract _put(index: number, item: T): void;

  /**
   * Changes the stamp, for a `splice` that keeps the length. It comes before the items change, so
   * that a frozen collection throws while nothing has.
   */
  protected _restamp?(): void;

  /** Adds items at the end, and returns the new length. */
  push(...items: T[]): number {
    return this._append(items);
  }

  /** Adds the items of any iterable, this collection included, and returns the new length. */
  pushAll(items: Iterable<T>): number {
    return this._append(this._read(items));
  }

  /** Removes and returns the last item, or `undefined` if there is none. */
  pop(): T | undefined {
    return this.isEmpty ? undefined : this.removeAt(this.length - 1);
  }

  /** Inserts an item at an index from 0 to `length`. */
  insert(index: number, item: T): void {
    checkIndex('insert', index, this.length + 1);
    this._insert(index, [item]);
  }

  /** Inserts the items of any iterable at an index from 0 to `length`. */
  insertRange(index: number, items: Iterable<T>): void {
    checkIndex('insert', index, this.length + 1);
    const batch = this._read(items);
    if (batch.length > 0) this._insert(index, batch);
  }

  /** Removes and returns the item at an index. */
  removeAt(index: number): T {
    checkIndex('remove', index, this.length);
    const item = this._item(index);
    this._remove(index, 1);
    return item;
  }

  /** Removes `count` items from `index` on. They must all exist. */
  removeRange(index: number, count: number): void {
    checkIndex('remove', index, this.length + 1);
    checkInteger('remove an item count of', count, 0, this.length - index);
    if (count > 0) this._remove(index, count);
  }

  /** Removes the first match, and tells whether there was one. O(n). */
  remove(item: T): boolean {
    const index = this.indexOf(item);
    if (index >= 0) this._remove(index, 1);
    return index >= 0;
  }

  /** Removes the items that match, and returns how many. If `predicate` throws, none go. */
  removeWhere(predicate: Visitor<T>): number {
    checkFunction('a callback', predicate);
    const length = this.length;
    const indices = this._indicesWhere(predicate);
    if (indices.length > 0) this._removeEach(indices);
    return length - this.length;
  }

  /** Removes every item. */
  clear(): void {
    this.removeRange(0, this.length);
  }

  protected override _refusals(): Refusals {
    return {
      push: this.length,
      pushAll: this.length,
      pop: undefined,
      insert: undefined,
      insertRange: undefined,
      removeAt: undefined,
      removeRange: undefined,
      remove: false,
      removeWhere: 0,
      clear: undefined,
    };
  }

  /**
   * Takes a private copy of bulk input, which must not change this collection as it is read.
   * @param leaving How many items go to make room for it.
   */
  protected _read(items: Iterable<T>, leaving: number = 0): readonly T[] {
    const check = this._watch();
    const batch = readItems(items, (count) => {
      check();
      this._checkRoom(count - leaving);
    });
    check();
    return batch;
  }

  /** Throws unless `count` more items stay within the limit. */
  protected _checkRoom(count: number): void {
    checkLength(this.length + count);
  }

  /** Adds a private batch at the end, and returns the new length. */
  protected _append(items: readonly T[]): number {
    if (items.length > 0) this._insert(this.length, items);
    return this.length;
  }

  /** All of `splice`, for the classes that offer it. */
  protected _spliceBy(args: SpliceArguments<T>): T[] {
    const position = toInteger(args[0]);
    const wanted = args.length === 1 ? Infinity : toInteger(args[1]);
    const start = clampPosition(position, this.length);
    const count = Math.max(Math.min(wanted, this.length - start), 0);
    return this._exchange(start, count, args.slice(2) as T[]);
  }

  /** As `_replaceRange`, and returns the items that left. */
  protected _exchange(start: number, count: number, items: readonly T[]): T[] {
    const removed = this._slice(start, start + count);
    this._replaceRange(start, count, items);
    return removed;
  }

  /** All of `replaceAll`, for the classes that offer it. */
  protected _replaceBy(items: Iterable<T>): void {
    const batch = this._read(items, this.length);
    this._replaceRange(0, this.length, batch);
  }

  /** Puts a private batch in the place of a valid range. Either may be empty. */
  protected _replaceRange(start: number, count: number, items: readonly T[]): void {
    const shared = Math.min(count, items.length);
    // The length changes first, since only that can be refused.
    if (count > shared) this._remove(start + shared, count - shared);
    else if (items.length > shared) this._insert(start + shared, items.slice(shared));
    else if (shared > 0) this._restamp?.();
    for (let i = 0; i < shared; i++) this._put(start + i, items[i]);
  }

  /** Removes the items at one or more ascending indices, closing the gaps in one pass. */
  protected _removeEach(indices: readonly number[]): void {
    const length = this.length;
    let removed = 0;
    for (let i = indices[0]; i < length; i++) {
      if (removed < indices.length && i === indices[removed]) removed++;
      else this._put(i - removed, this._item(i));
    }
    this._remove(length - removed, removed);
  }
}
