import type { GrowthBuffer, StorageOptions } from '@coll/core';
import {
  adoptSlots,
  bufferWith,
  checkFunction,
  checkIndex,
  checkInteger,
  checkOptions,
  type IndexRange,
  MAX_LENGTH,
  rawItemsOf,
  readRange,
  type Refusals,
  type Run,
  VACANT,
  wholeRun,
  withCopy,
} from '@coll/core/kit';
import { copySlots, Loops } from '@coll/core/kit' with { copy: 'list' };
import { BaseList } from './base-list.js';
import type { EqualityOptions } from './list-types.js';
import { overridesGrowth } from './overrides.js';
import { insertInto, moveWithin, removeEachFrom, removeFrom, reverseWithin } from './slot-edits.js';

/** Up to this many items are copied sooner than their array is adopted. */
const SHORT_COPY = 32;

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
export class List<T> extends /* @__PURE__ */ withCopy(Loops, BaseList)<T> {
  /** The first `_count` slots hold the items, and no other slot holds one. */
  private readonly _buffer: GrowthBuffer<T>;
  /** The buffer's slots, one step nearer. */
  private _slots: T[];
  private _count = 0;
  private readonly _growth: StorageOptions['growth'];
  protected _version = 0;
  /** Goes up before the capacity changes. */
  private _relocations = 0;

  constructor(items?: Iterable<T>, options?: StorageOptions & EqualityOptions<T>) {
    super();
    if (options !== undefined) {
      checkOptions(options, { capacity: 'number', growth: 'function', equals: 'function' });
    }
    this._equals = options?.equals;
    this._growth = options?.growth;
    this._buffer = bufferWith(copySlots, this._growth);
    if (options?.capacity !== undefined) this._buffer.resize(options.capacity);
    this._slots = this._buffer.slots;
    if (items === undefined) return;
    const batch = this._read(items) as T[];
    if (new.target === List || !overridesGrowth(this, List.prototype)) {
      this._start(batch);
    } else {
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
    return this._count;
  }

  /** How many items fit before the buffer must grow. Setting it below `length` throws. */
  get capacity(): number {
    return this._buffer.capacity;
  }

  set capacity(capacity: number) {
    checkInteger('set capacity to', capacity, this._count, MAX_LENGTH);
    this._relocations++;
    this._buffer.resize(capacity);
    this._slots = this._buffer.slots;
  }

  /** Grows by the policy until the capacity is at least this much. */
  reserve(capacity: number): void {
    // Only a policy of the user's can edit the list meanwhile.
    const check = this._growth && this._watch();
    this._relocations++;
    this._buffer.reserve(capacity);
    this._slots = this._buffer.slots;
    check?.();
  }

  /** Sets the capacity to the length. */
  trim(): void {
    this.capacity = this._count;
  }

  override get(index: number): T {
    // Testing first spares every read the call into another package.
    const valid = typeof index === 'number' && index >>> 0 === index && index < this._count;
    if (!valid) checkIndex('get', index, this._count);
    return this._slots[index];
  }

  override set(index: number, item: T): void {
    checkIndex('set', index, this._count);
    this._slots[index] = item;
  }

  override push(...items: T[]): number {
    if (items.length !== 1) return super.push(...items);
    const count = this._count;
    if (count === this._buffer.capacity) this.reserve(count + 1);
    this._slots[count] = items[0];
    return (this._count = count + 1);
  }

  override pop(): T | undefined {
    if (this._count === 0) return undefined;
    const item = this._slots[--this._count];
    this._slots[this._count] = VACANT;
    return item;
  }

  /** Replaces every item, or those of a range, with this one. */
  fill(item: T, range?: IndexRange): this {
    this._slots.fill(item, ...readRange(range, this));
    return this;
  }

  /** A shallow copy, with the same capacity and options. */
  clone(): List<T> {
    const { capacity, _growth: growth, _equals: equals } = this;
    return new List(rawItemsOf(this), { capacity, growth, equals });
  }

  protected override _refusals(): Refusals {
    return { ...super._refusals(), reserve: undefined, trim: undefined, fill: this };
  }

  protected override _overridesGet(): boolean {
    return this.get !== ownGet;
  }

  protected _item(index: number): T {
    return this._slots[index];
  }

  protected _put(index: number, item: T): void {
    this._slots[index] = item;
  }

  protected override _stamp(): number {
    return this._version;
  }

  protected override _epoch(): number {
    return this._version + this._relocations;
  }

  protected override _runAt(): Run<T> {
    return wholeRun(this._slots, this.length);
  }

  protected override _slice(start: number, end: number): T[] {
    return this._slots.slice(start, end);
  }

  protected _insert(index: number, items: readonly T[]): void {
    const length = this._count + items.length;
    if (length > this._buffer.capacity) this.reserve(length);
    this._version++;
    insertInto(this._slots, this._count, index, items);
    this._count = length;
  }

  protected _remove(index: number, count: number): void {
    const length = this._count;
    this._version++;
    this._count = length - count;
    removeFrom(this._slots, length, index, count);
  }

  protected override _removeEach(indices: readonly number[]): void {
    const length = this._count;
    this._version++;
    this._count = length - indices.length;
    removeEachFrom(this._slots, length, indices);
  }

  protected _move(from: number, to: number): void {
    this._version++;
    moveWithin(this._slots, this._count, from, to);
  }

  protected override _reverse(start: number, end: number): void {
    this._version++;
    reverseWithin(this._slots, start, end);
  }

  /** Takes the first items, whose array is ours to keep. */
  private _start(items: T[]): void {
    if (items.length > Math.max(this._buffer.capacity, SHORT_COPY)) {
      adoptSlots(this._buffer, items);
    } else {
      if (items.length > this._buffer.capacity) this._buffer.resize(items.length);
      insertInto(this._buffer.slots, 0, 0, items);
    }
    this._slots = this._buffer.slots;
    this._count = items.length;
  }
}

const ownGet = /* @__PURE__ */ (() => List.prototype.get)();
