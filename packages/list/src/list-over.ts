import { describe, isPlainArray, MAX_LENGTH, type Run, wholeRun, withCopy } from '@coll/core/kit';
import { Loops } from '@coll/core/kit' with { copy: 'list-over' };
import { BaseList } from './base-list.js';
import type { SplicingList } from './list-types.js';
import {
  insertInto,
  moveInPlace,
  moveWithin,
  removeEachFrom,
  removeFrom,
  reverseWithin,
} from './slot-edits.js';

class ListOver<T> extends /* @__PURE__ */ withCopy(Loops, BaseList)<T> {
  protected _version = 0;

  constructor(private readonly _array: T[]) {
    super();
  }

  get length(): number {
    return this._array.length;
  }

  override push(...items: T[]): number {
    const array = this._array;
    if (items.length !== 1 || array.length >= MAX_LENGTH) return super.push(...items);
    try {
      return Array.prototype.push.call(array, items[0]);
    } catch (error) {
      // Asking first would take four times as long as the push.
      this._checkResizable();
      throw error;
    }
  }

  protected _item(index: number): T {
    return this._array[index];
  }

  protected _put(index: number, item: T): void {
    this._array[index] = item;
  }

  protected override _stamp(): number {
    return this._version;
  }

  protected override _runAt(): Run<T> {
    return wholeRun(this._array, this._array.length);
  }

  protected override _slice(start: number, end: number): T[] {
    const array = this._array;
    // Spreading turns the user's holes into `undefined`, and their subclass into a plain array.
    if (end - start === array.length && isPlainArray(array)) return [...array];
    if (array.constructor === Array) return [...array.slice(start, end)];
    return Array.from({ length: end - start }, (_, i) => array[start + i]);
  }

  protected _insert(index: number, items: readonly T[]): void {
    this._checkResizable();
    this._checkRoom(items.length);
    this._version++;
    insertInto(this._array, this.length, index, items);
  }

  protected _remove(index: number, count: number): void {
    this._checkResizable();
    const { length } = this;
    this._version++;
    removeFrom(this._array, length, index, count);
    this._shorten(length - count);
  }

  protected override _removeEach(indices: readonly number[]): void {
    this._checkResizable();
    const { length } = this;
    this._version++;
    removeEachFrom(this._array, length, indices);
    this._shorten(length - indices.length);
  }

  protected _move(from: number, to: number): void {
    this._version++;
    if (isResizable(this._array)) moveWithin(this._array, this.length, from, to);
    else moveInPlace(this._array, from, to);
  }

  protected override _reverse(start: number, end: number): void {
    this._version++;
    reverseWithin(this._array, start, end);
  }

  private _shorten(length: number): void {
    // Not by setting `length`, which turns a very long array into a dictionary.
    while (this._array.length > length) this._array.pop();
  }

  /** A sealed array would let its items be shifted, and only then refuse the new length. */
  private _checkResizable(): void {
    if (!isResizable(this._array)) {
      throw new TypeError(
        'Cannot change the length: expected an array that is not frozen or sealed',
      );
    }
  }
}

function isResizable(array: unknown[]): boolean {
  return (
    Object.isExtensible(array) &&
    Object.getOwnPropertyDescriptor(array, 'length')?.writable === true
  );
}

/**
 * Gives your own array the methods and checks of a list, with no copy. Each sees the other's edits.
 * Iterators notice outside changes of length, but not an outside reordering.
 *
 * @example
 * ```ts
 * import { listOver } from '@coll/list';
 *
 * const numbers = [1, 2, 3, 4];
 * listOver(numbers).removeWhere((n) => n % 2 === 0);
 * numbers; // => [1, 3]
 * ```
 */
export function listOver<T>(array: T[]): SplicingList<T> {
  if (!Array.isArray(array)) {
    throw new TypeError(`Cannot make a list over ${describe(array)}: expected an array`);
  }
  return new ListOver(array);
}
