import {
  type Change,
  changedError,
  indexRun,
  inverseOrder,
  sameValueZero,
  unwrapFor,
} from '@coll/core/kit';
import { WRITTEN } from './store/change-log.js';
import { KeyedSequence } from './keyed-sequence.js';
import type { Commit, PlannedEdit, Rows, Undoing } from './store/follower.js';
import { isRespelt } from './store/keying.js';
import { FormerRow } from './store/row-table.js';
import { gather } from './store/slot-reads.js';

interface Row<K, T> {
  readonly item: T;
  readonly key: K;
  readonly id: unknown;
}

/**
 * The one commit of each kind of keyed edit, which comes after any hook. Each lets the followers plan,
 * writes, records its undoing if a batch is open, lets the followers commit, posts its event, and
 * raises the clock. Where only positions are at stake, the base class does the last two.
 *
 * The first three use `_open` and `_close`, since the closure of `_edit` would double their cost.
 */
export abstract class KeyedCommits<K, T> extends KeyedSequence<K, T> {
  /** @param added Any rows, or one for the end whose id is known to be free. */
  protected _commitInsert(index: number, added: Rows<K, T> | Row<K, T>): void {
    if (this._clock.refuses()) return;
    const store = this._rows;
    const isOpen = this._open();
    try {
      const commit = store.followers && this._plan({ type: 'insert', index, rows: asRows(added) });
      const slots =
        'id' in added ? [store.push(added.item, added.key, added.id)] : store.insert(index, added);
      const undoing = this._undoing;
      undoing?.record(store.remover(index, slots));
      commit?.(undoing, slots);
      if (!this._wantsChanges) return this._close(isOpen, false);
      this._close(isOpen, false, { type: 'insert', index, items: this._itemsIn(slots) });
    } catch (error) {
      this._feed.fail(error);
    }
  }

  /**
   * Keep this one whole. It is too long to be inlined, so the engine compiles it together with all that
   * it calls, listeners included. In parts, an `upsert` takes a third longer.
   * @param key With `id`, if that is known to be the slot's own. Otherwise both are read from the item.
   */
  protected _commitSet(slot: number, item: T, key?: K, id?: unknown): void {
    if (this._clock.refuses()) return;
    const store = this._rows;
    const isOpen = this._open();
    try {
      const previous = this._items.slots[slot];
      const isSameId = key !== undefined;
      if (key === undefined) {
        const { items, keys, ids } = this._rowsFor([item], this._watch());
        [item, key, id] = [items[0], keys[0], ids[0]];
        // Reading the key has replaced the item that the caller meant.
        if (!Object.is(this._items.slots[slot], previous)) throw changedError();
      }
      const commit = store.followers && this._plan({ type: 'set', slot, item, key, id });
      const undoing = isOpen ? this._undoing : undefined;
      const former = undoing && new FormerRow(store, slot);
      if (isSameId) store.overwrite(slot, item, key);
      else store.replace(slot, item, key, id);
      store.log?.noteStored(item);
      if (former) undoing.record(former);
      commit?.(undoing);
      if (!(isOpen ? this._wantsChanges : this._feed.wantsChanges))
        return this._close(isOpen, true);
      const index = store.positionOf(slot);
      this._close(isOpen, true, { type: 'set', index, item: this._items.slots[slot], previous });
    } catch (error) {
      this._feed.fail(error);
    }
  }

  /** @param known The positions of the slots. That of one slot is found only if it is needed. */
  protected _commitRemove(slots: readonly number[], known?: readonly number[]): void {
    if (this._clock.refuses()) return;
    const store = this._rows;
    const isOpen = this._open();
    try {
      const { _undoing: undoing, _wantsChanges: wantsChanges } = this;
      const commit = store.followers && this._plan({ type: 'remove', slots });
      const indices = known ?? (undoing || wantsChanges ? [store.positionOf(slots[0])] : []);
      const items = wantsChanges && this._itemsIn(slots);
      const undo = undoing && store.reinserter(indices, slots);
      commit?.(undoing);
      if (known) store.deleteEach(known, slots);
      else store.delete(slots[0]);
      if (undo) undoing.record(undo);
      else this._compact();
      this._close(isOpen, false, items ? { type: 'remove', indices, items } : undefined);
    } catch (error) {
      this._feed.fail(error);
    }
  }

