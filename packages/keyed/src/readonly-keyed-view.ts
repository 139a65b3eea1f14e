import { describe, observe, type Observed, type Seal } from '@coll/core/kit';
import { ForwardingView, seal, unseal } from '@coll/core/kit' with { copy: 'view' };
import type { KeyedChange, ReadonlyKeyedCollection } from './readonly-keyed-collection.js';

class ReadonlyKeyedView<K, T> extends ForwardingView<T> implements ReadonlyKeyedCollection<K, T> {
  private readonly _collection: Seal<ReadonlyKeyedCollection<K, T>>;

  constructor(source: ReadonlyKeyedCollection<K, T>) {
    super(source);
    this._collection = seal(source);
  }

  get(key: K): T | undefined {
    return unseal(this._collection).get(key);
  }

  has(key: K): boolean {
    return unseal(this._collection).has(key);
  }

  indexOfKey(key: K): number {
    return unseal(this._collection).indexOfKey(key);
  }

  keyAt(index: number): K | undefined {
    return unseal(this._collection).keyAt(index);
  }

  keys(): IterableIterator<K> {
    const source = unseal(this._collection);
    return readsByPosition(source) ? this._iterate((i) => this.keyAt(i) as K) : source.keys();
  }

  entries(): IterableIterator<[K, T]> {
    const source = unseal(this._collection);
    if (!readsByPosition(source)) return source.entries();
    return this._iterate((i) => [source.keyAt(i) as K, source.at(i) as T]);
  }

  subscribe(listener: (change: KeyedChange<K, T>) => void): () => void {
    return unseal(this._collection).subscribe(listener);
  }

  protected override _contents(): unknown {
    return [...this.entries()];
  }

  /** What a store follows. */
  protected _observe(): Observed | undefined {
    return observe(unseal(this._collection));
  }

  /** What a query follows. */
  protected _under(): Seal<unknown> {
    return this._collection;
  }
}

/** Whether a subclass has its own `at` or `keyAt`, which the view's loops must then go through. */
function readsByPosition(source: object): boolean {
  return (source as { _overridesPositions?(): boolean })._overridesPositions?.() ?? false;
}

/** A live view that can be handed out: it has no mutators, and never gives its source away. */
export function readonlyKeyedView<K, T>(
  source: ReadonlyKeyedCollection<K, T>,
): ReadonlyKeyedCollection<K, T> {
  if (typeof source?.keyAt !== 'function') {
    throw new TypeError(`Cannot make a view of ${describe(source)}: expected a KeyedCollection`);
  }
  return new ReadonlyKeyedView(source);
}
