import type { ReadonlySequence } from '@coll/core';
import { callApart, Unshared } from '@coll/core/kit';
import { describeSource, type Slots, Source } from '../follow/source.js';
import { ChangeLog } from '../store/change-log.js';
import type { Input, Reader, Table } from './reader.js';

/** A `KeyedCollection`, its read-only view, or a `Query`. */
export interface QuerySource<K, T> extends ReadonlySequence<T> {
  indexOfKey(key: K): number;
  keyAt(index: number): K | undefined;
}

/** The collection or the join at the bottom of a chain of queries, whose slots they all use. */
export interface Origin<K, T> extends Pick<Source<K, T>, 'items' | 'clock' | 'slotOf' | 'observe'> {
  readonly store: Table<K, T> & { readonly epoch: number };
}

/** What a query, totals or a join is built on. */
export interface Upstream<K, T> {
  readonly origin: Origin<K, T>;
  /** Runs none of the user's code, so what it gives may have to catch up. */
  open(): Input<K, T>;
}

export function upstreamOf<K, T>(given: QuerySource<K, T>): Upstream<K, T> {
  const upstream = (given as { _upstream?(): Upstream<K, T> })?._upstream?.();
  if (upstream?.origin) return upstream;
  const source = Source.under<K, T>(given);
  if (source) return new CollectionUpstream(source);
  const name = upstream ? 'a Query of another release' : describeSource(given);
  throw new TypeError(`Cannot query ${name}: expected a KeyedCollection, its view or a Query`);
}

/**
 * Ties a query or totals to its source. The reader is made at the first read, and holds nothing that
 * the source cannot give again. So a deep copy starts without one, and freezing does not reach it.
 */
export class Live<K, T, R extends Reader<K, T>> {
  readonly origin: Origin<K, T>;
  private readonly cell = new Unshared(emptyCell<R>);

  /** @param make Copies share it, so it must not refer to the owner. */
  constructor(
    private readonly upstream: Upstream<K, T>,
    private readonly make: (input: Input<K, T>) => R,
  ) {
    this.origin = upstream.origin;
  }

  open(): R {
    return (this.cell.get().reader ??= this.make(this.upstream.open()));
  }

  /** The reader, up to date. */
  read(): R {
    this.origin.clock.trackChanges();
    const { reader } = this.cell.get();
    return reader?.isCurrent ? reader : callApart(this, this.catchUp, 0);
  }

  /** As an index, `Totals` goes to JSON as `{}`. */
  toJSON(): undefined {
    return undefined;
  }

  private catchUp(): R {
    return this.open().catchUp();
  }
}

export function emptyCell<R>(): { reader: R | undefined } {
  return { reader: undefined };
}

class CollectionUpstream<K, T> implements Upstream<K, T> {
  constructor(readonly origin: Source<K, T>) {}

  open(): Input<K, T> {
    return new StoreInput(this.origin.store);
  }
}

/** All the items of a collection, which starts a log for it. */
export class StoreInput<K, T> implements Input<K, T> {
  readonly log: ChangeLog;
  readonly time: ChangeLog;

  constructor(readonly table: Slots<K, T>) {
    this.time = this.log = table.log ?? new ChangeLog();
    // A frozen store cannot keep the log, and has nothing to tell it.
    Reflect.set(table, 'log', this.log);
  }

  get length(): number {
    return this.table.length;
  }

  catchUp(): void {}

  has(slot: number): boolean {
    return this.table.has(slot);
  }

  slots(): number[] {
    return this.table.slotsIn();
  }

  compare(a: number, b: number): number {
    return this.table.labelOf(a) - this.table.labelOf(b);
  }
}
