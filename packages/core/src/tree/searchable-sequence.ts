import { checkOptions } from '../checks/checks.js';
import type { KeyRange, SortedSequence } from '../sequence/sorted-sequence.js';
import { isDate } from './sort-keys.js';
import { rankOf } from './sorted-node.js';
import { keyToSeek, seek } from './sorted-search.js';
import { TreeSequence } from './tree-sequence.js' with { copy: 'kit' };

/** The searches by sort key, which `SortedList` and `SortedIndex` share. */
export abstract class SearchableSequence<K, T>
  extends TreeSequence<K, T>
  implements SortedSequence<K, T>
{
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
    return this._walk(start, end, reverse === true);
  }

  protected override _contents(): unknown {
    const { keys } = this._readTree().rows();
    // A date is stored in another form for a comparator, and options must not count.
    const storedKeys = keys.map((key) => (isDate(key) ? key.getTime() : key));
    return this.map((item, index) => [storedKeys[index], item]);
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
