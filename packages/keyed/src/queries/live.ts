import type { ReadonlySequence } from '@coll/core';
import { describe, Unshared } from '@coll/core/kit';
import { type Slots, Source } from '../follow/source.js';
import { callApart } from './call-apart.js';
import type { Reader } from './reader.js';
import type { Selection } from './selection.js';

/** A `KeyedCollection`, its read-only view, or a `Query`. */
export interface QuerySource<K, T> extends ReadonlySequence<T> {
  indexOfKey(key: K): number;
  keyAt(index: number): K | undefined;
}

type MakeReader<K, T, R> = (store: Slots<K, T>, upstream: Selection<K, T> | undefined) => R;

/**
 * Ties a query or totals to its source. The reader is made at the first read, and holds nothing that
 * the source cannot give again. So a deep copy starts without one, and freezing does not reach it.
 */
export class Live<K, T, R extends Reader<K, T>> {
  readonly source: Source<K, T>;
  private readonly upstream: Live<K, T, Selection<K, T>> | undefined;
  private readonly cell = new Unshared(emptyCell<R>);

  /** @param make Copies share it, so it must not refer to the owner. */
  constructor(
    given: QuerySource<K, T>,
    private readonly make: MakeReader<K, T, R>,
  ) {
    this.upstream = (given as { _upstream?(): Live<K, T, Selection<K, T>> })?._upstream?.();
    const source = this.upstream?.source ?? Source.under<K, T>(given);
    if (!source) {
      throw new TypeError(
        `Cannot query ${describe(given)}: expected a KeyedCollection, its view or a Query`,
      );
    }
    this.source = source;
  }

  /** The reader, up to date. */
  read(): R {
    this.source.clock.trackChanges();
    const { reader } = this.cell.get();
    return reader?.isCurrent ? reader : callApart(this, this.catchUp);
  }

  /** As an index, `Totals` goes to JSON as `{}`. */
  toJSON(): undefined {
    return undefined;
  }

  private catchUp(): R {
    const cell = this.cell.get();
    return (cell.reader ??= this.make(this.source.store, this.upstream?.read())).catchUp();
  }
}

function emptyCell<R>(): { reader: R | undefined } {
  return { reader: undefined };
}
