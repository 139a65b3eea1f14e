import { describe, type Observed, rawOf } from '@coll/core/kit';
import type { Follower } from '../follower.js';
import type { KeyedCollection } from '../keyed-collection.js';
import { IndexSet } from './index-set.js';

/**
 * Ties an index to its source. The index's data is in an opaque table, which follows the source's
 * edits. Vue learns of those through the source's clock.
 */
export class IndexLink<K, T, Table extends Follower<T>> {
  private readonly source: KeyedCollection<K, T>;
  /** Absent once the index has been disposed of. */
  private table: Table | undefined;

  /** Fills an empty table from the source, and attaches it only if that succeeds. */
  constructor(given: KeyedCollection<K, T>, makeTable: (source: KeyedCollection<K, T>) => Table) {
    const source = rawOf(given);
    if (typeof source?.['_store']?.slotsIn !== 'function') {
      throw new TypeError(`Cannot index ${describe(source)}: expected a KeyedCollection`);
    }
    checkSettled(source, 'make');
    const table = makeTable(source);
    const store = source['_store'];
    const slots = store.slotsIn(0, store.length);
    const check = source['_watchKeys']();
    const commit = table.prepareRefresh(slots, store.rowsOf(slots).items);
    check();
    commit();
    const indexes = (source['_follower'] ??= new IndexSet()) as IndexSet<T>;
    indexes.tables = [...indexes.tables, table];
    this.source = source;
    this.table = table;
  }

  get isDisposed(): boolean {
    return this.table === undefined;
  }

  /** The table, for a read. */
  read(): Table {
    const { table } = this;
    if (table === undefined) {
      throw new TypeError('Cannot read an index after dispose: expected one that is still in use');
    }
    // As `dependOn`, which `first` and `last` cannot afford to import.
    void this.source['_clock'].changes;
    return table;
  }

  /** The slot of a key of the source, or -1. */
  slotOf(key: K): number {
    return this.source['_slotOf'](key);
  }

  itemIn(slot: number): T {
    return this.source['_items'][slot];
  }

  /** What `storeOf` follows. Once the index has been disposed of, its subscribers hear no more. */
  observe(revision: () => number): Observed {
    this.read();
    const { isTentative, listen } = this.source['_observe']();
    return { revision, isTentative, listen: (listener) => listen(() => this.table && listener()) };
  }

  /** The table has cycles. Without it, `JSON.stringify` writes an index as `{}`, as it does a Map. */
  toJSON(): undefined {
    return undefined;
  }

  dispose(): void {
    const { table } = this;
    if (table === undefined) return;
    const source = rawOf(this.source);
    checkSettled(source, 'dispose of');
    const indexes = source['_follower'] as IndexSet<T>;
    indexes.tables = indexes.tables.filter((other) => other !== table);
    // Without a follower, the source takes its short paths again. A frozen one keeps the empty set.
    if (indexes.tables.length === 0) Reflect.set(source, '_follower', undefined);
    // A group that was handed out still refers to its part of the table.
    table.clear();
    this.table = undefined;
  }
}

/** An edit that is under way could not be completed or undone in an index that missed its start. */
function checkSettled<K, T>(source: KeyedCollection<K, T>, action: string): void {
  if (!source['_feed'].isEditing) return;
  throw new TypeError(`Cannot ${action} an index in a batch or a hook: expected no edit under way`);
}
