import { checkIndex } from '@coll/core/kit';
import { radixSort } from './radix-sort.js';
import { result, TypedIterator } from './typed-iterator.js';
import { type ElementKind, type Owned, TypedList, type TypedListOptions } from './typed-list.js';

// These few methods are repeated for each element type, for speed. `TypedList` gives the reason.

const kind: ElementKind<bigint, Owned<BigInt64Array>> = {
  type: BigInt64Array,
  zero: 0n,
  sort: (elements) => radixSort(elements, 'signed'),
};

class BigInt64Iterator extends TypedIterator<bigint> {
  next(): IteratorResult<bigint> {
    const index = this.walk.step();
    return result(index < 0 ? undefined : this.walk.store.elements[index], index);
  }
}

/** A growable list of signed 64-bit BigInts, stored flat in a `BigInt64Array`. */
export class BigInt64List extends TypedList<bigint, Owned<BigInt64Array>, BigInt64List> {
  constructor(items?: Iterable<bigint>, options?: TypedListOptions<bigint>) {
    super(kind, items, options);
  }

  override get(index: number): bigint {
    const { elements, length } = this._store;
    const item = elements[typeof index === 'number' && index < length ? index : -1];
    if (item === undefined) checkIndex('get', index, length);
    return item;
  }

  override set(index: number, item: bigint): void {
    checkIndex('set', index, this._store.length);
    const value = typeof item === 'bigint' ? item : this._convert(item);
    this._store.elements[index] = value;
  }

  override push(...items: bigint[]): number {
    const store = this._store;
    if (items.length !== 1 || typeof items[0] !== 'bigint' || store.length === store.capacity)
      return super.push(...items);
    store.elements[store.length] = items[0];
    return ++store.length;
  }

  override values(): IterableIterator<bigint> {
    return new BigInt64Iterator(this._store);
  }
}
