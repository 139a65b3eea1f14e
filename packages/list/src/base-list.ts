import {
  BareReorderableSequence,
  checkIndex,
  type Compare,
  type IndexRange,
  type Refusals,
  type SpliceArguments,
} from '@coll/core/kit';
import type { SplicingList } from './list-types.js';
import { searchByGet } from './overrides.js';
import { resize } from './resize.js';

/** A whole `MutableList`, over the few methods in which one kind of storage differs from another. */
export abstract class BaseList<T> extends BareReorderableSequence<T> implements SplicingList<T> {
  /**
   * Goes up whenever items are added, removed or reordered. A plain push or pop may skip it.
   * An edit raises it first, so that a frozen list throws while nothing has changed.
   */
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
    return this._indexed();
  }

  /** In a sorted list: the index of the first match, or else `~` of where the item belongs. */
  binarySearch(item: T, compare?: Compare<T>, range?: IndexRange): number {
    if (this._overridesGet()) return searchByGet(this, item, compare, range);
    return this._binarySearch(item, compare, range);
  }

  /** Replaces the first match, and tells whether there was one. */
  replace(item: T, replacement: T): boolean {
    const index = this.indexOf(item);
    if (index >= 0) this.set(index, replacement);
    return index >= 0;
  }

  shift(): T | undefined {
    return this.length === 0 ? undefined : this.removeAt(0);
  }

  unshift(...items: T[]): number {
    if (items.length > 0) this._insert(0, items);
    return this.length;
  }

  splice(start: number, deleteCount?: number, ...items: T[]): T[];
  splice(...args: SpliceArguments<T>): T[] {
    return this._spliceBy(args);
  }

  replaceAll(items: Iterable<T>): void {
    this._replaceBy(items);
  }

  /** Sets the length, by dropping the last items or by adding `create` of each new index. */
  resize(length: number, create?: (index: number) => T): void {
    resize(this, length, create);
  }

  protected override _refusals(): Refusals {
    return {
      ...super._refusals(),
      set: undefined,
      replace: false,
      shift: undefined,
      unshift: this.length,
      splice: [],
      replaceAll: undefined,
      resize: undefined,
    };
  }

  /** Whether a subclass has its own `get`. A class that can be extended must tell. */
  protected _overridesGet(): boolean {
    return false;
  }

  protected override _restamp(): void {
    this._version++;
  }

  protected _swap(a: number, b: number): void {
    const item = this._item(a);
    this._version++;
    this._put(a, this._item(b));
    this._put(b, item);
  }

  protected _reorder(start: number, order: readonly number[]): void {
    const items = this._slice(start, start + order.length);
    this._version++;
    for (let i = 0; i < order.length; i++) this._put(start + i, items[order[i] - start]);
  }
}
