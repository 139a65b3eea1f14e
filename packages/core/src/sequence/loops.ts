import { checkAnswer } from '../checks/answers.js';
import { checkFunction } from '../checks/checks.js';
import { LinearLoops } from './linear-loops.js' with { copy: 'kit' };
import { type Compare, defaultCompare, type IndexRange, readRange } from './ordering.js';

/** All of the loops: those that pass over the items, and the binary search of a list. */
export abstract class Loops<T> extends LinearLoops<T> {
  /** All of `binarySearch`, for the classes that offer it. */
  protected _binarySearch(item: T, compare?: Compare<T>, range?: IndexRange): number {
    // Not a default parameter, which would keep the engine from building `compare` into the search.
    if (compare === undefined) return this._binarySearch(item, defaultCompare, range);
    checkFunction('a comparator', compare);
    if (range === undefined) return this._bisect(item, compare, 0, this.length);
    return this._bisect(item, compare, ...readRange(range, this));
  }

  /** In a sorted range: the index of the first match, or else `~` of where the item belongs. */
  protected _bisect(item: T, compare: Compare<T>, start: number, end: number): number {
    const { length } = this;
    const stamp = this._stamp();
    let found = false;
    while (start < end && this.length === length && this._stamp() === stamp) {
      const middle = start + ((end - start) >>> 1);
      const held = this._item(middle);
      const order = compare(held, item);
      if (typeof order === 'object') checkAnswer(order);
      if (order < 0) {
        start = middle + 1;
      } else {
        end = middle;
        // Subtracting gives `NaN` for two infinities.
        found = order === 0 || (order !== order && held === item);
      }
    }
    this._expect(length, stamp);
    // The same as `~start`, also for a typed list with more than 2^31 items.
    return found ? start : -start - 1;
  }
}
