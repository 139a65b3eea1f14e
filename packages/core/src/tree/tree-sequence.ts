import { checkOptions } from '../checks/checks.js';
import { StepIterator } from '../sequence/iterator.js';
import { Sequence } from '../sequence/sequence.js';
import type { KeyRange, SortedSequence } from '../sequence/sorted-sequence.js';
import { rankOf } from './sorted-node.js';
import { keyToSeek, seek } from './sorted-search.js';
import type { SortedTree } from './sorted-tree.js';

/** The searches by sort key, for a sequence whose items are in a `SortedTree`. */
export abstract class TreeSequence<K, T> extends Sequence<T> implements SortedSequence<K, T> {
  protected abstract _readTree(): SortedTree<K, T>;

  get length(): number {
    return this._readTree().length;
  }

  lowerBound(key: K): number {
    return this._bound(key, false);
  }

  upperBound(key: K): number {
    return this._bound(key, true);
  }

  floor(key: K): T | undefined {
    const index = this._bound(key, true) - 1;
    return index < 0 ? undefined : this._item(index);
  }

  ceiling(key: K): T | undefined {
    const index = this._bound(key, false);
    return index < this.length ? this._item(index) : undefined;
  }

  range(bounds?: KeyRange<K>): IterableIterator<T> {
    checkOptions(bounds, { gt: 'any', gte: 'any', lt: 'any', lte: 'any', reverse: 'boolean' });
    const { gt, gte, lt, lte, reverse } = bounds ?? {};
    const start = this._edge('gt', gt, gte) ?? 0;
    const end = this._edge('lt', lt, lte) ?? this.length;
    const check = this._watch();
    const count = Math.max(end - start, 0);
    let taken = 0;
    return new StepIterator<T>(() => {
      // Once the end has been reported, nothing is checked.
      if (taken <= count) check();
      if (taken++ >= count) return { value: undefined, done: true };
      return { value: this._item(reverse ? end - taken : start + taken - 1), done: false };
    });
  }

  protected _item(index: number): T {
    const { leaf, offset } = this._readTree().spotAt(index);
    return leaf.entries[offset] as T;
  }

  protected _stamp(): number {
    return this._readTree().version;
  }

  protected _bound(key: K, isAfter: boolean): number {
    const tree = this._readTree();
    return rankOf(seek(tree, keyToSeek(tree, key), isAfter));
  }

  /** The index at which one side of a range lies, if that side has a bound. */
  private _edge(side: 'gt' | 'lt', open: K | undefined, closed: K | undefined): number | undefined {
    if (open === undefined) {
      return closed === undefined ? undefined : this._bound(closed, side === 'lt');
    }
    if (closed === undefined) return this._bound(open, side === 'gt');
    throw new TypeError(`Cannot use both "${side}" and "${side}e": expected one of them at most`);
  }
}
