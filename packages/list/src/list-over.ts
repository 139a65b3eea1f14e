import { describe } from '@coll/core/kit';
import { BaseList } from './base-list.js';
import type { MutableList } from './list-types.js';
import { insertInto, removeFrom } from './splice.js';

class ListOver<T> extends BaseList<T> {
  protected _version = 0;

  constructor(private readonly array: T[]) {
    super();
  }

  get length(): number {
    return this.array.length;
  }

  protected _item(index: number): T {
    return this.array[index];
  }

  protected _put(index: number, item: T): void {
    this.array[index] = item;
  }

  protected _insert(index: number, items: readonly T[]): void {
    this.checkResizable();
    this._checkRoom(items.length);
    insertInto(this.array, this.length, index, items);
    this._version++;
  }

  protected _remove(index: number, count: number): void {
    this.checkResizable();
    const { array, length } = this;
    removeFrom(array, length, index, count);
    // Not by setting `length`, which turns a very long array into a dictionary.
    while (array.length > length - count) array.pop();
    this._version++;
  }

  protected override _removeEach(indices: readonly number[]): void {
    this.checkResizable();
    super._removeEach(indices);
  }

  /** A sealed array would let its items be shifted, and only then refuse the new length. */
  private checkResizable(): void {
    const { array } = this;
    if (
      !Object.isExtensible(array) ||
      !Object.getOwnPropertyDescriptor(array, 'length')?.writable
    ) {
      throw new TypeError(
        'Cannot change the length: expected an array that is not frozen or sealed',
      );
    }
  }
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
export function listOver<T>(array: T[]): MutableList<T> {
  if (!Array.isArray(array)) {
    throw new TypeError(`Cannot make a list over ${describe(array)}: expected an array`);
  }
  return new ListOver(array);
}