  /** Stores the item of a slot under another key, from within an edit. */
  protected _commitKey(slot: number, key: K, id: unknown): void {
    const { _rows: store, _keying: keying } = this;
    const check = this._watchKeys();
    const commit = this._plan({ type: 'rekey', slot, id, isWritten: keying.setKey !== undefined });
    const previous = store.keys.slots[slot];
    if (!store.checkKey(slot, key, id) && !isRespelt(key, previous)) return;
    if (slot !== keying.writing && this._writeKey(slot, key)) return;
    check();
    const former = new FormerRow(store, slot);
    const item = store.items.slots[slot];
    store.replace(slot, item, key, id);
    store.log?.noteStored(item);
    this._journal.record(former);
    commit?.(this._undoing);
    this._postRekey(slot, key, previous);
    this._clock.revise();
  }

  /** Stores every item under the key that it has now, from within an edit. */
  protected _commitKeys(): void {
    const store = this._rows;
    const slots = store.slotsIn();
    const old = store.rowsOf(slots);
    const rows = this._rowsFor(old.items, this._watchKeys());
    const { items, keys, ids } = rows;
    this._write(
      { type: 'refresh', slots, items },
      () => store.rekey(slots, rows),
      () => store.rekey(slots, old),
    );
    let isChanged = false;
    slots.forEach((slot, i) => {
      if (sameValueZero(ids[i], old.ids[i]) && !isRespelt(keys[i], old.keys[i])) return;
      isChanged = true;
      this._postRekey(slot, keys[i], old.keys[i]);
    });
    if (isChanged) this._clock.revise();
    else this._clock.touch();
  }

  protected override get _commitsItself(): boolean {
    return true;
  }

  protected _applyInsert(index: number, items: readonly T[]): void {
    this._commitInsert(index, this._rowsFor(items, this._watch()));
  }

  protected _applySet(index: number, item: T): void {
    this._commitSet(this._rows.slotAt(index), item);
  }

  protected _applyRemove(indices: readonly number[]): void {
    this._commitRemove(
      indices.map((index) => this._rows.slotAt(index)),
      indices,
    );
  }

  protected _applyClear(): void {
    const store = this._rows;
    this._write({ type: 'clear' }, () => store.clear(), this._undoing && store.restorer());
  }

  protected _applySwap(a: number, b: number): void {
    const store = this._rows;
    const [from, to] = [Math.max(a, b), Math.min(a, b)];
    const swap = (): void => store.swap(a, b);
    const slots = store.followers && [store.slotAt(to), store.slotAt(from)];
    this._write(slots && { type: 'swap', slots, from, to }, swap, swap);
  }

  protected _applyMove(from: number, to: number): void {
    const store = this._rows;
    this._write(
      store.followers && { type: 'move', slots: [store.slotAt(from)], from, to },
      () => store.move(from, to),
      () => store.move(to, from),
    );
  }

  protected _applyReorder(start: number, order: readonly number[]): void {
    const store = this._rows;
    const slots = store.followers && store.slotsIn(start, start + order.length);
    this._write(
      slots && { type: 'reorder', slots, start, order },
      () => store.reorder(start, order),
      () => store.reorder(start, inverseOrder(start, order)),
    );
  }

  protected override _applyReverse(start: number, end: number): void {
    if (end - start < this.length) return super._applyReverse(start, end);
    const store = this._rows;
    const reverse = (): void => store.reverse();
    const order = store.followers && indexRun(0, end).reverse();
    this._write(
      order && { type: 'reorder', slots: store.slotsIn(), start, order },
      reverse,
      reverse,
    );
  }

