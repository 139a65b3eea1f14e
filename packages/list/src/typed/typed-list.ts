import { doubling, type Growth, type StorageOptions } from '@coll/core';
import {
  changedError,
  checkFunction,
  checkInteger,
  checkOptions,
  type Compare,
  type IndexRange,
  nextCapacity,
  readRange,
} from '@coll/core/kit';
import { BaseList } from '../base-list.js';
import type { EqualityOptions } from '../list-types.js';
import { resize } from '../resize.js';
import { convert, isLike, readElements } from './read-elements.js';
import {
  type Elements,
  type ElementsConstructor,
  MAX_TYPED_LENGTH,
  TypedStore,
} from './typed-store.js';

export interface TypedListOptions<T> extends StorageOptions, EqualityOptions<T> {
  /**
   * Puts the list on a resizable `ArrayBuffer`. It then grows and trims in place, with no second
   * copy in memory, and refuses to pass this size. Reads are slower.
   */
  maxCapacity?: number;
}

/** What sets one typed list apart from the others. */
export interface ElementKind<T, A> {
  readonly type: ElementsConstructor<A>;
  readonly zero: T;
  /** Sorts in place as the array's own `sort` does. */
  readonly sort: (elements: A) => void;
}

/** A typed array on an `ArrayBuffer` that is not shared, put so that TypeScript 5.5 can read it. */
export type Owned<A extends { slice(): unknown }> = ReturnType<A['slice']>;

type TypedListClass<T, L> = new (items?: Iterable<T>, options?: TypedListOptions<T>) => L;

/**
 * The methods of `List` over a typed array, which converts values and orders them by default.
 *
 * Each element type repeats `get`, `set`, `push` and its iterator's `next`, where one element is
 * touched: a shared body goes megamorphic and runs about 20 times slower. The rest is here, and
 * works on whole blocks where it can. `get` leaves the rest of its check to the typed array, which
 * gives `undefined` for a bad index: the engine then knows that the call to throw is never made.
 */
export abstract class TypedList<
  T extends number | bigint,
  A extends Elements<T>,
  Self,
