import { GrowthBuffer, type StorageOptions } from '@coll/core';
import {
  changedError,
  checkFunction,
  checkIndex,
  checkInteger,
  checkOptions,
  type IndexRange,
  MAX_LENGTH,
  readRange,
  VACANT,
} from '@coll/core/kit';
import { BaseList } from './base-list.js';
import { ListIterator, type ListState } from './list-iterator.js';
import type { EqualityOptions } from './list-types.js';
import { insertInto, removeFrom } from './splice.js';

/**
 * A list in one contiguous buffer whose capacity you control. O(1) by index and at the end, and
 * O(n) to insert or remove elsewhere.
 *
 * @example
 * ```ts
 * import { List } from '@coll/list';
 *
 * const list = new List([10, 9, 2, 30], { capacity: 100 });
 * list.sort().toArray(); // => [2, 9, 10, 30]
 * list.binarySearch(11); // => ~3
 * list.trim();
 * list.capacity; // => 4
 * ```
 */
export class List<T> extends BaseList<T> {
  /** The first `count` slots hold the items, and no other slot holds one. */
  private readonly buffer: GrowthBuffer<T>;
  /** The buffer's slots, one step nearer. */
  private slots: T[];
  private count = 0;
  private readonly growth: StorageOptions['growth'];
  protected _version = 0;

  constructor(items?: Iterable<T>, options?: StorageOptions & EqualityOptions<T>) {
    super();
    if (options !== undefined) {
      checkOptions(options, { capacity: 'number', growth: 'function', equals: 'function' });
    }
    this._equals = options?.equals;
    this.growth = options?.growth;
    this.buffer = new GrowthBuffer(options && { capacity: options.capacity, growth: this.growth });
    this.slots = this.buffer.slots;
    if (items !== undefined) {
      const batch = this._read(items);
      if (batch.length > this.capacity) this.capacity = batch.length;
      this._append(batch);
    }
  }

  /** A list that holds the one `item`, `length` times over. */
  static filled<T>(length: number, item: T): List<T> {
    return List.generate(length, () => item);
  }

  /** A list of what `create` returns for each index. */
  static generate<T>(length: number, create: (index: number) => T): List<T> {
    checkInteger('make a list of length', length, 0, MAX_LENGTH);
    checkFunction('create', create);
    const list = new List<T>(undefined, { capacity: length });
    for (let index = 0; index < length; index++) list.push(create(index));
    return list;
  }

  get length(): number {
    return this.count;
  }

  /** How many items fit before the buffer must grow. Setting it below `length` throws. */
  get capacity(): number {
    return this.buffer.capacity;
  }

  set capacity(capacity: number) {
    checkInteger('set capacity to', capacity, this.count, MAX_LENGTH);
    this.buffer.resize(capacity);
    this.slots = this.buffer.slots;
  }

  /** Grows by the policy until the capacity is at least this much. */
  reserve(capacity: number): void {
    const check = this._watch();
    this.buffer.reserve(capacity);
    this.slots = this.buffer.slots;
    check();
  }

  /** Sets the capacity to the length. */
  trim(): void {
    this.capacity = this.count;
  }

  // The next five repeat inherited methods, whose shared bodies go megamorphic in a program that
  // uses several classes.

  override get(index: number): T {
    // Testing first spares every read the call into another package.
    const valid = typeof index === 'number' && index >>> 0 === index && index < this.count;
    if (!valid) checkIndex('get', index, this.count);
    return this.slots[index];
  }

  override set(index: number, item: T): void {
    checkIndex('set', index, this.count);
    this.slots[index] = item;
  }

  override push(...items: T[]): number {
    if (items.length !== 1) return super.push(...items);
    const { count } = this;
    if (count === this.buffer.capacity) this.reserve(count + 1);
    this.slots[count] = items[0];
    return (this.count = count + 1);
  }

  override pop(): T | undefined {
    if (this.count === 0) return undefined;
    const item = this.slots[--this.count];
    this.slots[this.count] = VACANT;
    return item;
  }

  override values(): IterableIterator<T> {
    return new ListIterator(this as unknown as ListState<T>);
  }

  /** Replaces every item, or those of a range, with this one. */
  fill(item: T, range?: IndexRange): this {
    this.slots.fill(item, ...readRange(range, this));
    return this;
  }

  /** A shallow copy, with the same capacity and options. */
  clone(): List<T> {
    const { capacity, growth, _equals: equals } = this;
    return new List(this.toArray(), { capacity, growth, equals });
  }

  protected _item(index: number): T {
    return this.slots[index];
  }

  protected _put(index: number, item: T): void {
    this.slots[index] = item;
  }

  // The next two are repeated for speed. `Sequence` gives the reason.

  protected override _reader(): (index: number) => T {
    return (index) => this._item(index);
  }

  protected override _watch(): () => void {
    const { count, _version } = this;
    return () => {
      if (this.count !== count || this._version !== _version) throw changedError();
    };
  }

  protected override _slice(start: number, end: number): T[] {
    return this.slots.slice(start, end);
  }

  protected _insert(index: number, items: readonly T[]): void {
    const length = this.count + items.length;
    if (length > this.buffer.capacity) this.reserve(length);
    insertInto(this.slots, this.count, index, items);
    this._version++;
    this.count = length;
  }

  protected _remove(index: number, count: number): void {
    const length = this.count;
    this._version++;
    this.count = length - count;
    removeFrom(this.slots, length, index, count);
  }
}
