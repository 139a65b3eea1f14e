import { checkIndex } from '@coll/core/kit';
import { countingSort } from './counting-sort.js';
import { result, TypedIterator } from './typed-iterator.js';
import { type ElementKind, type Owned, TypedList, type TypedListOptions } from './typed-list.js';

// These few methods are repeated for each element type, for speed. `TypedList` gives the reason.

const kind: ElementKind<number, Owned<Uint8Array>> = {
  type: Uint8Array,
  zero: 0,
  sort: (elements) => countingSort(elements, 0),
};

class Uint8Iterator extends TypedIterator<number> {
  next(): IteratorResult<number> {
    const index = this.walk.step();
    return result(index < 0 ? undefined : this.walk.store.elements[index], index);
  }
}

/** A growable list of bytes, stored flat in a `Uint8Array`. */
export class Uint8List extends TypedList<number, Owned<Uint8Array>, Uint8List> {
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super(kind, items, options);
  }

  override get(index: number): number {
    const { elements, length } = this._store;
    const item = elements[typeof index === 'number' && index < length ? index : -1];
    if (item === undefined) checkIndex('get', index, length);
    return item;
  }

  override set(index: number, item: number): void {
    checkIndex('set', index, this._store.length);
    const value = typeof item === 'number' ? item : this._convert(item);
    this._store.elements[index] = value;
  }

  override push(...items: number[]): number {
    const store = this._store;
    if (items.length !== 1 || typeof items[0] !== 'number' || store.length === store.capacity)
      return super.push(...items);
    store.elements[store.length] = items[0];
    return ++store.length;
  }

  override values(): IterableIterator<number> {
    return new Uint8Iterator(this._store);
  }
}
