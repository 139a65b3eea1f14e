import type { KeyRange, SortedSequence } from '../sequence/sorted-sequence.js';
import { edgesOf } from './key-range.js';
import { isDate } from './sort-keys.js';
import { type Handle, rankOf } from './sorted-node.js';
import { keyToSeek, seek } from './sorted-search.js';
import { TreeSequence } from './tree-sequence.js' with { copy: 'kit' };

/** The searches by sort key, which `SortedList` and `SortedIndex` share. */
export abstract class SearchableSequence<K, T, H = Handle<K>>
  extends TreeSequence<K, T, H>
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
    const { start, end, isReversed } = edgesOf(bounds);
    const from = start ? this._bound(start.key, start.isAfter) : 0;
    return this._walk(from, end ? this._bound(end.key, end.isAfter) : this.length, isReversed);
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
}
