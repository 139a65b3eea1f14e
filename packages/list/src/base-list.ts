import { checkIndex, type Compare, type IndexRange, ReorderableSequence } from '@coll/core/kit';
import { binarySearch } from './binary-search.js';
import type { MutableList } from './list-types.js';
import { resize } from './resize.js';

/** A whole `MutableList`, over the few methods in which one kind of storage differs from another. */
export abstract class BaseList<T> extends ReorderableSequence<T> implements MutableList<T> {
  /** Goes up whenever items are added, removed or reordered. A plain push or pop may skip it. */
  protected abstract _version: number;

  /** The item at an index. Throws out of range. */
  get(index: number): T {
    checkIndex('get', index, this.length);
    return this._item(index);
  }

  /** Replaces the item at an index. Throws out of range. */
  set(index: number, item: T): void {
    checkIndex('set', index, this.length);
    this._put(index, item);
  }

  entries(): IterableIterator<[number, T]> {
    return this._iterate((index) => [index, this._item(index)]);
  }

  /** In a sorted list: the index of the first match, or else `~` of where the item belongs. */
  binarySearch(item: T, compare?: Compare<T>, range?: IndexRange): number {
    return binarySearch(this, this._watch(), item, compare, range);
  }

  /** Replaces the first match, and tells whether there was one. */
  replace(item: T, replacement: T): boolean {
    const index = this.indexOf(item);
    if (index >= 0) this.set(index, replacement);
    return index >= 0;
  }

  /** Sets the length, by dropping the last items or by adding `create` of each new index. */
  resize(length: number, create?: (index: number) => T): void {
    resize(this, length, create);
  }

  protected _stamp(): number {
    return this._version;
  }

  protected _swap(a: number, b: number): void {
    const item = this._item(a);
    this._put(a, this._item(b));
    this._put(b, item);
    this._version++;
  }

  protected _move(from: number, to: number): void {
    const item = this._item(from);
    const step = from < to ? 1 : -1;
    for (let i = from; i !== to; i += step) this._put(i, this._item(i + step));
    this._put(to, item);
    this._version++;
  }

  protected _reorder(start: number, order: readonly number[]): void {
    const items = this._slice(start, start + order.length);
    order.forEach((from, i) => this._put(start + i, items[from - start]));
    this._version++;
  }
}
