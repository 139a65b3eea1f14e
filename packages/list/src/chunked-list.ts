import {
  changedError,
  checkIndex,
  checkLength,
  checkOptions,
  ChunkTree,
  isPlainArray,
  VACANT,
} from '@coll/core/kit';
import { BaseList } from './base-list.js';
import type { EqualityOptions } from './list-types.js';

const MAX_RUN = 64;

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
  /**
   * Items that were inserted one after another, as in typing, and have yet to enter the tree. They
   * stand before its item `runStart`. Adding to the run or taking from its end moves nothing.
   * Its slots from `runLength` on hold no item.
   */
  private readonly run: T[] = [];
  private runLength = 0;
  private runStart = 0;
  protected _version = 0;

  constructor(items?: Iterable<T>, options?: EqualityOptions<T>) {
    super();
    checkOptions(options, { equals: 'function' });
    this._equals = options?.equals;
    if (items !== undefined) this._append(this._read(items));
  }

  get length(): number {
    return this.tree.length + this.runLength;
  }

  override insert(index: number, item: T): void {
    const grown = this.length + 1;
    checkIndex('insert', index, grown);
    checkLength(grown);
    if (index !== this.runStart + this.runLength || this.runLength === MAX_RUN) {
      this.endRun();
      this.runStart = index;
    }
    this.run[this.runLength] = item;
    this._version++;
    this.runLength++;
  }

  override insertRange(index: number, items: Iterable<T>): void {
    // Most of an editor's inserts are one character, which needs none of the care of bulk input.
    const single = (typeof items === 'string' || isPlainArray(items)) && items.length === 1;
    if (single) this.insert(index, items[0] as T);
    else super.insertRange(index, items);
  }

  /** A shallow copy, with the same `equals`. */
  clone(): ChunkedList<T> {
    return new ChunkedList(this.toArray(), { equals: this._equals });
  }

  protected _item(index: number): T {
    const { runStart, runLength } = this;
    if (index < runStart) return this.tree.get(index);
    return index - runStart < runLength
      ? this.run[index - runStart]
      : this.tree.get(index - runLength);
  }

  // The next two are repeated for speed. `Sequence` gives the reason.

  protected override _reader(): (index: number) => T {
    return (index) => this._item(index);
  }

  protected override _watch(): () => void {
    const version = this._version;
    return () => {
      if (this._version !== version) throw changedError();
    };
  }

  protected _put(index: number, item: T): void {
    this.endRun();
    this.tree.set(index, item);
  }

  protected _insert(index: number, items: readonly T[]): void {
    if (items.length === 1) return this.insert(index, items[0]);
    this._checkRoom(items.length);
    this.endRun();
    this.tree.insertAll(index, items);
    this._version++;
  }

  protected _remove(index: number, count: number): void {
    const { runStart, runLength } = this;
    this._version++;
    if (index >= runStart && index + count === runStart + runLength) {
      this.shortenRun(count);
    } else {
      this.endRun();
      if (count === this.length) this.tree = new ChunkTree();
      else this.tree.remove(index, count);
    }
  }

  protected override _removeEach(indices: readonly number[]): void {
    for (let i = indices.length - 1; i >= 0; i--) this._remove(indices[i], 1);
  }

  protected override _move(from: number, to: number): void {
    this.endRun();
    this._version++;
    this.tree.move(from, to);
  }

  private shortenRun(count: number): void {
    for (let i = 0; i < count; i++) this.run[--this.runLength] = VACANT;
  }

  private endRun(): void {
    const { run, runStart, runLength } = this;
    if (runLength === 1) this.tree.insert(runStart, run[0]);
    else if (runLength > 1) this.tree.insertAll(runStart, run.slice(0, runLength));
    this.shortenRun(runLength);
  }
}