  protected override _endBatch(version: number): void {
    super._endBatch(version);
    // Nothing can undo the outermost batch now, so the slots that it freed may go. Only a new version
    // tells an edit around the batch, such as `changeKey`, that the slot which it holds is stale.
    if (this._journal.depth === 0 && this._clock.version !== version) this._compact();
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

  /** As `_watch`, but a change in place counts too, since it makes a key that was read stale. */
  protected _watchKeys(): () => void {
    const { changes } = this._clock;
    return () => {
      if (this._clock.changes !== changes) throw changedError();
    };
  }

  private get _undoing(): Undoing {
    return this._journal.depth > 0 ? this._journal : undefined;
  }

  /**
   * Opens an edit, and tells whether it did. None is needed if the feed is idle and none of the user's
   * code can run before the event, as a follower's functions and the effects behind a proxy would.
   */
  private _open(): boolean {
    const { followers, items } = this._rows;
    if (followers === undefined && items === this._items && this._feed.isIdle) return false;
    this._feed.open();
    return true;
  }

  /** Raises the clock, and ends a commit. */
  private _close(isOpen: boolean, isInPlace: boolean, change?: Change<T>): void {
    const { _feed: feed, _clock: clock } = this;
    if (isOpen && change !== undefined) feed.post(change);
    if (isInPlace) clock.revise();
    else clock.advance();
    if (isOpen) feed.close();
    else feed.announce(change);
  }

  private _itemsIn(slots: readonly number[]): T[] {
    return gather(this._items.slots, slots);
  }

  /** The followers' functions must leave the collection as it is. */
  private _plan(edit: PlannedEdit<K, T>): Commit | undefined {
    const { changes } = this._clock;
    const commit = this._rows.followers?.plan(edit);
    if (this._clock.changes !== changes) throw changedError();
    return commit;
  }

  /** Plans, writes and commits. `edit` may be absent if there is no follower, and `undo` outside a batch. */
  private _write(edit: PlannedEdit<K, T> | undefined, write: () => void, undo?: () => void): void {
    const commit = edit && this._plan(edit);
    write();
    if (undo) this._journal.record(undo);
    commit?.(this._undoing);
  }

  private _postRekey(slot: number, key: K, previous: K): void {
    this._post(() => ({ type: 'rekey', item: this._items.slots[slot], key, previous }));
  }

  /** Runs `setKey`, and tells whether the item's own setter has called `changeKey` meanwhile. */
  private _writeKey(slot: number, key: K): boolean {
    if (!this._keying.setKey) return false;
    const store = this._rows;
    const item = this._items.slots[slot];
    const previous = store.keys.slots[slot];
    const check = this._watch();
    // Recorded first, since a `setKey` that throws may have written.
    this._undoing?.record(() => {
      this._keying.writeBack(item, previous);
      // An effect may have had a query read the item half written.
      store.log?.note(slot, WRITTEN);
      store.log?.noteChangeInside();
      // If `setKey` threw, nothing else tells a loop over a query that its run is about to move.
      store.epoch++;
    });
    this._keying.write(slot, item, key);
    check();
    return !Object.is(store.keys.slots[slot], previous);
  }

  /** Moves to smaller columns once most slots are free. */
  private _compact(): void {
    const store = this._rows;
    if (!store.isSparse) return;
    const next = new Array<number>(store.followers ? store.slotCount : 0);
    const previous = store.compact();
    if (store.followers === undefined) return;
    previous.forEach((old, slot) => (next[old] = slot));
    store.followers.plan({ type: 'renumber', previous, next })?.(undefined);
  }
}

function asRows<K, T>(added: Rows<K, T> | Row<K, T>): Rows<K, T> {
  return 'id' in added ? { items: [added.item], keys: [added.key], ids: [added.id] } : added;
}
