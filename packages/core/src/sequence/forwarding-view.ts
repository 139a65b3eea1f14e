import { TaggedIterator } from './iterator.js';
import type { Compare, IndexRange } from './ordering.js';
import type { ReadonlySequence, Visitor } from './readonly-sequence.js';
import type { Seal } from './seal.js';
import { seal, unseal } from './seal.js' with { copy: 'kit' };
import { Sequence } from './sequence.js';
import { SequenceView } from './sequence-view.js';

/** A `SequenceView` that has its source run the loops, which are fitted to that storage. */
export class ForwardingView<T> extends SequenceView<T> {
  private readonly _source: Seal<Sequence<T>>;
  private readonly _quick: QuickReads<T>;
  private readonly _shields: boolean;

  constructor(source: ReadonlySequence<T>) {
    super(source);
    const ours = runsLoops(source) ? source : new SequenceView(source);
    this._source = seal(ours);
    this._quick = quickReads(ours);
    this._shields = overridesLoops(ours);
  }

  override get length(): number {
    return this._quick.length();
  }

  override first(): T | undefined {
    return this._quick.first();
  }

  override last(): T | undefined {
    return this._quick.last();
  }

  override values(): IterableIterator<T> {
    return new SealedIterator(unseal(this._source).values());
  }

  override valuesReversed(): IterableIterator<T> {
    return unseal(this._source).valuesReversed();
  }

  override forEach(callback: Visitor<T>, thisArg?: unknown): void {
    unseal(this._source).forEach(this._shield(callback, 2, thisArg), thisArg);
  }

  override map<R>(callback: Visitor<T, R>, thisArg?: unknown): R[] {
    return unseal(this._source).map(this._shield(callback, 2, thisArg), thisArg);
  }

  override filter<S extends T>(predicate: Visitor<T>, thisArg?: unknown): S[] {
    return unseal(this._source).filter(this._shield(predicate, 2, thisArg), thisArg) as S[];
  }

  override find<S extends T>(predicate: Visitor<T>, thisArg?: unknown): S | undefined {
    return unseal(this._source).find(this._shield(predicate, 2, thisArg), thisArg) as S | undefined;
  }

  override findIndex(predicate: Visitor<T>, thisArg?: unknown): number {
    return unseal(this._source).findIndex(predicate, thisArg);
  }

  override some(predicate: Visitor<T>, thisArg?: unknown): boolean {
    return unseal(this._source).some(predicate, thisArg);
  }

  override every(predicate: Visitor<T>, thisArg?: unknown): boolean {
    return unseal(this._source).every(this._shield(predicate, 2, thisArg), thisArg);
  }

  override reduce<R>(callback: (result: R, item: T, index: number) => R, ...initial: [R?]): R {
    return unseal(this._source).reduce(this._shield(callback, 3), ...(initial as [R]));
  }

  /** Its own `some` and `findIndex` are no subclass's. */
  protected override _overridesSearch(): boolean {
    return false;
  }

  protected override _item(index: number): T {
    return this._quick.item(index);
  }

  protected override _slice(start: number, end: number): T[] {
    return unseal(this._source)['_slice'](start, end);
  }

  protected override _binarySearch(item: T, compare?: Compare<T>, range?: IndexRange): number {
    return unseal(this._source)['_binarySearch'](item, compare, range);
  }

  protected override _indexed(): IterableIterator<[number, T]> {
    return unseal(this._source)['_indexed']();
  }

  /** Keeps a callback to its own arguments, since a subclass's loop might add the source to them. */
  private _shield<F>(callback: F, count: number, thisArg?: unknown): F {
    return this._shields && typeof callback === 'function'
      ? (shielded(callback as () => unknown, count, thisArg) as F)
      : callback;
  }
}

/**
 * Whether a source's loops may stand in for reading it by `at`. Another library's might hand the
 * source to a callback, as Array's do, and a subclass may have made the two differ.
 */
function runsLoops<T>(source: ReadonlySequence<T>): source is Sequence<T> {
  return source instanceof Sequence && source['_loopsAgreeWithAt']();
}

/** The forwarded loops that take a callback, but for the two that `_loopsAgreeWithAt` knows of. */
const LOOPS = ['forEach', 'map', 'filter', 'find', 'every', 'reduce'];

/** Whether a class above the one that has the storage, and so `_item`, has a loop of its own. */
function overridesLoops(layer: object): boolean {
  if (Object.hasOwn(layer, '_item')) return false;
  return (
    LOOPS.some((name) => Object.hasOwn(layer, name)) || overridesLoops(Object.getPrototypeOf(layer))
  );
}

function shielded(callback: () => unknown, count: number, thisArg: unknown): () => unknown {
  return (...args: unknown[]) => Reflect.apply(callback, thisArg, args.slice(0, count));
}

interface QuickReads<T> extends Pick<Sequence<T>, 'first' | 'last'> {
  length(): number;
  item(index: number): T;
}

/** The reads that are so short that opening the seal would add half to their time. */
function quickReads<T>(source: Sequence<T>): QuickReads<T> {
  return {
    length: () => source.length,
    item: (index) => source['_item'](index),
    first: () => source.first(),
    last: () => source.last(),
  };
}

/** Hides an iterator whose properties lead to its sequence. */
class SealedIterator<T> extends TaggedIterator<T> {
  readonly #iterator: Iterator<T>;

  constructor(iterator: Iterator<T>) {
    super();
    this.#iterator = iterator;
  }

  next(): IteratorResult<T> {
    return this.#iterator.next();
  }
}
