import {
  checkComparable,
  checkLength,
  checkOptions,
  checkSortKey,
  type Compare,
  defaultCompare,
  Guarded,
  type Inspect,
  type InspectOptions,
  isPlainArray,
  join,
  readItems,
  type Refusals,
  show,
  type SortKind,
  storedSortKey,
} from '@coll/core/kit';
import { Drain, readToPush } from '../drain.js';
import { Heap } from './heap.js';
import { find, pushAll, reorder } from './heap-edits.js';
import { HeapIterator } from './heap-iterator.js';
import { readPriority } from './priority.js';

/**
 * A queue whose least item leaves first. Equals leave in the order they came. `push` and `shift` are
 * O(log n), and `first` is O(1).
 *
 * @example
 * ```ts
 * import { PriorityQueue } from '@coll/ring-queue';
 *
 * const words = new PriorityQueue(['pear', 'fig', 'plum'], { priority: (word) => word.length });
 * words.push('yam');
 * words.shift(); // => 'fig'
 * words.toArray(); // => ['yam', 'pear', 'plum']
 * ```
 */
export class PriorityQueue<T> extends Guarded implements Iterable<T> {
  private _heap: Heap<T>;
  private readonly _priority: ((item: T) => number) | undefined;
  private readonly _compare: Compare<T> | undefined;
  /** With neither option, the kind of all the items. It means nothing while there are none. */
  private _kind: SortKind | undefined = undefined;

  /**
   * @param options `priority` is read once, as an item enters, and is faster than `compare`. With
   * neither, the items are all numbers, all bigints, all strings or all dates. Giving both is a
   * `TypeError`. So is a `compare` that returns a boolean or a promise, and an item that it cannot order,
   * such as `NaN` or an invalid date under `a - b`.
   */
  constructor(
    items?: Iterable<T>,
    options?: { priority?: ((item: T) => number) | undefined; compare?: Compare<T> | undefined },
  ) {
    super();
    checkOptions(options, { priority: 'function', compare: 'function' });
    this._priority = options?.priority;
    this._compare = options?.compare;
    if (this._priority && this._compare) {
      throw new TypeError('Cannot use options "priority" and "compare": expected one of them');
    }
    this._heap = new Heap(this._compare);
    // An empty array is how a queue is given only options, and reading it costs as much as ten pushes.
    const hasNone = items === undefined || (isPlainArray(items) && items.length === 0);
    if (!hasNone) this._pushAll(items);
  }

  get length(): number {
    return this._heap.length;
  }

  get isEmpty(): boolean {
    return this._heap.length === 0;
  }

  /** Adds all of the items or none, and returns the new length. */
  push(...items: T[]): number {
    if (items.length !== 1) return this._pushAll([...items]);
    this._heap.push(items[0], this._rank(items[0], this._heap.length === 0));
    return this._heap.length;
  }

  pushAll(items: Iterable<T>): number {
    return this._pushAll(items);
  }

  /** Removes and returns the least item, or `undefined` if there is none. */
  shift(): T | undefined {
    return this._heap.length > 0 ? this._heap.shift() : undefined;
  }

  /** The item that `shift` would return. */
  first(): T | undefined {
    return this._heap.length > 0 ? this._heap.items[0] : undefined;
  }

  /** Removes the item, or the first of them to leave if it is queued twice. O(n) to find it. */
  remove(item: T): boolean {
    const slot = find(this._heap, item);
    if (slot >= 0) this._heap.removeAt(slot);
    return slot >= 0;
  }

  /**
   * Moves an item that has changed to its new place, after its equals. O(n). With `compare` it orders
   * the whole queue anew, so one call is enough however many items have changed.
   */
  refresh(item: T): boolean {
    const heap = this._heap;
    const slot = find(heap, item);
    if (slot < 0) return false;
    const priority = this._rank(item, false);
    if (heap.compare) {
      reorder(heap, slot);
    } else {
      heap.removeAt(slot);
      heap.push(item, priority);
    }
    return true;
  }

  /** An iterator that shifts as it goes. Items pushed meanwhile are drained too. */
  drain(): IterableIterator<T> {
    return new Drain(this._heap);
  }

  clear(): void {
    this._heap.clear();
  }

  /** A shallow copy, with the same options and the stored priorities. */
  clone(): PriorityQueue<T> {
    const copy = new PriorityQueue<T>([], { priority: this._priority, compare: this._compare });
    copy._heap = this._heap.clone();
    copy._kind = this._kind;
    return copy;
  }

  /** The items in the order they would leave. O(n log n). */
  toArray(): T[] {
    return [...new HeapIterator(this._heap)];
  }

  /** Goes in order and takes nothing. A step is O(log n). */
  values(): IterableIterator<T> {
    return new HeapIterator(this._heap);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new HeapIterator(this._heap);
  }

  /** `JSON.stringify` writes the items as an array. */
  toJSON(): unknown[] {
    return this.toArray();
  }

  /** The items in order, as Array's `toString` gives them. */
  override toString(): string {
    return join(this);
  }

  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number | null,
    options?: InspectOptions,
    inspect?: Inspect,
  ): unknown {
    const items = this.values();
    const first = (count: number): T[] =>
      Array.from({ length: Math.min(count, this.length) }, () => items.next().value);
    return show(this, first, depth, options, inspect);
  }

  protected _refusals(): Refusals {
    const { length } = this;
    return {
      push: length,
      pushAll: length,
      shift: undefined,
      remove: false,
      refresh: false,
      drain: [].values(),
      clear: undefined,
    };
  }

  /** For `equalityTester`. */
  protected _contents(): unknown {
    return this.toArray();
  }

  private _pushAll(items: Iterable<T>): number {
    const heap = this._heap;
    const { version } = heap;
    const batch = readToPush(
      heap,
      () => heap.checkVersion(version),
      () => readItems(items, checkLength),
    );
    const priorities = batch.map((item, i) => this._rank(item, heap.length + i === 0));
    pushAll(heap, batch, priorities);
    return heap.length;
  }

  /** Checks an item that is about to enter, and returns its priority for the heap. */
  private _rank(item: T, isFirst: boolean): number {
    const { version } = this._heap;
    let priority = 0;
    if (this._priority) priority = readPriority(this._priority, item);
    else if (this._compare) checkComparable(item, this._compare);
    else return this._rankByKind(item, isFirst);
    this._heap.checkVersion(version);
    return priority;
  }

  private _rankByKind(item: T, isFirst: boolean): number {
    const kind = checkSortKey(item, isFirst ? undefined : this._kind);
    const isNumeric = kind === 'number' || kind === 'date';
    if (kind !== this._kind) {
      this._kind = kind;
      this._heap.orderBy(isNumeric ? undefined : defaultCompare);
    }
    return isNumeric ? (storedSortKey(item) as number) : 0;
  }
}
