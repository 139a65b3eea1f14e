import {
  BareSequence,
  callApart,
  changedError,
  checkOptions,
  type Observed,
  type Run,
  withCopy,
} from '@coll/core/kit';
import { LinearLoops } from '@coll/core/kit' with { copy: 'query' };
import { SlotIterator } from '../store/slot-iterator.js' with { copy: 'query' };
import { onlySlotOf, runThrough, sliceThrough, type SlotRun } from '../store/slot-reads.js';
import { Live, type QuerySource, type Upstream, upstreamOf } from './live.js';
import { type AnyValue, type Order, readOrders, type Rule } from './ordering.js';
import { Selection } from './selection.js';

/**
 * The items of a keyed collection that pass a test, in an order, and always current. It does its work
 * when it is read: O(log n) for each item that has changed since the last read. The source does not
 * know of it, so it can be made and dropped freely.
 *
 * It reads the stored items, even through a view or past an overridden `at` or `get`. A view must come
 * from the same copy of this package. Its functions must not edit the source.
 *
 * @example
 * ```ts
 * import { KeyedCollection, Query } from '@coll/keyed';
 *
 * const orders = new KeyedCollection((order: { id: string; price: number }) => order.id);
 * const mostExpensive = new Query(orders, {
 *   where: (order) => order.price > 10,
 *   orderBy: { by: (order) => order.price, descending: true },
 * });
 * orders.push({ id: 'a', price: 20 }, { id: 'b', price: 5 }, { id: 'c', price: 30 });
 * mostExpensive.map((order) => order.id); // => ['c', 'a']
 * mostExpensive.indexOfKey('a'); // => 1
 * ```
 */
export class Query<K, T, S = AnyValue>
  extends /* @__PURE__ */ withCopy(LinearLoops, BareSequence)<T>
{
  private readonly _live: Live<K, T, Selection<K, T>>;

  /**
   * @param options.where Keeps the items for which it is truthy. Default: all of them.
   * @param options.orderBy One order, or several in turn. Items that tie are in the source's order.
   */
  constructor(
    source: QuerySource<K, T>,
    options?: {
      where?: ((item: T) => unknown) | undefined;
      orderBy?: Order<T, S> | readonly Order<T>[] | undefined;
    },
  ) {
    super();
    checkOptions(options, { where: 'function', orderBy: 'any' });
    this._live = selecting(source, options?.where, readOrders<T>(options?.orderBy));
  }

  get length(): number {
    return this._live.read().tree.length;
  }

  /** The position of the item that has this key in the source, or -1. O(log n). */
  indexOfKey(key: K): number {
    const slot = this._live.origin.slotOf(key);
    const selection = this._live.read();
    return slot < 0 ? -1 : selection.rankOf(slot);
  }

  /** The source's key for the item at a position, which is read as `at` reads it. */
  keyAt(index: number): K | undefined {
    const position = this._resolve(index);
    return position < 0 ? undefined : this._keyAt(position);
  }

  override values(): IterableIterator<T> {
    return new SlotIterator<K, T, T>(this as never, 'values');
  }

  protected _item(index: number): T {
    const slot = this._live.read().tree.slotAt(index);
    return this._live.origin.items.slots[slot];
  }

  protected _keyAt(index: number): K {
    const slot = this._live.read().tree.slotAt(index);
    return this._live.origin.store.keys.slots[slot];
  }

  protected _stamp(): number {
    return callApart(this, this._findStamp, 0);
  }

  // A run holds until the source changes at all. Only then need a loop catch up, and look closer.

  protected override _epoch(): number {
    const { clock, store } = this._live.origin;
    return clock.changes + store.epoch;
  }

  protected override _holds(_length: number, epoch: number): boolean {
    return this._epoch() === epoch;
  }

  protected override _expect(_length: number, stamp: number): void {
    callApart(this, this._checkStamp, stamp);
  }

  protected override _runAt(index: number): Run<T> {
    return callApart(this, this._findRun, index);
  }

  protected override _itemIn(run: Run<T>, index: number): T {
    const { items, slots, offset } = run as SlotRun<T>;
    return items[(slots as number[])[index + offset]];
  }

  protected override _slice(start: number, end: number): T[] {
    const { tree } = this._live.read();
    return sliceThrough(this._live.origin.items.slots, tree, start, end);
  }

  protected override _search(item: T, from: number, step: 1 | -1): number {
    const selection = this._live.read();
    const { store, items } = this._live.origin;
    // The engine searches the source's column faster than we walk a query, unless that is far shorter.
    const isWorthIt = step > 0 && selection.tree.length * 8 > store.slotCount;
    const slot = isWorthIt ? onlySlotOf(items.slots, store.slotCount, item) : undefined;
    if (slot === undefined) return this._scan(item, from, step);
    const index = slot < 0 ? -1 : selection.rankOf(slot);
    return index >= from ? index : -1;
  }

  protected override _contents(): unknown {
    return [...this._keyed(true)];
  }

  /** What a store follows. */
  protected _observe(): Observed {
    const observed = this._live.origin.observe();
    return { ...observed, revision: revisionOf(observed, () => this._live.read()) };
  }

  /** For a query, totals or a join that is built on this one. */
  protected _upstream(): Upstream<K, T> {
    return this._live;
  }

  /** Neither of the two ever falls, so their sum changes when either does. */
  private _findStamp(): number {
    return this._live.read().version + this._live.origin.clock.version;
  }

  private _checkStamp(stamp: number): void {
    if (this._findStamp() !== stamp) throw changedError();
  }

  private _findRun(index: number): SlotRun<T, K> {
    const { tree } = this._live.read();
    const { items, store } = this._live.origin;
    return runThrough(items.slots, store.keys.slots, tree, index);
  }
}

/** Outside the class, so that the closure cannot hold the query. */
function selecting<K, T>(
  source: QuerySource<K, T>,
  where: ((item: T) => unknown) | undefined,
  rules: readonly Rule<T>[],
): Live<K, T, Selection<K, T>> {
  return new Live(upstreamOf(source), (input) => new Selection(input, where, rules));
}

/**
 * Returns a function that names a query's present items, for a store. A query cannot tell a batch
 * that was undone from two changes, so this gives the former name back when the source is as it was
 * and the same items are selected. That copies their slots, as the store copies the items.
 */
function revisionOf<K, T>(observed: Observed, read: () => Selection<K, T>): () => number {
  let settled: { name: number; revision: number; slots: number[]; state?: number } | undefined;
  return () => {
    const selection = read();
    const { revision } = selection;
    const state = observed.state?.();
    if (revision !== settled?.revision) {
      const slots = selection.slots();
      if (settled && state === settled.state && areSame(slots, settled.slots)) {
        settled.revision = revision;
      } else if (observed.isTentative()) {
        return revision;
      } else {
        settled = { name: revision, revision, slots };
      }
    }
    if (!observed.isTentative()) settled.state = state;
    return settled.name;
  };
}

function areSame(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((slot, i) => slot === b[i]);
}
