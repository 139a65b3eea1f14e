import { BaseIterator, changedError } from '../sequence/iterator.js';
import type { Run } from '../sequence/run.js';

/** What the iterator reads of its sequence. */
export interface Iterated<T> {
  _stamp(): number;
  _runAt(index: number): Run<T>;
}

const NO_RUN: Run<never> = { items: [], offset: 0, start: 0, end: 0 };

/** A fail-fast iterator that keeps hold of its leaf, so that most steps do not go through the tree. */
export class TreeIterator<T, R = T> extends BaseIterator<R> {
  private readonly _stamp: number;
  private _run: Run<T> = NO_RUN;

  /**
   * @param _index Where it starts.
   * @param _left How many items it has yet to give. Below 0 it has ended, and checks nothing.
   * @param _isIndexed Whether it gives each item in a pair with its index.
   */
  constructor(
    private readonly _sequence: Iterated<T>,
    private _index: number,
    private _left: number,
    private readonly _step: 1 | -1,
    private readonly _isIndexed: boolean = false,
  ) {
    super();
    this._stamp = _sequence._stamp();
  }

  next(): IteratorResult<R> {
    if (this._left >= 0 && this._sequence._stamp() !== this._stamp) throw changedError();
    // One literal for both outcomes, which lets the engine avoid allocating it.
    const done = this._left-- <= 0;
    return { value: done ? undefined : this._take(), done } as IteratorResult<R>;
  }

  private _take(): unknown {
    const index = this._index;
    let run = this._run;
    if (index >= run.end || index < run.start) run = this._run = this._sequence._runAt(index);
    this._index = index + this._step;
    const item = run.items[index + run.offset];
    return this._isIndexed ? [index, item] : item;
  }
}
