import { Loops } from '../sequence/loops.js' with { copy: 'sorted' };
import type { Run } from '../sequence/run.js';
import { Sequence } from '../sequence/sequence.js';
import { withCopy } from '../sequence/with-copy.js';
import { rawOf, unwrapFor, wrapFor } from '../tools/vue.js';
import type { SortedTree } from './sorted-tree.js';
import { TreeIterator } from './tree-iterator.js';

/** Every read method, for a sequence whose items are in a `SortedTree`. Each leaf is a run. */
export abstract class TreeSequence<K, T> extends /* @__PURE__ */ withCopy(Loops, Sequence)<T> {
  /** The tree, for a read. This is where Vue must learn what the read depends on. */
  protected abstract _readTree(): SortedTree<K, T>;

  get length(): number {
    return this._readTree().length;
  }

  override values(): IterableIterator<T> {
    return this._walk(0, this.length, false);
  }

  override valuesReversed(): IterableIterator<T> {
    return this._walk(0, this.length, true);
  }

  /** For `wrapFor`. */
  protected get _self(): this {
    return this;
  }

  protected _item(index: number): T {
    const { leaf, offset } = this._readTree().spotAt(index);
    return wrapFor(this, leaf.entries)[offset] as T;
  }

  protected _stamp(): number {
    return this._readTree().version;
  }

  protected override _runAt(index: number): Run<T> {
    const { leaf, offset } = this._readTree().spotAt(index);
    const items = wrapFor(this, leaf.entries) as T[];
    const start = index - offset;
    return { items, offset: 0 - start, start, end: start + leaf.keys.length };
  }

  protected override _indexed(): IterableIterator<[number, T]> {
    return new TreeIterator<T, [number, T]>(this as never, 0, this.length, 1, true);
  }

  /** Past Vue, so that an item is found with or without its wrapper. */
  protected override _search(item: T, from: number, step: 1 | -1): number {
    return super._search.call(rawOf(this), unwrapFor(this, item), from, step);
  }

  /** The items from `start` up to `end`. There are none if those cross. */
  protected _walk(start: number, end: number, isReversed: boolean): IterableIterator<T> {
    const count = Math.max(end - start, 0);
    return isReversed
      ? new TreeIterator<T>(this as never, end - 1, count, -1)
      : new TreeIterator<T>(this as never, start, count, 1);
  }
}
