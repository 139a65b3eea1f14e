import type { GrowthBuffer } from '@coll/core';
import {
  BatchedSequence,
  changedError,
  checkLength,
  findRunApart,
  indexRun,
  inverseOrder,
  type Run,
  runUpTo,
  searchRun,
  unwrapFor,
  wholeRun,
  withCopy,
} from '@coll/core/kit';
import { Loops } from '@coll/core/kit' with { copy: 'keyed' };
import type { Commit, Undoing } from './follow/follower.js';
import type { Followers } from './follow/followers.js';
import type { Rekey } from './readonly-keyed-collection.js';
import { FormerRow } from './store/former-row.js';
import { KeyedStore } from './store/keyed-store.js';
import type { Keying } from './store/keying.js';
import { MAX_KEYS, type Rows } from './store/row-table.js';
import { SlotIterator } from './store/slot-iterator.js';
import { onlySlotOf, runThrough, sliceThrough, type SlotRun } from './store/slot-reads.js';

/**
 * A keyed collection as a sequence: its reads and edits by position. Each edit reads its keys, lets
 * the indexes prepare, changes the store, and inside a batch records how to take that back.
 */
export abstract class KeyedSequence<K, T>
  extends /* @__PURE__ */ withCopy(Loops, BatchedSequence)<T, Rekey<K, T>>
{
  protected readonly _keying: Keying<K, T>;
  protected readonly _store: KeyedStore<K, T>;
  /** The store's items. Reads go through here, where a reactive proxy can wrap them. */
  protected readonly _items: GrowthBuffer<T>;

  protected constructor(keying: Keying<K, T>) {
    super();
    this._keying = keying;
    this._store = new KeyedStore(keying.normalize !== undefined);
    this._items = this._store.items;
  }

  get length(): number {
    this._clock.track();
    return this._store.length;
  }

  override first(): T | undefined {
    if (this._overridesAt()) return super.first();
    return this.length === 0 ? undefined : this._items.slots[this._store.order?.first() ?? 0];
  }

  override last(): T | undefined {
    if (this._overridesAt()) return super.last();
    const { length } = this;
    if (length === 0 || length !== this._store.length) return super.last();
    return this._items.slots[this._store.order?.last() ?? length - 1];
  }

  protected _item(index: number): T {
    return this._items.slots[this._store.slotAt(index)];
  }

  protected override _keyed<R>(withItems: boolean): IterableIterator<R> {
    return new SlotIterator<K, T, R>(this as never, withItems ? 'entries' : 'keys');
  }

  protected override _stamp(): number {
    return this._clock.version;
  }

  /** Columns may move without a change, as for an insert that is refused. The old ones are good until one. */
  protected override _epoch(): number {
    return this._clock.changes;
  }

  protected override _holds(_length: number, epoch: number): boolean {
    return this._epoch() === epoch;
  }

  protected override _runAt(index: number): Run<T> {
    return findRunApart(this, this._findRun, index);
  }

  protected override _itemIn(run: Run<T>, index: number): T {
    const { items, slots, offset } = run as SlotRun<T>;
    // One read with a choice of index makes a loop a third slower.
    return slots === undefined ? items[index] : items[slots[index + offset]];
  }

  protected override _slice(start: number, end: number): T[] {
    const { order } = this._store;
    const items = this._items.slots;
    return order === undefined ? items.slice(start, end) : sliceThrough(items, order, start, end);
  }

  protected override _search(item: T, from: number, step: 1 | -1): number {
    if (this._equals || step < 0) return this._scan(item, from, step);
    const store = this._store;
    const items = this._items.slots;
    if (store.order === undefined) return searchRun(wholeRun(items, this.length), item, from);
    const slot = onlySlotOf(items, store.slotCount, item);
    if (slot === undefined) return this._scan(item, from, step);
    const index = slot >= 0 && store.has(slot) ? store.positionOf(slot) : -1;
    return index >= from && index < this.length ? index : -1;
  }

  protected override _contents(): unknown {
    return [...this._keyed(true)];
  }

  protected override _checkRoom(count: number): void {
    checkLength(this.length + count, MAX_KEYS);
  }

  protected _applyInsert(index: number, given: readonly T[]): void {
    const store = this._store;
    const rows = this._rowsFor(given, this._watch());
    const commit = this._prepare((followers) => followers.prepareInsert(rows.items));
    const slots = store.insert(index, rows);
    this._undoing?.record(() => store.deleteEach(indexRun(index, index + slots.length), slots));
    commit?.(this._undoing, slots);
  }

  protected _applySet(index: number, item: T): void {
    const store = this._store;
    const slot = store.slotAt(index);
    const previous = store.items.slots[slot];
    const { items, keys, ids } = this._rowsFor([item], this._watch());
    // If reading the key has replaced that item, the event would name one that had already gone.
    if (!Object.is(store.items.slots[slot], previous)) throw changedError();
    this._replaceSlot(slot, items[0], keys[0], ids[0]);
  }

  protected _applyRemove(indices: readonly number[]): void {
    const { _store: store, _undoing: undoing } = this;
    const slots = indices.map((index) => store.slotAt(index));
    const rows = undoing && store.rowsOf(slots);
    if (store.followers) for (const slot of slots) store.followers.remove(slot, undoing);
    store.deleteEach(indices, slots);
    if (rows) undoing.record(() => store.restore(indices, rows));
    else this._compact();
  }

  protected _applyClear(): void {
    const { _store: store, _undoing: undoing } = this;
    undoing?.record(store.restorer());
    store.clear();
    store.followers?.clear(undoing);
  }

  protected _applySwap(a: number, b: number): void {
    const store = this._store;
    const slots = store.followers && [Math.min(a, b), Math.max(a, b)].map((i) => store.slotAt(i));
    const commit = slots && store.followers?.prepareMove(slots);
    store.swap(a, b);
    this._undoing?.record(() => store.swap(a, b));
    commit?.(this._undoing);
  }

  protected _applyMove(from: number, to: number): void {
    const store = this._store;
    const commit = store.followers?.prepareMove([store.slotAt(from)]);
    store.move(from, to);
    this._undoing?.record(() => store.move(to, from));
    commit?.(this._undoing);
  }

  protected _applyReorder(start: number, order: readonly number[]): void {
    const store = this._store;
    const commit = store.followers?.prepareMove(store.slotsIn(start, start + order.length));
    store.reorder(start, order);
    this._undoing?.record(() => store.reorder(start, inverseOrder(start, order)));
    commit?.(this._undoing);
  }

  protected override _applyReverse(start: number, end: number): void {
    if (end - start < this.length) return super._applyReverse(start, end);
    const store = this._store;
    const commit = store.followers?.prepareMove(store.slotsIn());
    store.reverse();
    this._undoing?.record(() => store.reverse());
    commit?.(this._undoing);
  }

  protected override _within<R>(work: () => R): R {
    const { version } = this._clock;
    const result = work();
    // Nothing can undo the outermost batch now, so the slots that it freed may go. Only a new version
    // tells an edit around the batch, such as `changeKey`, that the slot which it holds is stale.
    if (this._journal.depth === 1 && this._clock.version !== version) this._compact();
    return result;
  }

  protected get _undoing(): Undoing {
    return this._journal.depth > 0 ? this._journal : undefined;
  }

  /**
   * Whether an edit of one item may go straight to the store, if its hook is not overridden. No other
   * edit is open, and no index or reactive proxy would run the user's code in the middle of it.
   */
  protected get _isDirect(): boolean {
    const store = this._store;
    // Behind a proxy, `_items` is wrapped.
    return this._feed.isIdle && store.followers === undefined && store.items === this._items;
  }

  /** What the store holds for an item or a key that was passed in. */
  protected _stored<X>(given: X): X {
    return typeof given === 'object' ? unwrapFor(this, given) : given;
  }

  /** The key to store for an item. */
  protected _keyOf(item: T): K {
    return this._stored(this._keying.key(item));
  }

  /** Reads the key of each item. `check` runs after each, and throws if that changed the collection. */
  protected _rowsFor(given: readonly T[], check: () => void): Rows<K, T> {
    const items = given.map((item) => this._stored(item));
    const keys = new Array<K>(items.length);
    const ids = this._keying.normalize ? new Array<unknown>(items.length) : keys;
    for (let i = 0; i < items.length; i++) {
      keys[i] = this._keyOf(items[i]);
      ids[i] = this._keying.id(keys[i]);
      check();
    }
    return { items, keys, ids };
  }

  /** Appends a row whose id is free. */
  protected _pushRow(item: T, key: K, id: unknown): void {
    const { _store: store, _undoing: undoing } = this;
    const plan = this._planPut(item, -1);
    const slot = store.push(item, key, id);
    undoing?.record(() => store.delete(slot));
    store.followers?.put(plan, slot, undoing);
  }

  /** @param id `SAME_ID` if it is known to be the slot's own, which spares a look-up. */
  protected _replaceSlot(slot: number, item: T, key: K, id: unknown): void {
    const plan = this._planPut(item, slot);
    this._rewrite(slot, item, key, id);
    this._store.followers?.put(plan, slot, this._undoing);
  }

  /** Changes what a slot holds, and tells no index. */
  protected _rewrite(slot: number, item: T, key: K, id: unknown): void {
    const undo = this._undoing && new FormerRow(this._store, slot);
    this._store.replace(slot, item, key, id);
    if (undo) this._journal.record(undo);
  }

  /** As `_prepare`, for one item. */
  private _planPut(item: T, slot: number): unknown {
    const { followers } = this._store;
    if (followers === undefined) return undefined;
    const { changes } = this._clock;
    const plan = followers.planPut(item, slot);
    if (this._clock.changes !== changes) throw changedError();
    return plan;
  }

  /** Runs the indexes' functions, if there are any. They must leave the collection as it is. */
  protected _prepare<S>(prepare: (followers: Followers<T>) => Commit<S>): Commit<S> | undefined {
    const { followers } = this._store;
    if (followers === undefined) return undefined;
    const { changes } = this._clock;
    const commit = prepare(followers);
    if (this._clock.changes !== changes) throw changedError();
    return commit;
  }

  /** As `_watch`, but a change in place counts too, since it makes a key that was read stale. */
  protected _watchKeys(): () => void {
    const { changes } = this._clock;
    return () => {
      if (this._clock.changes !== changes) throw changedError();
    };
  }

  /** Moves to smaller columns once most slots are free. */
  protected _compact(): void {
    const store = this._store;
    if (!store.isSparse) return;
    const next = new Array<number>(store.followers ? store.slotCount : 0);
    const previous = store.compact();
    if (store.followers === undefined) return;
    previous.forEach((old, slot) => (next[old] = slot));
    store.followers.renumbered({ previous, next });
  }

  private _findRun(index: number): SlotRun<T, K> {
    const { order } = this._store;
    const { length } = this;
    const keys = this._store.keys.slots;
    const items = this._items.slots;
    if (order !== undefined) return runUpTo(runThrough(items, keys, order, index), length);
    return { items, offset: 0, start: 0, end: length, slots: undefined, keys };
  }
}
