import {
  callApart,
  checkIndex,
  checkLength,
  checkOptions,
  ChunkTree,
  isPlainArray,
  MAX_LENGTH,
  rawItemsOf,
  type Run,
  runUpTo,
  VACANT,
  withCopy,
} from '@coll/core/kit';
import { Loops } from '@coll/core/kit' with { copy: 'chunked-list' };
import { BaseList } from './base-list.js';
import type { EqualityOptions } from './list-types.js';

/** The most items that wait to enter the tree. */
const MAX_PENDING = 512;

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
export class ChunkedList<T> extends /* @__PURE__ */ withCopy(Loops, BaseList)<T> {
  private _tree = new ChunkTree<T>();
  /**
   * Items that were inserted one after another, as in typing, and have yet to enter the tree. They
   * stand before its item `_pendingAt`. Adding to them, or taking from their end, moves nothing.
   * The slots from `_pendingCount` on hold no item.
   */
  private readonly _pending: T[] = [];
  private _pendingCount = 0;
  private _pendingAt = 0;
  protected _version = 0;

  constructor(items?: Iterable<T>, options?: EqualityOptions<T>) {
    super();
    if (options !== undefined) checkOptions(options, { equals: 'function' });
    this._equals = options?.equals;
    if (items !== undefined) this._append(this._read(items));
  }

  get length(): number {
    return this._tree.length + this._pendingCount;
  }

  override first(): T | undefined {
    return this._hasEndsInTree() ? this._tree._first() : super.first();
  }

  override last(): T | undefined {
    return this._hasEndsInTree() ? this._tree._last() : super.last();
  }

  override get(index: number): T {
    // Testing first spares every read the call into another package.
    const valid = typeof index === 'number' && index >>> 0 === index && index < this.length;
    if (!valid) checkIndex('get', index, this.length);
    return this._item(index);
  }

  override push(...items: T[]): number {
    if (items.length !== 1) return super.push(...items);
    const { length } = this;
    this.insert(length, items[0]);
    return this.length;
  }

  override insert(index: number, item: T): void {
    checkIndex('insert', index, this.length + 1);
    if (this.length === MAX_LENGTH) checkLength(MAX_LENGTH + 1);
    if (index === this._pendingAt + this._pendingCount && this._pendingCount < MAX_PENDING) {
      this._version++;
    } else {
      this._beginTreeEdit();
      this._pendingAt = index;
    }
    this._pending[this._pendingCount] = item;
    this._pendingCount++;
  }

  override insertRange(index: number, items: Iterable<T>): void {
    // Most of an editor's inserts are one character, which needs none of the care of bulk input.
    const single = (typeof items === 'string' || isPlainArray(items)) && items.length === 1;
    if (single) this.insert(index, items[0] as T);
    else super.insertRange(index, items);
  }

  /** A shallow copy, with the same `equals`. */
  clone(): ChunkedList<T> {
    return new ChunkedList(rawItemsOf(this), { equals: this._equals });
  }

  protected override _overridesGet(): boolean {
    return this.get !== ownGet;
  }

  protected _item(index: number): T {
    const offset = index - this._pendingAt;
    if (offset >= 0 && offset < this._pendingCount) return this._pending[offset];
    return this._tree.get(offset < 0 ? index : index - this._pendingCount);
  }

  protected _put(index: number, item: T): void {
    const offset = index - this._pendingAt;
    if (offset >= 0 && offset < this._pendingCount) this._pending[offset] = item;
    else this._tree.set(offset < 0 ? index : index - this._pendingCount, item);
  }

  protected override _stamp(): number {
    return this._version;
  }

  protected override _runAt(index: number): Run<T> {
    return callApart(this, this._findRun, index);
  }

  private _findRun(index: number): Run<T> {
    return runUpTo(this._findStoredRun(index), this.length);
  }

  private _findStoredRun(index: number): Run<T> {
    const { _pendingAt: at, _pendingCount: count } = this;
    if (count === 0) return this._tree._runAt(index);
    if (index < at) {
      const { items, offset, start, end } = this._tree._runAt(index);
      return { items, offset, start, end: Math.min(end, at) };
    }
    if (index < at + count)
      return { items: this._pending, offset: 0 - at, start: at, end: at + count };
    const { items, offset, start, end } = this._tree._runAt(index - count);
    return { items, offset: offset - count, start: Math.max(start, at) + count, end: end + count };
  }

  protected _insert(index: number, items: readonly T[]): void {
    if (items.length === 1) return this.insert(index, items[0]);
    this._checkRoom(items.length);
    this._beginTreeEdit();
    this._tree.insertAll(index, items);
  }

  protected _remove(index: number, count: number): void {
    if (index >= this._pendingAt && index + count === this._pendingAt + this._pendingCount) {
      this._version++;
      this._dropPending(count);
    } else {
      this._beginTreeEdit();
      if (count === this.length) this._tree = new ChunkTree();
      else this._tree.remove(index, count);
    }
  }

  protected override _removeEach(indices: readonly number[]): void {
    this._beginTreeEdit();
    this._tree._removeEach(indices);
  }

  protected _move(from: number, to: number): void {
    this._beginTreeEdit();
    this._tree.move(from, to);
  }

  protected override _reverse(start: number, end: number): void {
    if (end - start < this.length) return super._reverse(start, end);
    this._beginTreeEdit();
    this._tree._reverse();
    // Again, because a reactive proxy saw nothing of that.
    this._version++;
  }

  private _hasEndsInTree(): boolean {
    const { length } = this;
    return (
      length > 0 && length === this._tree.length && this._pendingCount === 0 && !this._overridesAt()
    );
  }

  /** Moves the pending items into the tree, which then holds them all. */
  private _beginTreeEdit(): void {
    const { _pending: pending, _pendingAt: at, _pendingCount: count } = this;
    this._version++;
    if (count === 1) this._tree.insert(at, pending[0]);
    else if (count > 1) this._tree.insertAll(at, pending.slice(0, count));
    this._dropPending(count);
  }

  private _dropPending(count: number): void {
    const end = this._pendingCount;
    this._pendingCount = end - count;
    for (let i = end - count; i < end; i++) this._pending[i] = VACANT;
  }
}

const ownGet = /* @__PURE__ */ (() => ChunkedList.prototype.get)();
