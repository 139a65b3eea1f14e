import {
  changedError,
  checkIterable,
  describe,
  type MapIteratorOf,
  MapLike,
  type Refusals,
  StepIterator,
} from '@coll/core/kit';
import { KeyedHeap } from './keyed-heap.js';
import { checkPriority } from './priority.js';

/**
 * A Map from any key to a number, which hands out the key with the least. Equals leave in the order
 * in which they got their priority. `set`, `delete` and `shift` are O(log n).
 *
 * A priority is any number but `NaN`. JSON writes `Infinity` as `null`, which the constructor refuses,
 * so save only finite priorities.
 *
 * @example
 * ```ts
 * import { PriorityMap } from '@coll/ring-queue';
 *
 * const due = new PriorityMap<string>();
 * due.set('backup', 30).set('report', 20).set('retry', 10);
 * due.set('backup', 5);
 * due.delete('retry');
 * due.shift(); // => 'backup'
 * due.firstPriority(); // => 20
 * ```
 */
export class PriorityMap<K> extends MapLike<K, number> {
  private readonly _store = new KeyedHeap<K>();
  /** The store's version. An edit never reads it, or an effect that only edits would depend on the map. */
  protected _version = 0;

  constructor(entries?: Iterable<readonly [K, number]> | null) {
    super();
    if (entries === undefined || entries === null) return;
    checkIterable(entries);
    for (const entry of entries) {
      if (typeof entry !== 'object' || entry === null) {
        throw new TypeError(`Cannot use ${describe(entry)} as an entry: expected [key, priority]`);
      }
      this._store.set(entry[0], checkPriority(entry[1]));
    }
    this._sync();
  }

  get size(): number {
    return this._toRead().heap.length;
  }

  has(key: K): boolean {
    return this._slotOf(key) >= 0;
  }

  /** The priority of a key, or `undefined` if it is not there. */
  get(key: K): number | undefined {
    const slot = this._slotOf(key);
    return slot < 0 ? undefined : this._store.heap.priorityOf(slot);
  }

  /** Adds a key or moves it, to after its equals. The priority that it has already changes nothing. */
  set(key: K, priority: number): this {
    checkPriority(priority);
    const stored = this._keyFor(key);
    this._sync();
    this._store.set(stored, priority);
    this._sync();
    return this;
  }

  /** Removes a key, and tells whether it was there. */
  delete(key: K): boolean {
    const slot = this._store.slots.slotOf(this._keyFor(key));
    if (slot >= 0) this._remove(slot);
    return slot >= 0;
  }

  /** The key that `shift` would return. */
  first(): K | undefined {
    const slot = this._toRead().heap.first();
    return slot < 0 ? undefined : this._keyIn(slot);
  }

  /** The least priority, or `undefined` if there are no keys. */
  firstPriority(): number | undefined {
    return this._toRead().heap.firstPriority();
  }

  /** Removes and returns the key with the least priority, or `undefined` if there is none. */
  shift(): K | undefined {
    const slot = this._toRead().heap.first();
    if (slot < 0) return undefined;
    const key = this._keyIn(slot);
    this._remove(slot);
    return key;
  }

  clear(): void {
    if (this._store.heap.length === 0) return;
    this._sync();
    this._store.clear();
    this._sync();
  }

  /** A shallow copy, whose keys leave in the same order. */
  clone(): PriorityMap<K> {
    const copy = new PriorityMap<K>();
    copy._store.copy(this._toRead());
    return copy;
  }

  /** Goes in the order of leaving, and takes nothing. A step is O(log n). */
  entries(): MapIteratorOf<[K, number]> {
    return this._iterate((slot) => [this._keyIn(slot), this._store.heap.priorityOf(slot)]);
  }

  keys(): MapIteratorOf<K> {
    return this._iterate((slot) => this._keyIn(slot));
  }

  values(): MapIteratorOf<number> {
    return this._iterate((slot) => this._store.heap.priorityOf(slot));
  }

  protected _refusals(): Refusals {
    return { set: this, delete: false, shift: undefined, clear: undefined };
  }

  private _toRead(): KeyedHeap<K> {
    this._track();
    return this._store;
  }

  /** Before an edit this changes nothing, but throws if the map is frozen. After it, it tells of it. */
  private _sync(): void {
    this._version = this._store.version;
  }

  private _slotOf(key: K): number {
    return this._toRead().slots.slotOf(this._keyFor(key));
  }

  private _keyIn(slot: number): K {
    return this._shown(this._store.slots.keys[slot]);
  }

  private _remove(slot: number): void {
    this._sync();
    this._store.remove(slot);
    this._sync();
  }

  private _iterate<R>(read: (slot: number) => R): MapIteratorOf<R> {
    const version = this._version;
    const nextSlot = this._store.heap.inOrder();
    let done = false;
    return new StepIterator(() => {
      if (!done && this._version !== version) throw changedError();
      const slot = done ? -1 : nextSlot();
      done = slot < 0;
      return { value: done ? undefined : read(slot), done } as IteratorResult<R>;
    }) as unknown as MapIteratorOf<R>;
  }
}
