import type { GrowthBuffer } from '@coll/core';
import {
  BareBatchedSequence,
  checkLength,
  callApart,
  type Run,
  runUpTo,
  searchRun,
  wholeRun,
  withCopy,
} from '@coll/core/kit';
import { LinearLoops } from '@coll/core/kit' with { copy: 'keyed' };
import type { Rekey } from './readonly-keyed-collection.js';
import { KeyedStore } from './store/keyed-store.js';
import type { Keying } from './store/keying.js';
import { MAX_KEYS } from './store/row-table.js';
import { SlotIterator } from './store/slot-iterator.js';
import { onlySlotOf, runThrough, sliceThrough, type SlotRun } from './store/slot-reads.js';

/** A keyed collection as a sequence: its reads by position. */
export abstract class KeyedSequence<K, T>
  extends /* @__PURE__ */ withCopy(LinearLoops, BareBatchedSequence)<T, Rekey<K, T>>
{
  protected readonly _keying: Keying<K, T>;
  protected readonly _rows: KeyedStore<K, T>;
  /** The store's items. Reads go through here, where a reactive proxy can wrap them. */
  protected readonly _items: GrowthBuffer<T>;

  protected constructor(keying: Keying<K, T>) {
    super();
    this._keying = keying;
    this._rows = new KeyedStore(keying.normalize !== undefined);
    this._items = this._rows.items;
  }

  get length(): number {
    this._clock.track();
    return this._rows.length;
  }

  override first(): T | undefined {
    if (this._overridesAt()) return super.first();
    return this.length === 0 ? undefined : this._items.slots[this._rows.order?.first() ?? 0];
  }

  override last(): T | undefined {
    if (this._overridesAt()) return super.last();
    const { length } = this;
    if (length === 0 || length !== this._rows.length) return super.last();
    return this._items.slots[this._rows.order?.last() ?? length - 1];
  }

  protected _item(index: number): T {
    return this._items.slots[this._rows.slotAt(index)];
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
    return callApart(this, this._findRun, index);
  }

  protected override _itemIn(run: Run<T>, index: number): T {
    const { items, slots, offset } = run as SlotRun<T>;
    // One read with a choice of index makes a loop a third slower.
    return slots === undefined ? items[index] : items[slots[index + offset]];
  }

  protected override _slice(start: number, end: number): T[] {
    const { order } = this._rows;
    const items = this._items.slots;
    return order === undefined ? items.slice(start, end) : sliceThrough(items, order, start, end);
  }

  protected override _search(item: T, from: number, step: 1 | -1): number {
    if (this._equals || step < 0) return this._scan(item, from, step);
    const store = this._rows;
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

  private _findRun(index: number): SlotRun<T, K> {
    const { order } = this._rows;
    const { length } = this;
    const keys = this._rows.keys.slots;
    const items = this._items.slots;
    if (order !== undefined) return runUpTo(runThrough(items, keys, order, index), length);
    return { items, offset: 0, start: 0, end: length, slots: undefined, keys };
  }
}
