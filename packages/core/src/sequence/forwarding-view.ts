import { BaseIterator } from './iterator.js';
import type { Compare, IndexRange } from './ordering.js';
import type { ReadonlySequence, Visitor } from './readonly-sequence.js';
import { Sequence } from './sequence.js';
import { SequenceView } from './sequence-view.js';

/** The methods that a view leaves to its source. None of them gives the source away. */
interface Forwarded<T> extends Pick<
  ReadonlySequence<T>,
  'values' | 'valuesReversed' | 'first' | 'last'
> {
  _item(index: number): T;
  forEach(callback: Visitor<T>, thisArg: unknown): void;
  map<R>(callback: Visitor<T, R>, thisArg: unknown): R[];
  filter(predicate: Visitor<T>, thisArg: unknown): T[];
  find(predicate: Visitor<T>, thisArg: unknown): T | undefined;
  findIndex(predicate: Visitor<T>, thisArg: unknown): number;
  some(predicate: Visitor<T>, thisArg: unknown): boolean;
  every(predicate: Visitor<T>, thisArg: unknown): boolean;
  reduce<R>(callback: (result: R, item: T, index: number) => R, ...initial: [R?]): R;
  _slice(start: number, end: number): T[];
  _binarySearch(item: T, compare?: Compare<T>, range?: IndexRange): number;
  _indexed(): IterableIterator<[number, T]>;
}

type Source<T> = Forwarded<T> & { readonly length: number };

/** A `SequenceView` that has its source run the loops, which are fitted to that storage. */
export class ForwardingView<T> extends SequenceView<T> {
  private readonly _loops: Forwarded<T> & { length(): number };

  constructor(source: ReadonlySequence<T>) {
    super(source);
    // Another library's loops might hand the source to a callback, as Array's do.
    const ours = source instanceof Sequence ? source : new SequenceView(source);
    this._loops = forwardTo(ours as unknown as Source<T>);
  }

  override get length(): number {
    return this._loops.length();
  }

  override first(): T | undefined {
    return this._loops.first();
  }

  override last(): T | undefined {
    return this._loops.last();
  }

  override values(): IterableIterator<T> {
    return this._loops.values();
  }

  override valuesReversed(): IterableIterator<T> {
    return this._loops.valuesReversed();
  }

  override forEach(callback: Visitor<T>, thisArg?: unknown): void {
    this._loops.forEach(callback, thisArg);
  }

  override map<R>(callback: Visitor<T, R>, thisArg?: unknown): R[] {
    return this._loops.map(callback, thisArg);
  }

  override filter<S extends T>(predicate: Visitor<T>, thisArg?: unknown): S[] {
    return this._loops.filter(predicate, thisArg) as S[];
  }

  override find<S extends T>(predicate: Visitor<T>, thisArg?: unknown): S | undefined {
    return this._loops.find(predicate, thisArg) as S | undefined;
  }

  override findIndex(predicate: Visitor<T>, thisArg?: unknown): number {
    return this._loops.findIndex(predicate, thisArg);
  }

  override some(predicate: Visitor<T>, thisArg?: unknown): boolean {
    return this._loops.some(predicate, thisArg);
  }

  override every(predicate: Visitor<T>, thisArg?: unknown): boolean {
    return this._loops.every(predicate, thisArg);
  }

  override reduce<R>(callback: (result: R, item: T, index: number) => R, ...initial: [R?]): R {
    return this._loops.reduce(callback, ...initial);
  }

  protected override _item(index: number): T {
    return this._loops._item(index);
  }

  protected override _slice(start: number, end: number): T[] {
    return this._loops._slice(start, end);
  }

  protected override _binarySearch(item: T, compare?: Compare<T>, range?: IndexRange): number {
    return this._loops._binarySearch(item, compare, range);
  }

  protected override _indexed(): IterableIterator<[number, T]> {
    return this._loops._indexed();
  }
}

/** Hides an iterator whose properties lead to its sequence. */
class Sealed<T> extends BaseIterator<T> {
  readonly #iterator: Iterator<T>;

  constructor(iterator: Iterator<T>) {
    super();
    this.#iterator = iterator;
  }

  next(): IteratorResult<T> {
    return this.#iterator.next();
  }
}

/** Each is written out, since one shared closure would see every method, and inline none. */
function forwardTo<T>(source: Source<T>): Forwarded<T> & { length(): number } {
  return {
    length: () => source.length,
    _item: (index) => source._item(index),
    first: () => source.first(),
    last: () => source.last(),
    values: () => new Sealed(source.values()),
    valuesReversed: () => source.valuesReversed(),
    forEach: (callback, thisArg) => source.forEach(callback, thisArg),
    map: (callback, thisArg) => source.map(callback, thisArg),
    filter: (predicate, thisArg) => source.filter(predicate, thisArg),
    find: (predicate, thisArg) => source.find(predicate, thisArg),
    findIndex: (predicate, thisArg) => source.findIndex(predicate, thisArg),
    some: (predicate, thisArg) => source.some(predicate, thisArg),
    every: (predicate, thisArg) => source.every(predicate, thisArg),
    reduce: (callback, ...initial) => source.reduce(callback, ...initial),
    _slice: (start, end) => source._slice(start, end),
    _binarySearch: (item, compare, range) => source._binarySearch(item, compare, range),
    _indexed: () => source._indexed(),
  };
}
