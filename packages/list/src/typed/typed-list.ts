import { doubling, type Growth, type StorageOptions } from '@coll/core';
import {
  checkFunction,
  checkInteger,
  checkOptions,
  type Compare,
  type IndexRange,
  nextCapacity,
  readRange,
  type Refusals,
} from '@coll/core/kit';
import { BaseList } from '../base-list.js';
import type { EqualityOptions } from '../list-types.js';
import { overridesGrowth } from '../overrides.js';
import { resize } from '../resize.js';
import { convert, isLike, readElements } from './read-elements.js';
import {
  CopyableStorage,
  type Elements,
  type ElementsConstructor,
  holdsBigInts,
  MAX_TYPED_LENGTH,
  TypedStorage,
} from './typed-storage.js';

export interface TypedListOptions<T> extends StorageOptions, EqualityOptions<T> {
  /**
   * Puts the list on a resizable `ArrayBuffer`. It then grows and trims in place, with no second
   * copy in memory, and refuses to pass this size. Reads are slower. Web APIs such as `TextDecoder`
   * refuse its `view()`, so pass them `view().slice()`. On an engine with no such buffers it is a `TypeError`.
   */
  maxCapacity?: number | undefined;
}

/** What sets one typed list apart from the others. */
export interface ElementKind<T, A, Self> {
  readonly List: TypedListClass<T, Self>;
  readonly type: ElementsConstructor<A>;
  /** Sorts in place as the array's own `sort` does. */
  readonly sort: (elements: A) => void;
}

/** A typed array on an `ArrayBuffer` that is not shared, put so that TypeScript 5.5 can read it. */
export type Owned<A extends { slice(): unknown }> = ReturnType<A['slice']>;

type TypedListClass<T, L> = new (items?: Iterable<T>, options?: TypedListOptions<T>) => L;

/**
 * The methods of `List` over a typed array, which converts values and orders them by default.
 * `pushAll` and `insertRange` copy a typed array as one block.
 *
 * What is here works on whole blocks. `ElementAccess` has what touches one element at a time.
 */
export abstract class TypedList<
  T extends number | bigint,
  A extends Elements<T>,
  Self,
