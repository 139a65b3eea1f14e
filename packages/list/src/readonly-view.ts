import type { ReadonlySequence } from '@coll/core';
import { checkIndex, type Compare, type IndexRange } from '@coll/core/kit';
import { ForwardingView } from '@coll/core/kit' with { copy: 'view' };
import type { ReadonlyList } from './list-types.js';

export class ReadonlyView<T> extends ForwardingView<T> implements ReadonlyList<T> {
  get(index: number): T {
    checkIndex('get', index, this.length);
    return this._item(index);
  }

  entries(): IterableIterator<[number, T]> {
    return this._indexed();
  }

  binarySearch(item: T, compare?: Compare<T>, range?: IndexRange): number {
    return this._binarySearch(item, compare, range);
  }
}

/**
 * A live view of any list, queue or keyed collection, by index. It can be handed out: it has no
 * mutators, and never gives its source away.
 *
 * @example
 * ```ts
 * import { List, readonlyView } from '@coll/list';
 *
 * const list = new List([1]);
 * const view = readonlyView(list);
 * list.push(2);
 * view.toArray(); // => [1, 2]
 * 'push' in view; // => false
 * ```
 */
export function readonlyView<T>(source: ReadonlySequence<T>): ReadonlyList<T> {
  return new ReadonlyView(source);
}
