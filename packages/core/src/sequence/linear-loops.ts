import { CallbackLoops } from './callback-loops.js' with { copy: 'kit' };
import { BaseIterator, changedError, TaggedIterator } from './iterator.js';

/** The loops that pass over the items, with the fail-fast iterators. For a class with no binary search. */
export abstract class LinearLoops<T> extends CallbackLoops<T> {
  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  values(): IterableIterator<T> {
    return new Values<T>(this as never);
  }

  valuesReversed(): IterableIterator<T> {
    return new Walk<T>(this as never, 'reversed');
  }

  /** Each item with its index. */
  protected _indexed(): IterableIterator<[number, T]> {
    return new Walk<[number, T]>(this as never, 'indexed');
  }

  /** The keys that `_keyAt` gives, alone or each with its item. */
  protected _keyed<R>(withItems: boolean): IterableIterator<R> {
    return new Walk<R>(this as never, withItems ? 'keyed' : 'keys');
  }
}

/** What an iterator uses of its sequence. It reads by `_item`, since each step would have to check a run. */
interface Walked<T> {
  readonly length: number;
  _stamp(): number;
  _item(index: number): T;
  _keyAt(index: number): unknown;
}

/** The items in order. It is apart from `Walk` so that `for…of` does nothing else. */
class Values<T> extends BaseIterator<T> {
  private readonly _length: number;
  private readonly _stamp: number;
  /** Past `_length` once the end has been reported, after which nothing is checked. */
  private _index = 0;

  constructor(private readonly _sequence: Walked<T>) {
    super();
    this._length = _sequence.length;
    this._stamp = _sequence._stamp();
  }

  next(): IteratorResult<T> {
    const { _sequence: sequence, _index: index, _length: length } = this;
    if ((sequence.length !== length || sequence._stamp() !== this._stamp) && index <= length) {
      throw changedError();
    }
    this._index = index + 1;
    // One literal for both outcomes, which lets the engine avoid allocating it.
    const done = index >= length;
    return { value: done ? undefined : sequence._item(index), done } as IteratorResult<T>;
  }
}

type Yields = 'reversed' | 'indexed' | 'keys' | 'keyed';

/** The other ways through a sequence. A view hands it out, so no property leads to the sequence. */
class Walk<R> extends TaggedIterator<R> {
  readonly #sequence: Walked<unknown>;
  private readonly _yields: Yields;
  private readonly _length: number;
  private readonly _stamp: number;
  /** Past `_length` once the end has been reported, after which nothing is checked. */
  private _index = 0;

  constructor(sequence: Walked<unknown>, yields: Yields) {
    super();
    this.#sequence = sequence;
    this._yields = yields;
    this._length = sequence.length;
    this._stamp = sequence._stamp();
  }

  next(): IteratorResult<R> {
    const { _index: index, _length: length } = this;
    const sequence = this.#sequence;
    if ((sequence.length !== length || sequence._stamp() !== this._stamp) && index <= length) {
      throw changedError();
    }
    this._index = index + 1;
    const done = index >= length;
    return { value: done ? undefined : this._read(sequence, index), done } as IteratorResult<R>;
  }

  private _read(sequence: Walked<unknown>, index: number): unknown {
    if (this._yields === 'reversed') return sequence._item(this._length - 1 - index);
    if (this._yields === 'keys') return sequence._keyAt(index);
    return [this._yields === 'indexed' ? index : sequence._keyAt(index), sequence._item(index)];
  }
}
