import { describe, observe, type Observed } from '@coll/core/kit';
import { ForwardingView } from '@coll/core/kit' with { copy: 'view' };
import type { KeyedCollection } from './keyed-collection.js';
import type { KeyedChange, ReadonlyKeyedCollection } from './readonly-keyed-collection.js';

type KeyReads<K, T> = Pick<
  ReadonlyKeyedCollection<K, T>,
  'get' | 'has' | 'indexOfKey' | 'keyAt' | 'keys' | 'entries' | 'subscribe'
> & { observe(): Observed | undefined };

class ReadonlyKeyedView<K, T> extends ForwardingView<T> implements ReadonlyKeyedCollection<K, T> {
  private readonly _keyReads: KeyReads<K, T>;

  constructor(source: KeyedCollection<K, T>) {
    super(source);
    this._keyReads = {
      get: (key) => source.get(key),
      has: (key) => source.has(key),
      indexOfKey: (key) => source.indexOfKey(key),
      keyAt: (index) => source.keyAt(index),
      keys: () => source.keys(),
      entries: () => source.entries(),
      subscribe: (listener) => source.subscribe(listener),
      observe: () => observe(source),
    };
  }

  get(key: K): T | undefined {
    return this._keyReads.get(key);
  }

  has(key: K): boolean {
    return this._keyReads.has(key);
  }

  indexOfKey(key: K): number {
    return this._keyReads.indexOfKey(key);
  }

  keyAt(index: number): K | undefined {
    return this._keyReads.keyAt(index);
  }

  keys(): IterableIterator<K> {
    return this._keyReads.keys();
  }

  entries(): IterableIterator<[K, T]> {
    return this._keyReads.entries();
  }

  subscribe(listener: (change: KeyedChange<K, T>) => void): () => void {
    return this._keyReads.subscribe(listener);
  }

  protected override _contents(): unknown {
    return [...this.entries()];
  }

  /** What `storeOf` follows. */
  protected _observe(): Observed | undefined {
    return this._keyReads.observe();
  }
}

/** A live view that can be handed out: it has no mutators, and never gives its source away. */
export function readonlyKeyedView<K, T>(
  source: KeyedCollection<K, T>,
): ReadonlyKeyedCollection<K, T> {
  if (typeof source?.keyAt !== 'function') {
    throw new TypeError(`Cannot make a view of ${describe(source)}: expected a KeyedCollection`);
  }
  return new ReadonlyKeyedView(source);
}
