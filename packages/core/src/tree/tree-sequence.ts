import { CallbackLoops } from '../sequence/callback-loops.js' with { copy: 'kit' };
import { changedError, StepIterator } from '../sequence/iterator.js';
import { type Inspect, type InspectOptions, show } from '../sequence/printing.js';
import { callApart, type Run } from '../sequence/run.js';
import { BareSequence } from '../sequence/sequence.js';
import { withCopy } from '../sequence/with-copy.js';
import { rawOf, unwrapFor, wrapFor } from '../tools/vue.js';
import type { Handle, SortedNode } from './sorted-node.js';
import type { SortedTree } from './sorted-tree.js';
import { TreeIterator } from './tree-iterator.js' with { copy: 'kit' };

/**
 * Every read method, for a sequence whose items are in a `SortedTree`. Each leaf is a run.
 * A class takes its own compiled copy of this file, and with it of the loops and the iterator.
 */
export abstract class TreeSequence<K, T, H = Handle<K>>
  extends /* @__PURE__ */ withCopy(CallbackLoops, BareSequence)<T>
{
  /** The tree, for a read. A reactive proxy must learn here what the read depends on. */
  protected abstract _readTree(): SortedTree<K, T, H>;

  /** The version of the tree. Each step of a loop asks, so this should take the shortest way there. */
  protected abstract override _stamp(): number;

  /** For a class whose reads throw after `dispose`. Printing it must not. */
  protected _isDisposed?(): boolean;

  get length(): number {
    return this._readTree().length;
  }

  override first(): T | undefined {
    const { length, firstLeaf } = this._readTree();
    return length === 0 ? undefined : this._itemsOf(firstLeaf)[0];
  }

  override last(): T | undefined {
    const { length, lastLeaf } = this._readTree();
    return length === 0 ? undefined : this._itemsOf(lastLeaf)[lastLeaf.keys.length - 1];
  }

  override [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  override values(): IterableIterator<T> {
    return this._walk(0, this.length, false);
  }

  override valuesReversed(): IterableIterator<T> {
    return sealed(this._walk(0, this.length, true));
  }

  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number | null,
    options?: InspectOptions,
    inspect?: Inspect,
  ): unknown {
    if (this._isDisposed?.()) return `${this.constructor.name} <disposed>`;
    return show(this, (count) => this.slice(0, count), depth, options, inspect);
  }

  /** For `wrapFor`. */
  protected get _self(): this {
    return this;
  }

  protected _item(index: number): T {
    const { cursor, cursorStart } = this._readTree();
    const offset = index - cursorStart;
    const isNear = offset >= 0 && offset < cursor.keys.length;
    return isNear ? this._itemsOf(cursor)[offset] : this._itemFar(index);
  }

  // The stamp shows every change of length too, and a shorter check lets the engine inline a loop.

  protected override _expect(_length: number, stamp: number): void {
    if (this._stamp() !== stamp) throw changedError();
  }

  protected override _holds(_length: number, epoch: number): boolean {
    return this._stamp() === epoch;
  }

  /** No release built the loops of a sorted class on its `some` or `findIndex`. */
  protected override _overridesSearch(): boolean {
    return false;
  }

  protected override _runAt(index: number): Run<T> {
    return callApart(this, this._findRun, index);
  }

  protected override _indexed(): IterableIterator<[number, T]> {
    return sealed(new TreeIterator<T, [number, T]>(this as never, 0, this.length, 1, true));
  }

  /** Past any reactive proxy, so that an item is found with or without its wrapper. */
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

  private _itemFar(index: number): T {
    const { leaf, offset } = this._readTree().visit(index);
    return this._itemsOf(leaf)[offset];
  }

  private _findRun(index: number): Run<T> {
    const { leaf, offset } = this._readTree().spotAt(index);
    const start = index - offset;
    return { items: this._itemsOf(leaf), offset: 0 - start, start, end: start + leaf.keys.length };
  }

  private _itemsOf({ entries }: SortedNode<K>): T[] {
    return wrapFor(this, entries as T[]);
  }
}

/** For the iterators that a view hands out as they are: no property of this one leads to the tree. */
function sealed<R>(iterator: Iterator<R>): IterableIterator<R> {
  return new StepIterator(() => iterator.next());
}
