import { changedError, checkIndex, checkLength, HookedSequence } from '@coll/core/kit';
import { MissingKeyError } from './key-errors.js';
import { KeyedStore, MAX_KEYS, type Rows } from './keyed-store.js';
import { isRespelt, Keying, type KeyOptions, storable } from './keying.js';
import type { ReadonlyKeyedCollection, Rekey } from './readonly-keyed-collection.js';

/**
 * A list whose items are also found by key: O(1) to look one up, O(log n) to insert, delete or
 * locate one. A key is stored when its item enters, so an item whose key drifts is never lost.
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
  extends HookedSequence<T, Rekey<K, T>>
  implements ReadonlyKeyedCollection<K, T>
{
  private readonly _keying: Keying<K, T>;
  private _store!: KeyedStore<K, T>;
  /** The store being filled. Behind Vue's proxy, only a write through `this` unwraps an item. */
  private _next: KeyedStore<K, T> | undefined;
  /** Counts the changes in place, of an item or of its key, which `_version` leaves out. */
  private _replacements = 0;
  /** The slot whose item `setKey` is writing to, or -1. */
  private _writing = -1;

  /** @param items They bypass the hooks, since a subclass's fields do not exist yet. */
  constructor(keyOf: (item: T) => K, items?: Iterable<T>, options?: KeyOptions<K, T>) {
    super();
    this._keying = new Keying(keyOf, options);
    this._rebuild();
    if (items !== undefined) this._applyInsert(0, this._read(items));
  }

  get length(): number {
    return this._store.order.length;
  }

  /** The item with a key, or `undefined`. O(1). */
  get(key: K): T | undefined {
    const slot = this._slotOf(key);
    return slot < 0 ? undefined : this._store.item(slot);
  }

  has(key: K): boolean {
    return this._slotOf(key) >= 0;
  }

  /** The position of the item with a key, or -1. O(log n). */
  indexOfKey(key: K): number {
    const slot = this._slotOf(key);
    return slot < 0 ? -1 : this._store.order.indexOf(slot);
  }

  /** The stored key at a position, which is read as `at` reads it. */
  keyAt(index: number): K | undefined {
    const position = this._resolve(index);
    return position < 0 ? undefined : this._key(position);
  }

  keys(): IterableIterator<K> {
    return this._iterate((index) => this._key(index));
  }

  entries(): IterableIterator<[K, T]> {
    return this._iterate((index) => [this._key(index), this._item(index)]);
  }

  /** Adds items at the end. One duplicate key refuses them all, with a `DuplicateKeyError`. */
  override push(...items: T[]): number {
    if (items.length !== 1 || !this._isUnobserved) return super.push(...items);
    const version = this._version;
    const key = this._keying.key(items[0]);
    const id = this._keying.id(key);
    if (this._version !== version) throw changedError();
    this._store.push(items[0], key, id);
    this._version++;
    return this.length;
  }

  /** Removes the item with a key, and tells whether there was one. O(log n), and keeps the order. */
  delete(key: K): boolean {
    const version = this._version;
    const index = this.indexOfKey(key);
    if (this._version !== version) throw changedError();
    if (index >= 0) this._remove(index, 1);
    return index >= 0;
  }

  /** Removes and returns the first item, or `undefined` if there is none. */
  shift(): T | undefined {
    return this.isEmpty ? undefined : this.removeAt(0);
  }

  /** Replaces the item at a position. The new one may have another key, if that is free. */
  setAt(index: number, item: T): void {
    checkIndex('set', index, this.length);
    this._put(index, item);
  }

  /** Replaces the item that has the same key and returns it, or else appends. */
  upsert(item: T): T | undefined {
    const check = this._watch();
    const index = this.indexOfKey(this._keying.key(item));
    check();
    const previous = index < 0 ? undefined : this._item(index);
    if (index < 0) this._insert(this.length, [item]);
    else this._put(index, item);
    return previous;
  }

  /**
   * Stores an item under a new key, in the same position. O(1). Call it before or after the item's
   * own key changes. Throws `MissingKeyError` or `DuplicateKeyError`, with nothing changed.
   */
  changeKey(key: K, newKey: K): void {
    this._edit(() => {
      const check = this._watchKeys();
      const store = this._store;
      const slot = this._slotOf(key);
      check();
      if (slot < 0) throw new MissingKeyError(key);
      const next = storable(newKey);
      const id = this._keying.id(next);
      check();
      const item = store.item(slot);
      const previous = store.key(slot);
      if (!store.checkKey(slot, next, id) && !isRespelt(next, previous)) return;
      if (slot !== this._writing && this._writeKey(slot, next)) return;
      check();
      store.replace(slot, item, next, id);
      this._replacements++;
      this._post(() => ({ type: 'rekey', item, key: next, previous }));
    });
  }

  /** Reads every key from its item again, so items may trade keys. O(n), and all or nothing. */
  refreshKeys(): void {
    this._edit(() => {
      const old = this._store.rows();
      const { items, keys, ids } = this._keying.rows(old.items, this._watchKeys());
      this._rebuild({ items, keys, ids });
      this._replacements++;
      items.forEach((item, i) => {
        const previous = old.keys[i];
        if (![ids[i]].includes(old.ids[i]) || isRespelt(keys[i], previous)) {
          this._post(() => ({ type: 'rekey', item, key: keys[i], previous }));
        }
      });
    });
  }

  /** A plain `KeyedCollection` with the same items, stored keys and options, and no listeners. */
  clone(): KeyedCollection<K, T> {
    const { keyOf, normalize, setKey } = this._keying;
    const copy = new KeyedCollection(keyOf, undefined, { normalize, setKey });
    // This read is how a reactive proxy learns what the copy depends on.
    this._watchKeys();
    copy._store.insert(0, this._store.rawRows());
    return copy;
  }

  protected _item(index: number): T {
    return this._store.item(this._store.order.get(index));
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

  protected override _checkRoom(count: number): void {
    checkLength(this.length + count, MAX_KEYS);
  }

  protected _applyInsert(index: number, items: readonly T[]): void {
    const rows = this._keying.rows(items, this._watch());
    this._store.insert(index, rows);
  }

  protected _applySet(index: number, item: T): void {
    const { keys, ids } = this._keying.rows([item], this._watch());
    this._store.replace(this._store.order.get(index), item, keys[0], ids[0]);
    this._replacements++;
  }

  protected _applyRemove(indices: readonly number[]): void {
    for (let i = indices.length - 1; i >= 0; i--) this._store.remove(indices[i]);
    if (this._store.isSparse) this._rebuild(this._store.rows());
  }

  protected _applyClear(): void {
    this._rebuild();
  }

  protected _applySwap(a: number, b: number): void {
    const order = this._store.order.edit();
    const slot = order.get(a);
    order.set(a, order.get(b));
    order.set(b, slot);
  }

  protected _applyMove(from: number, to: number): void {
    this._store.order.edit().move(from, to);
  }

  protected _applyReorder(start: number, from: readonly number[]): void {
    const order = this._store.order.edit();
    from.map((index) => order.get(index)).forEach((slot, i) => order.set(start + i, slot));
  }

  private _key(index: number): K {
    return this._store.key(this._store.order.get(index));
  }

  private _slotOf(key: K): number {
    if (key == null) return -1;
    const id = this._keying.id(key);
    return this._store.index.get(id);
  }

  /** As `_watch`, but a change in place counts too, since it makes a key that was read stale. */
  private _watchKeys(): () => void {
    const edits = this._version + this._replacements;
    return () => {
      if (this._version + this._replacements !== edits) throw changedError();
    };
  }

  /** Runs `setKey`, and tells whether the item's own setter has called `changeKey` meanwhile. */
  private _writeKey(slot: number, key: K): boolean {
    const { _store: store, _writing: outer } = this;
    const [previous, check] = [store.key(slot), this._watch()];
    this._writing = slot;
    try {
      this._keying.setKey?.call(undefined, store.item(slot), key);
    } finally {
      this._writing = outer;
    }
    check();
    return !Object.is(store.key(slot), previous);
  }

  /** Moves to a new store of these rows, or throws for a duplicate and keeps the old one. */
  private _rebuild(rows?: Rows<K, T>): void {
    this._next = new KeyedStore(this._keying.normalize !== undefined);
    try {
      if (rows) this._next.insert(0, rows);
      this._store = this._next;
    } finally {
      this._next = undefined;
    }
  }
}