> extends BaseList<T> {
  protected readonly _store: TypedStore<T, A>;
  private readonly _growth: Growth;

  protected constructor(
    private readonly _kind: ElementKind<T, A>,
    items: Iterable<T> | undefined,
    options: TypedListOptions<T> | undefined,
  ) {
    super();
    checkOptions(options, {
      capacity: 'number',
      growth: 'function',
      maxCapacity: 'number',
      equals: 'function',
    });
    this._equals = options?.equals;
    this._growth = options?.growth ?? doubling;
    this._store = new TypedStore(_kind.type, options?.capacity ?? 0, options?.maxCapacity);
    if (items !== undefined) {
      const batch = this._read(items);
      if (batch.length > this.capacity) this._store.resize(batch.length);
      this._append(batch);
    }
  }

  /** A list that holds `item`, `length` times over. */
  static filled<T, L extends { resize(length: number): void; fill(item: T): L }>(
    this: TypedListClass<T, L>,
    length: number,
    item: NoInfer<T>,
  ): L {
    checkInteger('make a list of length', length, 0, MAX_TYPED_LENGTH);
    const list = new this(undefined, { capacity: length });
    list.resize(length);
    return list.fill(item);
  }

  /** A list of what `create` returns for each index. */
  static generate<T, L extends { push(item: T): number }>(
    this: TypedListClass<T, L>,
    length: number,
    create: (index: number) => NoInfer<T>,
  ): L {
    checkInteger('make a list of length', length, 0, MAX_TYPED_LENGTH);
    checkFunction('create', create);
    const list = new this(undefined, { capacity: length });
    for (let index = 0; index < length; index++) list.push(create(index));
    return list;
  }

  get length(): number {
    return this._store.length;
  }

  /** How many items fit before the buffer must grow. Setting it below `length` throws. */
  get capacity(): number {
    return this._store.capacity;
  }

  set capacity(capacity: number) {
    this._store.resize(capacity);
  }

  protected get _version(): number {
    return this._store.version;
  }

  protected set _version(version: number) {
    this._store.version = version;
  }

  /** Grows by the policy until the capacity is at least this much. */
  reserve(capacity: number): void {
    const { limit } = this._store;
    checkInteger('grow to capacity', capacity, 0, limit);
    if (capacity <= this.capacity) return;
    const check = this._watch();
    const next = nextCapacity(this._growth, this.capacity, capacity, limit);
    check();
    this._store.resize(next);
  }

  /** Sets the capacity to the length. */
  trim(): void {
    this.capacity = this.length;
  }

  /** The items as a typed array, with no copy. Take it again after the length or capacity changes. */
  view(): A {
    return this._range(undefined);
  }

  /** Sets the length. New items are `create` of their index, or else zeros. */
  override resize(length: number, create?: (index: number) => T): void {
    const store = this._store;
    checkInteger('resize to', length, 0, store.limit);
    if (create !== undefined || length <= store.length)
      return resize(this, length, create, store.limit);
    this.reserve(length);
    store.elements.fill(this._kind.zero, store.length, length);
    store.version++;
    store.length = length;
  }

  override valuesReversed(): IterableIterator<T> {
    // Not through `_item`, which is 3 times slower once several element types are in use.
    const store = this._store;
    return this._iterate((index) => store.elements[store.length - 1 - index]);
  }

  /** Replaces every item, or those of a range, with this one. */
  fill(item: T, range?: IndexRange): this {
    const value = this._convert(item);
    this._range(range).fill(value);
    return this;
  }

  override reverse(range?: IndexRange): this {
    const elements = this._range(range);
    elements.reverse();
    if (elements.length > 1) this._version++;
    return this;
  }

  /** With no comparator, a radix sort into the typed array's own order: -0 before 0, `NaN` last. */
  override sort(compare?: Compare<T>, range?: IndexRange): this {
    // Stryker disable next-line MethodExpression: a bare `super` would not parse.
    if (compare !== undefined) return super.sort(compare, range);
    const elements = this._range(range);
    // One array on a resizable buffer would make the sort polymorphic, and slow it for every list.
    const plain = this._store.maxCapacity === undefined ? elements : (elements.slice() as A);
    this._kind.sort(plain);
    if (plain !== elements) elements.set(plain);
    if (elements.length > 1) this._version++;
    return this;
  }

  /** A copy, with the same capacity and options, and no subclass. */
  clone(): Self {
    let Class = this.constructor;
    while (Object.getPrototypeOf(Class) !== TypedList) Class = Object.getPrototypeOf(Class);
    const { capacity, _growth: growth, _equals: equals } = this;
    const { maxCapacity } = this._store;
    return new (Class as TypedListClass<T, Self>)(this.view(), {
      capacity,
      growth,
      maxCapacity,
      equals,
    });
  }

  /** `JSON.stringify` writes an array, with BigInts as decimal strings. */
  override toJSON(): unknown[] {
    return typeof this._kind.zero === 'bigint' ? this.map(String) : this.toArray();
  }

  protected _item(index: number): T {
    return this.get(index);
  }

  // The next two read the store, which has one shape, where `this` has ten.

  protected override _reader(): (index: number) => T {
    const store = this._store;
    return (index) => store.elements[index];
  }

  protected override _watch(): () => void {
    const store = this._store;
    const { length, version } = store;
    return () => {
      if (store.length !== length || store.version !== version) throw changedError();
    };
  }

  protected _put(index: number, item: T): void {
    this.set(index, item);
  }

  /** The batch is a typed array, which only `_insert` reads. */
  protected override _read(items: Iterable<T>): readonly T[] {
    const source = items instanceof TypedList ? (items.view() as Iterable<T>) : items;
    return readElements(source, this._store, this._kind.zero, this._watch()) as unknown as T[];
  }

  protected _insert(index: number, items: readonly T[]): void {
    const batch = Array.isArray(items) ? items.map((item) => this._convert(item)) : items;
    this.reserve(this._store.length + batch.length);
    this._store.insert(index, batch);
  }

  protected _remove(index: number, count: number): void {
    this._store.remove(index, count);
  }

  protected override _removeEach(indices: readonly number[]): void {
    this._store.removeEach(indices);
  }

  protected override _move(from: number, to: number): void {
    this._store.move(from, to);
  }

  protected override _reorder(start: number, order: readonly number[]): void {
    this._store.elements.set(order.map(this._reader()), start);
    this._version++;
  }

  protected override _search(item: T, from: number, step: 1 | -1): number {
    if (this._equals || item !== item || from < 0) return super._search(item, from, step);
    return this.view()[step > 0 ? 'indexOf' : 'lastIndexOf'](item, from);
  }

  protected override _copyTo(target: { [index: number]: T }, offset: number): void {
    if (ArrayBuffer.isView(target)) (target as unknown as A).set(this.view(), offset);
    else super._copyTo(target, offset);
  }

  private _range(range: IndexRange | undefined): A {
    const [start, end] = readRange(range, this);
    return this._store.elements.subarray(start, end) as A;
  }

  /** Converts a value as the typed array would, or throws. */
  protected _convert(item: T): T {
    const { zero } = this._kind;
    if (isLike(item, zero)) return item;
    // An object's `valueOf` is the user's code.
    const check = this._watch();
    const value = convert(item, zero);
    check();
    return value;
  }
}
