import { BaseIterator, changedError } from '@coll/core/kit';
import type { SlotRun } from './slot-reads.js';

/** What the iterator uses of its collection. */
interface Iterated<K, T> {
  readonly length: number;
  readonly _store: { readonly keys: { readonly slots: readonly K[] } };
  _stamp(): number;
  _epoch(): number;
  _runAt(index: number): SlotRun<T>;
}

/**
 * The keys of a collection, alone or each with its item. It keeps its run, since finding each slot
 * anew is too much code for the engine to inline. A view hands it out, so no property leads to the source.
 */
export class KeyIterator<K, T, R> extends BaseIterator<R> {
  readonly #collection: Iterated<K, T>;
  #run: SlotRun<T> | undefined = undefined;
  #keys: readonly K[];
  private readonly _length: number;
  private readonly _stamp: number;
  private _epoch: number;
  /** Past `_length` once the end has been reported, after which nothing is checked. */
  private _index = 0;

  constructor(
    collection: Iterated<K, T>,
    private readonly _withItems: boolean,
  ) {
    super();
    this.#collection = collection;
    this.#keys = collection._store.keys.slots;
    this._length = collection.length;
    this._stamp = collection._stamp();
    this._epoch = collection._epoch();
  }

  next(): IteratorResult<R> {
    const index = this._index;
    if (this.#collection._epoch() !== this._epoch && index <= this._length) this._dropRun();
    this._index = index + 1;
    // One literal for both outcomes, which lets the engine avoid allocating it.
    const done = index >= this._length;
    return { value: done ? undefined : this._read(index), done } as IteratorResult<R>;
  }

  private _dropRun(): void {
    if (this.#collection._stamp() !== this._stamp) throw changedError();
    this._epoch = this.#collection._epoch();
    this.#keys = this.#collection._store.keys.slots;
    this.#run = undefined;
  }

  private _read(index: number): unknown {
    let run = this.#run;
    if (run === undefined || index >= run.end) run = this.#run = this.#collection._runAt(index);
    const slot = run.slots === undefined ? index : run.slots[index + run.offset];
    const key = this.#keys[slot];
    return this._withItems ? [key, run.items[slot]] : key;
  }
}
