import { askOverride, changedError, checkIndex, type Refusals } from '@coll/core/kit';
import { DuplicateKeyError } from './duplicate-key-error.js';
import { KeyedCommits } from './keyed-commits.js';
import { MissingKeyError } from './missing-key-error.js';
import type { ReadonlyKeyedCollection } from './readonly-keyed-collection.js';
import { type Equals, readEquals } from './reconcile/equals.js';
import { reconcile, type Reconciled } from './reconcile/reconcile.js';
import { Keying, type KeyOptions, storable } from './store/keying.js';

/**
 * A list whose items are also found by key: O(1) to look one up, O(log n) to insert, delete or
 * locate one. A key is stored when its item enters, so an item whose key drifts is never lost.
 * Costs are amortised: the first `move` or insert in the middle takes O(n), once. Integer keys that
 * lie close together are the fastest.
 *
 * @example
 * ```ts
 * import { KeyedCollection } from '@coll/keyed';
 *
 * const users = new KeyedCollection((user: { id: number; name: string }) => user.id);
 * users.push({ id: 7, name: 'Ada' }, { id: 3, name: 'Grace' });
 * users.get(3)?.name; // => 'Grace'
 * users.delete(7); // => true
 * users.indexOfKey(3); // => 0
 * ```
 */
export class KeyedCollection<K, T>
  extends KeyedCommits<K, T>
  implements ReadonlyKeyedCollection<K, T>
{
  /** @param items They bypass the hooks, since a subclass's fields do not exist yet. */
  constructor(keyOf: (item: T) => K, items?: Iterable<T>, options?: KeyOptions<K, T>) {
    super(new Keying(keyOf, options));
    const given = items === undefined ? [] : this._read(items);
    if (given.length > 0) this._rows.insert(0, this._rowsFor(given, this._watch()));
  }

  /** The item with a key, or `undefined`. O(1). */
  get(key: K): T | undefined {
    const slot = this._slotOf(key);
    return slot < 0 ? undefined : this._items.slots[slot];
  }

  has(key: K): boolean {
    return this._slotOf(key) >= 0;
  }

  /** The position of the item with a key, or -1. O(log n). */
  indexOfKey(key: K): number {
    const slot = this._slotOf(key);
    return slot < 0 ? -1 : this._rows.positionOf(slot);
  }

  /** The stored key at a position, which is read as `at` reads it. */
  keyAt(index: number): K | undefined {
    const position = this._resolve(index);
    return position < 0 ? undefined : this._rows.keys.slots[this._rows.slotAt(position)];
  }

  keys(): IterableIterator<K> {
    return this._keyed(false);
  }

  entries(): IterableIterator<[K, T]> {
    return this._keyed(true);
  }

  /** Adds items at the end. One duplicate key refuses them all, with a `DuplicateKeyError`. */
  override push(...items: T[]): number {
    if (items.length !== 1 || this.insertItems !== super.insertItems) {
      return super.push(...items);
    }
    const { version } = this._clock;
    const item = this._stored(items[0]);
    const key = this._keyOf(item);
    const id = this._keying.id(key);
    if (this._slotSince(id, version) >= 0) throw new DuplicateKeyError(key);
    this._add(item, key, id);
    return this._rows.length;
  }

  /** Replaces the item that has the same key and returns it, or else appends. O(1) to replace. */
  upsert(item: T): T | undefined {
    const { version } = this._clock;
    const own = this._stored(item);
    const key = this._keyOf(own);
    const id = this._keying.id(key);
    const slot = this._slotSince(id, version);
    if (this._overridesIndexOfKey) return this._upsertAt(this._askIndexOfKey(key), item);
    if (slot < 0) return void this._add(own, key, id);
    const previous = this._items.slots[slot];
    if (this.setItem !== super.setItem) this._put(this._rows.positionOf(slot), own);
    else this._commitSet(slot, own, key, id);
    return previous;
  }

  /** Upserts each item in turn, as a batch. Of those with equal keys, the last wins. */
  upsertAll(items: Iterable<T>): void {
    const batch = this._read(items, this.length);
    this._batch(() => {
      for (const item of batch) this.upsert(item);
    });
  }

  /**
   * Makes the collection hold these items' keys in this order, as a batch, and touches only what
   * differs. A stored item that equals the incoming one stays, as the same object. O(n).
   *
   * It goes through the hooks, removals first, and a repeated key is a `DuplicateKeyError`. Items may
   * trade the keys of a `UniqueIndex`: one that cannot be replaced in one step is removed and inserted.
   * By default a cycle counts as a difference, and fields under symbols are ignored.
   */
  reconcile(items: Iterable<T>, options?: { equals?: Equals<T> | undefined }): void {
    const equals = readEquals(options);
    const incoming = this._read(items, this.length);
    this._batch(() => {
      const check = this._watchKeys();
      const target: Reconciled<K, T> = {
        store: this._rows,
        check,
        remove: (indices) => this._removeEach(indices),
        set: (index, item) => this._batch(() => this._put(index, item)),
        insert: (index, added) => this._insert(index, added),
        move: (from, to) => this._move(from, to),
        reorder: (start, order) => this._reorder(start, order),
      };
      reconcile(target, this._rowsFor(incoming, check), equals);
    });
  }

  /** Removes the item with a key, and tells whether it did. O(log n), and keeps the order. */
  delete(key: K): boolean {
    if (this._overridesIndexOfKey) return this._deleteAt(this._askIndexOfKey(key));
    const slot = this._steadySlotOf(key);
    if (slot < 0) return false;
    if (this.removeItems !== super.removeItems) return this._deleteAt(this._rows.positionOf(slot));
    this._commitRemove([slot]);
    return true;
  }

  /** Replaces the item at a position. The new one may have another key, if that is free. */
  setAt(index: number, item: T): void {
    checkIndex('set', index, this.length);
    this._put(index, item);
  }

  /** Moves the item with `key` to just before the one with `target`. O(log n). */
  moveBefore(key: K, target: K): void {
    this._moveBeside(key, target, 0);
  }

  /** Moves the item with `key` to just after the one with `target`. O(log n). */
  moveAfter(key: K, target: K): void {
    this._moveBeside(key, target, 1);
  }

  /**
   * Stores an item under a new key, in the same position. O(1). Call it before or after the item's
   * own key changes. Throws `MissingKeyError` or `DuplicateKeyError`, with nothing changed.
   */
  changeKey(key: K, newKey: K): void {
    // An item's setter is only echoing the undoing, which restores the stored key by itself.
    if (this._keying.isWritingBack) return;
    this._edit(() => {
      const check = this._watchKeys();
      const slot = this._slotOf(key);
      check();
      if (slot < 0) throw new MissingKeyError(key);
      const next = storable(this._stored(newKey));
      const id = this._keying.id(next);
      check();
      this._commitKey(slot, next, id);
    });
  }

  /** Reads every key from its item again, so items may trade keys. O(n), and all or nothing. */
  refreshKeys(): void {
    this._edit(() => this._commitKeys());
  }

  /** A plain `KeyedCollection` with the same items, stored keys and options, and no listeners. */
  clone(): KeyedCollection<K, T> {
    const { keyOf, normalize, setKey } = this._keying;
    const copy = new KeyedCollection(keyOf, undefined, { normalize, setKey });
    this._clock.track();
    copy._rows.copy(this._rows);
    return copy;
  }

  protected override _refusals(): Refusals {
    return {
      ...super._refusals(),
      upsert: undefined,
      upsertAll: 'throws',
      reconcile: 'throws',
      delete: false,
      setAt: undefined,
      moveBefore: undefined,
      moveAfter: undefined,
      changeKey: undefined,
      refreshKeys: undefined,
    };
  }

  /** For a view. */
  protected _overridesPositions(): boolean {
    return this._overridesAt() || this.keyAt !== KeyedCollection.prototype.keyAt;
  }

  /** For `selectItem`. */
  protected _overridesGet(): boolean {
    return this.get !== KeyedCollection.prototype.get;
  }

  /** If so, `upsert` and `delete` must find their item through it. */
  private get _overridesIndexOfKey(): boolean {
    return this.indexOfKey !== ownIndexOfKey;
  }

  private _askIndexOfKey(key: K): number {
    const check = this._watch();
    const index = askOverride(this, 'indexOfKey', ownIndexOfKey, key);
    check();
    return index;
  }

  protected _slotOf(key: K): number {
    this._clock.track();
    if (key == null) return -1;
    const id = this._idOf(key);
    return this._rows.index.get(id);
  }

  /** As `_slotOf`, for an edit. */
  private _steadySlotOf(key: K): number {
    if (key == null) return -1;
    const { version } = this._clock;
    return this._slotSince(this._idOf(key), version);
  }

  private _idOf(key: K): unknown {
    return this._keying.id(this._stored(key));
  }

  /** The slot of an id, or -1. The user's code that gave it must have left the collection as it was. */
  private _slotSince(id: unknown, version: number): number {
    if (this._clock.version !== version) throw changedError();
    return this._rows.index.get(id);
  }

  /** Appends an item whose key is free. A hook may pass on another, so after one the key is read again. */
  private _add(item: T, key: K, id: unknown): void {
    const index = this._rows.length;
    if (this.insertItems !== super.insertItems) return this._insert(index, [item]);
    this._commitInsert(index, { item, key, id });
  }

  private _upsertAt(index: number, item: T): T | undefined {
    if (index < 0) return void this._insert(this.length, [item]);
    checkIndex('set', index, this.length);
    const previous = this._item(index);
    this._put(index, item);
    return previous;
  }

  private _deleteAt(index: number): boolean {
    if (index < 0) return false;
    checkIndex('remove', index, this.length);
    if (this._mayDecline) return this._takeOut(index, 1).length > 0;
    this._removeEach([index]);
    return true;
  }

  /** `side` is 0 for before the target, and 1 for after it. */
  private _moveBeside(key: K, target: K, side: 0 | 1): void {
    const [from, beside] = [key, target].map((each) => {
      const slot = this._steadySlotOf(each);
      if (slot < 0) throw new MissingKeyError(each, 'move by');
      return this._rows.positionOf(slot);
    });
    const to = beside + side - (from < beside ? 1 : 0);
    if (from !== beside && from !== to) this._move(from, to);
  }
}

const ownIndexOfKey = /* @__PURE__ */ (() => KeyedCollection.prototype.indexOfKey)();
