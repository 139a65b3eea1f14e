import { changedError, TaggedIterator } from '@coll/core/kit';
import type { SlotRun } from './slot-reads.js';

/** What the iterator uses of its sequence. */
interface Iterated<K, T> {
  readonly length: number;
  _stamp(): number;
  _epoch(): number;
  _runAt(index: number): SlotRun<T, K>;
}

/**
 * Goes through a sequence whose items are in slots. It keeps its run, since finding each slot anew is
 * too much code for the engine to inline. A view hands it out, so no property leads to the source.
 */
export class SlotIterator<K, T, R> extends TaggedIterator<R> {
  readonly #sequence: Iterated<K, T>;
  #run: SlotRun<T, K> | undefined = undefined;
  private readonly _length: number;
  private readonly _stamp: number;
  private _epoch: number;
  /** Past `_length` once the end has been reported, after which nothing is checked. */
  private _index = 0;

  constructor(
    sequence: Iterated<K, T>,
    private readonly _gives: 'keys' | 'values' | 'entries',
  ) {
    super();
    this.#sequence = sequence;
    this._length = sequence.length;
    this._stamp = sequence._stamp();
    this._epoch = sequence._epoch();
  }

  next(): IteratorResult<R> {
    const index = this._index;
    if (this.#sequence._epoch() !== this._epoch && index <= this._length) this._dropRun();
    this._index = index + 1;
    // One literal for both outcomes, which lets the engine avoid allocating it.
    const done = index >= this._length;
    return { value: done ? undefined : this._read(index), done } as IteratorResult<R>;
  }

  private _dropRun(): void {
    if (this.#sequence._stamp() !== this._stamp) throw changedError();
    this._epoch = this.#sequence._epoch();
    this.#run = undefined;
  }

  private _read(index: number): unknown {
    let run = this.#run;
    if (run === undefined || index >= run.end) run = this.#run = this.#sequence._runAt(index);
    const slot = run.slots === undefined ? index : run.slots[index + run.offset];
    if (this._gives === 'values') return run.items[slot];
    return this._gives === 'keys' ? run.keys[slot] : [run.keys[slot], run.items[slot]];
  }
}
