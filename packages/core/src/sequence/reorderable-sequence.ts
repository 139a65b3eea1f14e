import { checkFunction, checkIndex } from '../checks/checks.js';
import { EditableSequence } from './editable-sequence.js';
import { type Compare, defaultCompare, type IndexRange, readRange } from './ordering.js';
import { newSlots } from '../buffer/slots.js';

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
    if (end - start > 1) this._reorder(start, indexRun(start, end).reverse());
    return this;
  }

  /** A stable sort. `compare` sees every item, `undefined` too. If it throws, nothing moves. */
  sort(compare: Compare<T> = defaultCompare, range?: IndexRange): this {
    checkFunction('a comparator', compare);
    const [start, end] = readRange(range, this);
    const check = this._watch();
    const items = this._slice(start, end);
    // Sorting indices keeps Array's sort from setting `undefined` aside, and leaves us the order.
    const order = indexRun(start, end).sort((a, b) => {
      const result = compare(items[a - start], items[b - start]);
      check();
      return result;
    });
    if (order.some((from, i) => from !== start + i)) this._reorder(start, order);
    return this;
  }
}

/** The integers from `start` up to but not including `end`. */
export function indexRun(start: number, end: number): number[] {
  const indices = newSlots<number>(end - start);
  for (let i = start; i < end; i++) indices[i - start] = i;
  return indices;
}
