import {
  checkFunction,
  checkOptions,
  type Compare,
  hide,
  type Observed,
  rankOf,
  type Refusals,
} from '@coll/core/kit';
import { SearchableSequence } from '@coll/core/kit' with { copy: 'sorted-index' };
import type { IndexSource } from '../follow/source.js';
import { IndexLink } from './index-link.js';
import type { SortedSlots } from './sorted-slots.js';
import { SortedTable } from './sorted-table.js';

export interface SortedIndexOptions<S> {
  /** Orders the keys. Without it they must be all numbers, all bigints, all strings or all dates. */
  compare?: Compare<S> | undefined;
}

/**
 * The items of a keyed collection in the order of a sort key: O(log n) to search it, to reach a rank,
 * or to follow an edit. An item whose sort key is `null` or `undefined` is left out. One whose key changes
 * goes after its new equals, and reordering the source does not reorder the index.
 *
 * @example
 * ```ts
 * import { KeyedCollection, SortedIndex } from '@coll/keyed';
 *
 * const players = new KeyedCollection((player: { name: string; score: number }) => player.name);
 * const ranking = new SortedIndex(players, (player) => player.score, { compare: (a, b) => b - a });
 * players.push({ name: 'Ada', score: 30 }, { name: 'Grace', score: 50 });
 * ranking.indexOfKey('Ada'); // => 1
 * players.upsert({ name: 'Ada', score: 70 });
 * ranking.first()?.name; // => 'Ada'
 * ```
 */
export class SortedIndex<K, S, T> extends SearchableSequence<S, T, number> {
  private readonly _link: IndexLink<K, T, SortedTable<S, T>>;

  constructor(
    source: IndexSource<K, T>,
    by: (item: T) => S | null | undefined,
    options?: SortedIndexOptions<S>,
  ) {
    super();
    checkFunction('by', by);
    checkOptions(options, { compare: 'function' });
    const table = new SortedTable(by, options?.compare);
    this._link = new IndexLink(source, () => table);
    hide(this, '_tree', table.tree);
  }

  /** The rank of the item that has this key in the source, or -1. O(log n). */
  indexOfKey(key: K): number {
    const table = this._link.read();
    const slot = this._link.source.slotOf(key);
    const spot = table.tree.spotOf(slot);
    return spot === undefined ? -1 : rankOf(spot);
  }

  /**
   * Stops following the source. After that, a read is a `TypeError`. It may be repeated. To make or
   * dispose of an index inside a batch or a hook is a `TypeError`.
   */
  dispose(): void {
    this._link.dispose();
  }

  protected override _refusals(): Refusals {
    return { dispose: undefined };
  }

  protected override _isDisposed(): boolean {
    return this._link.isDisposed;
  }

  protected _readTree(): SortedSlots<S, T> {
    this._link.read();
    return this._tree;
  }

  protected _stamp(): number {
    return this._tree.version;
  }

  /** What a store follows. */
  protected _observe(): Observed {
    return { ...this._link.observe(), revision: () => this._readTree().revision };
  }

  /**
   * A hidden field keeps the tree's cycles from Jest, without the hop that a `Concealed` would add to
   * each step of a loop. Only a deep copy gets here, since it lacks that field.
   */
  private get _tree(): SortedSlots<S, T> {
    return this._link.read().tree;
  }
}