> extends BaseList<T> {
  protected readonly _storage: TypedStorage<T, A>;
  private readonly _growth: Growth;

  protected constructor(
    private readonly _kind: ElementKind<T, A, Self>,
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
    const Storage =
      options?.maxCapacity !== undefined || holdsBigInts(_kind.type)
        ? CopyableStorage
        : TypedStorage;
    this._storage = new Storage<T, A>(_kind.type, options?.capacity ?? 0, options?.maxCapacity);
    if (items !== undefined) {
      const batch = this._read(items);
      const mayAdopt =
        new.target === (_kind.List as unknown) || !overridesGrowth(this, TypedList.prototype);
      // A typed array that was given is the user's. The copy of a plain one is ours to keep.
      if (mayAdopt && Array.isArray(items) && this._storage.adopt(batch as unknown as A)) return;
      if (batch.length > this.capacity) this._storage.resize(batch.length);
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

  /** How many items fit before the buffer must grow. Setting it below `length` throws. */
  get capacity(): number {
    return this._storage.capacity;
  }

  set capacity(capacity: number) {
    this._storage.resize(capacity);
  }

  private get _zero(): T {
    return (this._storage.isBig ? 0n : 0) as T;
  }

  protected get _version(): number {
    return this._storage.version;
  }

  protected set _version(version: number) {
    this._storage.version = version;
  }

  /** Grows by the policy until the capacity is at least this much. */
  reserve(capacity: number): void {
    const { limit } = this._storage;
    checkInteger('grow to capacity', capacity, 0, limit);
    if (capacity <= this.capacity) return;
    const check = this._watch();
    const next = nextCapacity(this._growth, this.capacity, capacity, limit);
    check();
    this._storage.resize(next);
  }

  /** Sets the capacity to the length. */
  trim(): void {
    this.capacity = this.length;
  }

  /** The items as a typed array, with no copy. Take it again after the length or capacity changes. */
  view(): A {
    return this._range();
  }

  /** Sets the length. New items are `create` of their index, or else zeros. */
  override resize(length: number, create?: (index: number) => T): void {
    const storage = this._storage;
    checkInteger('resize to', length, 0, storage.limit);
    if (create !== undefined || length <= storage.length)
      return resize(this, length, create, storage.limit);
    this.reserve(length);
    storage.elements.fill(this._zero, storage.length, length);
    storage.version++;
    storage.length = length;
  }

  /** Replaces every item, or those of a range, with this one. */
  fill(item: T, range?: IndexRange): this {
    const value = this._convert(item);
    this._range(range).fill(value);
    return this;
  }

  /**
   * With no comparator, a radix sort into the typed array's own order: -0 before 0, `NaN` last. It
   * borrows as much memory again.
   */
  override sort(compare?: Compare<T>, range?: IndexRange): this {
    // Stryker disable next-line MethodExpression: a bare `super` would not parse.
    if (compare !== undefined) return super.sort(compare, range);
    const elements = this._range(range);
    // One array on a resizable buffer would make the sort polymorphic, and slow it for every list.
    const plain = this._storage.maxCapacity === undefined ? elements : (elements.slice() as A);
    if (elements.length > 1) this._version++;
    this._kind.sort(plain);
    if (plain !== elements) elements.set(plain);
    return this;
  }

  /** A copy, with the same capacity and options, and no subclass. */
  clone(): Self {
    const { capacity, _growth: growth, _equals: equals } = this;
    const { maxCapacity } = this._storage;
    return new this._kind.List(this.view(), {
      capacity,
      growth,
      maxCapacity,
      equals,
    });
  }

  /** `JSON.stringify` writes an array, with BigInts as decimal strings. */
  override toJSON(): unknown[] {
    return this._storage.isBig ? this.map(String) : this.toArray();
  }

  protected override _refusals(): Refusals {
    return { ...super._refusals(), reserve: undefined, trim: undefined, fill: this };
  }

  /** The batch is a typed array, which only `_insert` and `_replaceRange` read. */
  protected override _read(items: Iterable<T>, leaving: number = 0): readonly T[] {
    const source = items instanceof TypedList ? (items.view() as Iterable<T>) : items;
    return readElements(
      source,
      this._storage,
      this._zero,
      this._watch(),
      leaving,
    ) as unknown as T[];
  }

  protected _insert(index: number, items: readonly T[]): void {
    const batch = this._converted(items);
    this.reserve(this._storage.length + batch.length);
    this._storage.insert(index, batch);
  }

  protected _remove(index: number, count: number): void {
    this._storage.remove(index, count);
  }

  protected override _replaceRange(start: number, count: number, items: readonly T[]): void {
    const batch = this._converted(items);
    this.reserve(this._storage.length - count + batch.length);
    if (count > 0) this._storage.remove(start, count);
    if (batch.length > 0) this._storage.insert(start, batch);
  }

  protected override _move(from: number, to: number): void {
    this._storage.move(from, to);
  }

  protected override _reverse(start: number, end: number): void {
    this._version++;
    this._storage.elements.subarray(start, end).reverse();
  }

  protected override _copyTo(target: { [index: number]: T }, offset: number): void {
    if (ArrayBuffer.isView(target)) (target as unknown as A).set(this.view(), offset);
    else super._copyTo(target, offset);
  }

  private _range(range?: IndexRange): A {
    const [start, end] = readRange(range, this);
    return this._storage.elements.subarray(start, end) as A;
  }

  /** A batch that is a typed array has been converted already. */
  private _converted(items: readonly T[]): readonly T[] {
    return Array.isArray(items) ? items.map((item) => this._convert(item)) : items;
  }

  /** Converts a value as the typed array would, or throws. */
  protected _convert(item: T): T {
    const zero = this._zero;
    if (isLike(item, zero)) return item;
    // An object's `valueOf` is the user's code.
    const check = this._watch();
    const value = convert(item, zero);
    check();
    return value;
  }
}
