import { checkFunction, checkIndex } from '../checks/checks.js';
import type { Refusals } from '../tools/guard.js';
import { EditableSequence } from './editable-sequence.js';
import { type Compare, defaultCompare, type IndexRange, readRange } from './ordering.js';
import { indexRun } from './positions.js';
import { sortedOrder } from './sorted-order.js';

/** The methods that change the order. Each comes down to one `_swap`, `_move` or `_reorder`. */
export abstract class ReorderableSequence<T> extends EditableSequence<T> {
  /** Exchanges the items at two valid, distinct indices. */
  protected abstract _swap(a: number, b: number): void;

  /** Moves an item between two valid, distinct indices. */
  protected abstract _move(from: number, to: number): void;

  /** Puts the item that was at `order[i]` at `start + i`. */
  protected abstract _reorder(start: number, order: readonly number[]): void;

  /** Exchanges two items. */
  swap(a: number, b: number): void {
    checkIndex('swap', a, this.length);
    checkIndex('swap', b, this.length);
    if (a !== b) this._swap(a, b);
  }

  /** Moves an item, so that afterwards it is at `to`. */
  move(from: number, to: number): void {
    checkIndex('move the item', from, this.length);
    checkIndex('put the item', to, this.length);
    if (from !== to) this._move(from, to);
  }

  /** Reverses the items, or a range of them. */
  reverse(range?: IndexRange): this {
    const [start, end] = readRange(range, this);
    if (end - start > 1) this._reverse(start, end);
    return this;
  }

  /** A stable sort. `compare` sees every item, `undefined` too. If it throws, nothing moves. */
  sort(compare: Compare<T> = defaultCompare, range?: IndexRange): this {
    checkFunction('a comparator', compare);
    const [start, end] = readRange(range, this);
    const order = sortedOrder(this._slice(start, end), compare, this._watch());
    if (order.some((from, i) => from !== i)) {
      this._reorder(start, start === 0 ? order : order.map((from) => start + from));
    }
    return this;
  }

  protected override _refusals(): Refusals {
    return { ...super._refusals(), swap: undefined, move: undefined, reverse: this, sort: this };
  }

  /** Reverses a valid range of two or more items. */
  protected _reverse(start: number, end: number): void {
    this._reorder(start, indexRun(start, end).reverse());
  }
}
