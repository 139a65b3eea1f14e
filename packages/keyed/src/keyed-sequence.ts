import {
  BatchedSequence,
  changedError,
  checkLength,
  findRunApart,
  indexRun,
  inverseOrder,
  rawOf,
  type Run,
  searchRun,
  unwrapFor,
  wholeRun,
  withCopy,
} from '@coll/core/kit';
import { Loops } from '@coll/core/kit' with { copy: 'keyed' };
import type { Follower } from './follower.js';
import { KeyedStore, MAX_KEYS, type Rows } from './keyed-store.js';
import type { Keying } from './keying.js';
import type { Rekey } from './readonly-keyed-collection.js';

/**
 * A keyed collection as a sequence: its reads and edits by position. Each edit reads its keys, lets
 * the indexes prepare, changes the store, and records in the journal how to take that back.
 */
export abstract class KeyedSequence<K, T>
  extends /* @__PURE__ */ withCopy(Loops, BatchedSequence)<T, Rekey<K, T>>
{
  protected readonly _keying: Keying<K, T>;
  protected _store: KeyedStore<K, T>;
  /** The store's items. Reads go through here, where Vue can wrap them. */
  protected _items: T[];
  protected _follower: Follower<T> | undefined = undefined;

  protected constructor(keying: Keying<K, T>) {
    super();
    this._keying = keying;
    this._store = KeyedStore.empty(keying.normalize !== undefined);
    this._items = this._store.items;
  }

  get length(): number {
    this._clock.track();
    return this._store.length;
  }

  override first(): T | undefined {
    return this.length === 0 ? undefined : this._items[this._store.tree?._first() ?? 0];
  }

  override last(): T | undefined {
    const { length } = this;
    return length === 0 ? undefined : this._items[this._store.tree?._last() ?? length - 1];
  }

  protected _item(index: number): T {
    return this._items[this._store.slotAt(index)];
  }

  protected _keyAt(index: number): K {
    return this._store.keys[this._store.slotAt(index)];
  }

  protected override _stamp(): number {
    return this._clock.version;
  }

  /** A run that was gathered is a copy, so a change in place outdates it too. */
  protected override _epoch(): number {
    return this._clock.changes;
  }

  protected override _runAt(index: number): Run<T> {
    const { tree, length } = this._store;
    if (tree === undefined) return wholeRun(this._items, length);
    return findRunApart(this, this._gather, index);
  }

  protected override _slice(start: number, end: number): T[] {
    const { tree } = this._store;
    if (tree === undefined) return this._items.slice(start, end);
    const column = this._items;
    const items = new Array<T>(end - start);
    for (let index = start; index < end;) {
      const { items: slots, offset, end: runEnd } = tree._runAt(index);
      const stop = Math.min(runEnd, end);
      for (; index < stop; index++) items[index - start] = column[slots[index + offset]];
    }
    return items;
  }

  protected override _search(item: T, from: number, step: 1 | -1): number {
    const { _store: store, _items: items } = this;
    // A vacant slot holds 0.
    if (this._equals || step < 0 || item === 0) return this._scan(item, from, step);
    if (store.tree === undefined) return searchRun(wholeRun(items, store.length), item, from);
    // The slots are in no order, but the engine searches them far faster than we could walk the tree.
    const column = wholeRun(items, items.length);
    const slot = searchRun(column, item, 0);
    if (slot < 0) return -1;
    if (searchRun(column, item, slot + 1) >= 0) return this._scan(item, from, step);
    const index = store.positionOf(slot);
    return index >= from ? index : -1;
  }

  protected override _contents(): unknown {
    return [...this._keyed(true)];
  }

  protected override _checkRoom(count: number): void {
    checkLength(this.length + count, MAX_KEYS);
  }

  protected _applyInsert(index: number, items: readonly T[]): void {
    this._insertRows(index, this._rowsFor(items, this._watch()));
  }

  protected _applySet(index: number, item: T): void {
    const { items, keys, ids } = this._rowsFor([item], this._watch());
    this._replaceSlot(this._store.slotAt(index), items[0], keys[0], ids[0]);
  }

  protected _applyRemove(indices: readonly number[]): void {
    const store = this._store;
    const slots = indices.map((index) => store.slotAt(index));
    const rows = this._journal.depth > 0 && store.rowsOf(slots);
    if (this._follower) this._journal.record(this._follower.remove(slots));
    store.removeEach(indices, slots);
    if (rows) this._journal.record(() => store.restore(indices, rows));
    else this._compact();
  }

  protected _applyClear(): void {
    const store = this._store;
    this._use(KeyedStore.empty(this._keying.normalize !== undefined));
    this._journal.record(() => this._use(store));
    if (this._follower) this._journal.record(this._follower.clear());
  }

  protected _applySwap(a: number, b: number): void {
    const tree = this._store.ordered();
    const swap = (): number[] => {
      const slots = [tree.get(a), tree.get(b)];
      tree.set(a, slots[1]);
      tree.set(b, slots[0]);
      return slots;
    };
    this._reordered(swap(), swap);
  }

  protected _applyMove(from: number, to: number): void {
    const tree = this._store.ordered();
    tree.move(from, to);
    this._reordered([tree.get(to)], () => tree.move(to, from));
  }

  protected _applyReorder(start: number, order: readonly number[]): void {
    const store = this._store;
    const reorder = (by: readonly number[]): number[] => {
      const tree = store.ordered();
      const slots = store.slotsIn(start, start + by.length);
      for (let i = 0; i < by.length; i++) tree.set(start + i, slots[by[i] - start]);
      return slots;
    };
    this._reordered(reorder(order), () => reorder(inverseOrder(start, order)));
  }

  protected override _applyReverse(start: number, end: number): void {
    if (end - start < this.length || this._follower) return super._applyReverse(start, end);
    const tree = this._store.ordered();
    tree._reverse();
    this._journal.record(() => tree._reverse());
  }

  protected override _within<R>(work: () => R): R {
    const { version } = this._clock;
    const result = work();
    // Nothing can undo the outermost batch now, so the slots that it freed may go. Only a new version
    // tells an edit around the batch, such as `changeKey`, that the slot which it holds is stale.
    if (this._journal.depth === 1 && this._clock.version !== version) this._compact();
    return result;
  }

  /** The key to store for an item. */
  protected _keyOf(item: T): K {
    const key = this._keying.key(item);
    return typeof key === 'object' ? unwrapFor(this, key) : key;
  }

  /** Reads the key of each item. `check` runs after each, and throws if that changed the collection. */
  protected _rowsFor(given: readonly T[], check: () => void): Rows<K, T> {
    const items = given.map((item) => unwrapFor(this, item));
    const keys = new Array<K>(items.length);
    const ids = this._keying.normalize ? new Array<unknown>(items.length) : keys;
    for (let i = 0; i < items.length; i++) {
      keys[i] = this._keyOf(items[i]);
      ids[i] = this._keying.id(keys[i]);
      check();
    }
    return { items, keys, ids };
  }

  protected _insertRows(index: number, rows: Rows<K, T>): void {
    const store = this._store;
    const commit = this._prepare((follower) => follower.prepareInsert(rows.items));
    const slots = store.insert(index, rows);
    this._journal.record(() => store.removeEach(indexRun(index, index + slots.length), slots));
    if (commit) this._journal.record(commit(slots));
  }

  protected _replaceSlot(slot: number, item: T, key: K, id: unknown): void {
    const commit = this._prepare((follower) => follower.prepareReplace(slot, item));
    this._rewrite(slot, item, key, id);
    if (commit) this._journal.record(commit());
  }

  /** Changes what a slot holds, and tells no index. */
  protected _rewrite(slot: number, item: T, key: K, id: unknown): void {
    const store = this._store;
    const old = { item: store.items[slot], key: store.keys[slot], id: store.ids[slot] };
    store.replace(slot, item, key, id);
    this._journal.record(() => store.replace(slot, old.item, old.key, old.id));
  }

  /** Runs the indexes' functions, if there are any. They must leave the collection as it is. */
  protected _prepare<C>(prepare: (follower: Follower<T>) => C): C | undefined {
    if (!this._follower) return undefined;
    const check = this._watchKeys();
    const commit = prepare(this._follower);
    check();
    return commit;
  }

  /** As `_watch`, but a change in place counts too, since it makes a key that was read stale. */
  protected _watchKeys(): () => void {
    const { changes } = this._clock;
    return () => {
      if (this._clock.changes !== changes) throw changedError();
    };
  }

  protected _use(store: KeyedStore<K, T>): void {
    // Past Vue, which would run effects between the two writes. The clock tells it afterwards.
    const self = rawOf(this);
    self._store = store;
    self._items = store.items;
  }

  /** Moves to a smaller store once most slots are free. A frozen collection must keep its own. */
  protected _compact(): void {
    const store = this._store;
    if (!store.isSparse || Object.isFrozen(this)) return;
    const slots = store.slotsIn(0, store.length);
    const smaller = KeyedStore.empty<K, T>(this._keying.normalize !== undefined);
    smaller.insert(0, store.rowsOf(slots));
    this._use(smaller);
    this._follower?.renumbered(slots);
  }

  /** Copies the items of the chunk that holds an index, since they lie scattered over the slots. */
  private _gather(index: number): Run<T> {
    const { items: slots, offset, start, end } = this._store.ordered()._runAt(index);
    const column = this._items;
    // A slice is the quickest way to an array of the column's own kind.
    const items = column.slice(0, slots.length);
    for (let i = 0; i < items.length; i++) items[i] = column[slots[i]];
    return { items, offset, start, end };
  }

  /** Ends a change of order, which has moved the items of these slots. */
  private _reordered(slots: readonly number[], undo: () => void): void {
    this._journal.record(undo);
    if (this._follower) this._journal.record(this._follower.reordered(slots));
  }
}
