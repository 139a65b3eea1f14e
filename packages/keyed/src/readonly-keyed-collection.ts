import type { ReadonlySequence } from '@coll/core';
import type { Change } from '@coll/core/kit';

/** An item kept its place and got another key, from `changeKey` or `refreshKeys`. */
export interface Rekey<K, T> {
  type: 'rekey';
  item: T;
  key: K;
  previous: K;
}

/** One change to a keyed collection. */
export type KeyedChange<K, T> = Change<T> | Rekey<K, T>;

/** The part of a `KeyedCollection` that changes nothing. */
export interface ReadonlyKeyedCollection<K, T> extends ReadonlySequence<T> {
  get(key: K): T | undefined;
  has(key: K): boolean;
  indexOfKey(key: K): number;
  keyAt(index: number): K | undefined;
  keys(): IterableIterator<K>;
  entries(): IterableIterator<[K, T]>;
  subscribe(listener: (change: KeyedChange<K, T>) => void): () => void;
}
