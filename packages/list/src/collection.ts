import {
  checkIndex,
  checkOptions,
  type Compare,
  describe,
  HookedSequence,
  type IndexRange,
  jsonOf,
  stampOf,
} from '@coll/core/kit';
import { binarySearch } from './binary-search.js';
import { List } from './list.js';
import type { MutableList } from './list-types.js';
import { resize } from './resize.js';

/**
 * A list to subclass and to watch. Every call that changes membership goes through one of four
 * protected hooks, and every change reaches the listeners.
 *
 * @example
 * ```ts
 * import { Collection } from '@coll/list';
 *
 * class Shouts extends Collection<string> {
 *   protected override insertItems(index: number, items: readonly string[]): void {
 *     super.insertItems(index, items.map((item) => item.toUpperCase()));
 *   }
 * }
 *
 * const shouts = new Shouts();
 * shouts.push('hey');
 * shouts.toArray(); // => ['HEY']
 * ```
 */
export class Collection<T> extends HookedSequence<T> implements MutableList<T> {
  /** The list that holds the items. An edit made straight to it calls no hook and sends no event. */
  protected readonly items: MutableList<T>;

  /** Copies the items. They bypass the hooks, since a subclass's fields do not exist yet. */
  constructor(items?: Iterable<T>);
  /** Wraps a list, with no copy, and searches by its `equals`. */
  constructor(options: { over: MutableList<T> });
  constructor(source?: Iterable<T> | { over: MutableList<T> }) {
    super();
    const wraps = typeof source === 'object' && source !== null && !(Symbol.iterator in source);
    this.items = wraps ? wrapped(source) : new List(source);
  }

  get length(): number {
    return this.items.length;
  }

  /** The item at an index. Throws out of range. */
  get(index: number): T {
    return this.items.get(index);
  }

  /** Replaces the item at an index. Throws out of range. */
  set(index: number, item: T): void {
    checkIndex('set', index, this.length);
    this._put(index, item);
  }

  entries(): IterableIterator<[number, T]> {
    return this._iterate((index) => [index, this._item(index)]);
  }

  /** In a sorted list: the index of the first match, or else `~` of where the item belongs. */
  binarySearch(item: T, compare?: Compare<T>, range?: IndexRange): number {
    return binarySearch(this, this._watch(), item, compare, range);
  }

  /** Replaces the first match, and tells whether there was one. */
  replace(item: T, replacement: T): boolean {
    const index = this.indexOf(item);
    if (index >= 0) this._put(index, replacement);
    return index >= 0;
  }

  /** Sets the length, by dropping the last items or by adding `create` of each new index. */
  resize(length: number, create?: (index: number) => T): void {
    resize(this, length, create);
  }

  /** `JSON.stringify` writes what it would for the list that holds the items. */
  override toJSON(): unknown[] {
    return jsonOf(this.items);
  }

  /** A wrapped `Collection` holds its events back too, so that its listeners cannot cut an edit short. */
  protected override _edit(action: () => void): void {
    if (this.items instanceof Collection) this.items._edit(() => super._edit(action));
    else super._edit(action);
  }

  protected _item(index: number): T {
    return this.items.get(index);
  }

  protected override _stamp(): number {
    return this._version + stampOf(this.items);
  }

  protected override _search(item: T, from: number, step: 1 | -1): number {
    return from < 0 ? -1 : this.items[step > 0 ? 'indexOf' : 'lastIndexOf'](item, from);
  }

  protected _applyInsert(index: number, items: readonly T[]): void {
    this.items.insertRange(index, items);
  }

  protected _applySet(index: number, item: T): void {
    this.items.set(index, item);
  }

  protected _applyRemove(indices: readonly number[]): void {
    const { length, 0: first } = indices;
    let next = 0;
    if (indices[length - 1] - first === length - 1) this.items.removeRange(first, length);
    else this.items.removeWhere((_, index) => index === indices[next] && ++next);
  }

  protected _applyClear(): void {
    this.items.clear();
  }

  protected _applySwap(a: number, b: number): void {
    this.items.swap(a, b);
  }

  protected _applyMove(from: number, to: number): void {
    this.items.move(from, to);
  }

  /** By swaps around each cycle: to a wrapped `Collection`, `set` would be a change of membership. */
  protected _applyReorder(start: number, order: readonly number[]): void {
    const placed = new Uint8Array(order.length);
    for (let first = 0; first < order.length; first++) {
      for (let i = first; !placed[i]; i = order[i] - start) {
        placed[i] = 1;
        if (order[i] !== start + first) this.items.swap(start + i, order[i]);
      }
    }
  }
}

function wrapped<T>(options: { over: MutableList<T> }): MutableList<T> {
  checkOptions(options, { over: 'object!' });
  const { over } = options;
  if (typeof over.insertRange !== 'function' || typeof over.binarySearch !== 'function') {
    throw new TypeError(
      `Cannot use ${describe(over)} as option "over": expected a MutableList, such as listOver(array)`,
    );
  }
  return over;
}
