import {
  BareBatchedSequence,
  checkIndex,
  type Compare,
  type IndexRange,
  inverseOrder,
  jsonOf,
  rawItemsOf,
  type Refusals,
  type Run,
  type Undo,
  wholeRun,
  withCopy,
} from '@coll/core/kit';
import { Loops } from '@coll/core/kit' with { copy: 'collection' };
import { List } from './list.js';
import type { MutableList } from './list-types.js';
import { searchByGet } from './overrides.js';
import { resize } from './resize.js';
import {
  clearUndoably,
  equalsOf,
  inherits,
  readWrapped,
  removeEach,
  removeEachUndoably,
  reorder,
  sliceOf,
  storedAt,
  swapsPlainly,
} from './wrapped-list.js';
import { checkAlone, writeAlone } from './write-alone.js';

/**
 * A list to subclass and to watch. Every call that changes membership goes through one of four
 * protected hooks, and every change reaches the listeners.
 *
 * @example
 * ```ts
 * import { Collection } from '@coll/list';
 *
 * class Shouts extends Collection<string> {
 *   protected override insertItems(index: number, items: readonly string[]): void {
 *     super.insertItems(index, items.map((item) => item.toUpperCase()));
 *   }
 * }
 *
 * const shouts = new Shouts();
 * shouts.push('hey');
 * shouts.toArray(); // => ['HEY']
 * ```
 */
