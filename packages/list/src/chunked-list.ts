import { checkOptions, ChunkTree } from '@coll/core/kit';
import { BaseList } from './base-list.js';
import type { EqualityOptions } from './list-types.js';

/**
 * A list in a tree of small chunks: O(log n) to insert or remove anywhere, and O(1) to reach an
 * item near the last one used.
 *
 * @example
 * ```ts
 * import { ChunkedList } from '@coll/list';
 *
 * const text = new ChunkedList('hello world');
 * text.removeRange(0, 5);
 * text.insertRange(0, 'goodbye');
 * text.join(''); // => 'goodbye world'
 * ```
 */
export class ChunkedList<T> extends BaseList<T> {
  private tree = new ChunkTree<T>();
  protected override readonly _equals: EqualityOptions<T>['equals'];
  protected _version = 0;

  constructor(items?: Iterable<T>, options?: EqualityOptions<T>) {
    super();
    checkOptions(options, { equals: 'function' });
    this._equals = options?.equals;
    if (items !== undefined) this._append(this._read(items));
  }

  get length(): number {
    return this.tree.length;
  }

  /** A shallow copy, with the same `equals`. */
  clone(): ChunkedList<T> {
    return new ChunkedList(this.toArray(), { equals: this._equals });
  }

  protected _item(index: number): T {
    return this.tree.get(index);
  }

  protected _put(index: number, item: T): void {
    this.tree.set(index, item);
  }

  protected _insert(index: number, items: readonly T[]): void {
    this._checkRoom(items.length);
    this._version++;
    this.tree.insertAll(index, items);
  }

  protected _remove(index: number, count: number): void {
    this._version++;
    if (count === this.length) this.tree = new ChunkTree();
    else this.tree.remove(index, count);
  }

  protected override _removeEach(indices: readonly number[]): void {
    for (let i = indices.length - 1; i >= 0; i--) this._remove(indices[i], 1);
  }

  protected override _move(from: number, to: number): void {
    this._version++;
    this.tree.move(from, to);
  }
}