export class Collection<T>
  extends /* @__PURE__ */ withCopy(Loops, BareBatchedSequence)<T>
  implements MutableList<T>
{
  /** The list that holds the items. An edit made straight to it calls no hook and sends no event. */
  protected readonly items: MutableList<T>;

  /** Copies the items. They bypass the hooks, since a subclass's fields do not exist yet. */
  constructor(items?: Iterable<T>);
  /** Wraps a list, with no copy, and searches by its `equals`. */
  constructor(options: { over: MutableList<T> });
  constructor(source?: Iterable<T> | { over: MutableList<T> }) {
    super();
    const wraps = typeof source === 'object' && source !== null && !(Symbol.iterator in source);
    this.items = wraps ? readWrapped(source) : new List(source);
  }

  get length(): number {
    return this.items.length;
  }

  /** The item at an index. Throws out of range. */
  get(index: number): T {
    return this.items.get(index);
  }

  override push(...items: T[]): number {
    const list = this.items;
    if (items.length !== 1 || !this._isDirect) return super.push(...items);
    const index = list.push(items[0]) - 1;
    if (this._feed.isQuiet) this._clock.advance();
    else this._announcePush(index);
    return index + 1;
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
    if (index >= 0) this._put(index, replacement);
    return index >= 0;
  }

  /** Sets the length, by dropping the last items or by adding `create` of each new index. */
  resize(length: number, create?: (index: number) => T): void {
    resize(this, length, create);
  }

  /** A plain `Collection` over a copy of the items, with the same `equals`, and no listeners. */
  clone(): Collection<T> {
    const list = this.items;
    return new Collection({ over: new List(rawItemsOf(list), { equals: equalsOf(list) }) });
  }

  /** `JSON.stringify` writes what it would for the list that holds the items. */
  override toJSON(): unknown[] {
    return jsonOf(this.items);
  }

  protected override _refusals(): Refusals {
    return { ...super._refusals(), set: undefined, replace: false, resize: undefined };
  }

  /** Whether a subclass has its own `get`, which `binarySearch` and a wrapper must then go through. */
  protected _overridesGet(): boolean {
    return this.get !== Collection.prototype.get;
  }

  protected override get _mayDecline(): boolean {
    const list = this.items;
    if (this.removeItems !== super.removeItems) return true;
    return list.constructor !== List && !inherits(list, 'removeRange');
  }

  /** A wrapped `Collection` holds its events back too, so that its listeners cannot cut an edit short. */
  protected override _edit(action: () => void): void {
    const inner = this._inner;
    if (!inner) return super._edit(action);
    if (inner._journal.depth > this._journal.depth) {
      throw new TypeError(
        'Cannot change a wrapper in a batch of the collection that it wraps: expected a batch of the wrapper',
      );
    }
    inner._edit(() => super._edit(action));
  }

  protected override _within<R>(work: () => R): R {
    return this._inner ? this._inner._batch(work) : work();
  }

  protected _item(index: number): T {
    return this.items.get(index);
  }

  /** The list may be anyone's, so its items are read through `get`, as one long run. */
  protected override _runAt(): Run<T> {
    return wholeRun([], this.length);
  }

  protected override _itemIn(_: Run<T>, index: number): T {
    return this.items.get(index);
  }

  protected override _stamp(): number {
    // As `stampOf`, whose one body meets every class.
    return this._clock.version + ((this.items as { _stamp?(): number })._stamp?.() ?? 0);
  }

  protected override _slice(start: number, end: number): T[] {
    return sliceOf(this.items, start, end);
  }

  protected override _search(item: T, from: number, step: 1 | -1): number {
    if (from < 0) return -1;
    return step > 0 ? this.items.indexOf(item, from) : this.items.lastIndexOf(item, from);
  }

  protected _applyInsert(index: number, items: readonly T[]): void {
    const list = this.items;
    const { length } = list;
    this._write(index, Infinity, () => list.insertRange(index, items));
    const count = list.length - length;
    this._record(() => list.removeRange(index, count));
  }

  protected _applySet(index: number, item: T): void {
    const list = this.items;
    if (!this._isRecording) return this._write(index, index, () => list.set(index, item));
    const previous = storedAt(list, index);
    this._write(index, index, () => list.set(index, item));
    this._journal.record(() => list.set(index, previous));
  }

  protected _applyRemove(indices: readonly number[]): void {
    this._write(indices[0], Infinity, () => {
      if (this._isRecording) this._journal.record(removeEachUndoably(this.items, indices));
      else removeEach(this.items, indices);
    });
  }

  protected _applyClear(): void {
    this._write(0, Infinity, () => {
      if (this._isRecording) this._journal.record(clearUndoably(this.items));
      else this.items.clear();
    });
  }

  protected _applySwap(a: number, b: number): void {
    checkAlone(this._feed, a);
    checkAlone(this._feed, b);
    this.items.swap(a, b);
    this._record(() => this.items.swap(a, b));
  }

  protected _applyMove(from: number, to: number): void {
    checkAlone(this._feed, Math.min(from, to), Math.max(from, to));
    this.items.move(from, to);
    this._record(() => this.items.move(to, from));
  }

  protected _applyReorder(start: number, order: readonly number[]): void {
    this._checkReorder(start, start + order.length);
    reorder(this.items, start, order);
    this._record(() => reorder(this.items, start, inverseOrder(start, order)));
  }

  protected override _applyReverse(start: number, end: number): void {
    if (!swapsPlainly(this.items) || !inherits(this.items, 'reverse'))
      return super._applyReverse(start, end);
    this._checkReorder(start, end);
    this.items.reverse({ start, end });
    this._record(() => this.items.reverse({ start, end }));
  }

  /** Whether a push may go straight to the list: there is no hook, no batch, and nothing to convert. */
  private get _isDirect(): boolean {
    return (
      this.insertItems === super.insertItems && this._feed.isIdle && this.items.constructor === List
    );
  }

  /** Ends a direct push. It is announced even if an effect that the clock sets off throws. */
  private _announcePush(index: number): void {
    const feed = this._feed;
    const items = feed.wantsChanges && [this.items.get(index)];
    try {
      this._clock.advance();
    } finally {
      feed.announce(items ? { type: 'insert', index, items } : undefined);
    }
  }

  /** The wrapped list, if it is a `Collection`: of this copy of the package, or of another. */
  private get _inner(): Collection<T> | undefined {
    return '_journal' in this.items ? (this.items as unknown as Collection<T>) : undefined;
  }

  /** A wrapped `Collection` undoes its own edits, in its own batch. */
  private get _isRecording(): boolean {
    return this._journal.depth > 0 && !this._inner;
  }

  private _record(undo: Undo): void {
    if (this._isRecording) this._journal.record(undo);
  }

  private _checkReorder(start: number, end: number): void {
    checkAlone(this._feed, start, end - 1);
    // Its event spans the whole collection, and so depends on the length.
    checkAlone(this._feed, Infinity);
  }

  /** Changes the list between two positions. That may run a hook, an override or a conversion. */
  private _write(first: number, last: number, write: () => void): void {
    if (this.items.constructor === List || !this._feed.wantsChanges) write();
    else writeAlone(this._feed, first, last, write);
  }
}
