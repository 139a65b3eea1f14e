import { type Observed, rawOf } from '@coll/core/kit';
import { Concealed } from '../follow/concealed.js';
import { addFollower, removeFollower } from '../follow/followers.js';
import { describeSource, type IndexSource, type Slots, Source } from '../follow/source.js';
import type { Follower } from '../store/follower.js';
import { gather } from '../store/slot-reads.js';

/** Ties an index to its source. The index's data is in an opaque table, which follows the edits. */
export class IndexLink<K, T, Table extends Follower<K, T>> {
  private readonly _source: Concealed<Source<K, T>>;
  private readonly clock: Source<K, T>['clock'];
  /** Absent once the index has been disposed of. */
  private table: Concealed<Table> | undefined;

  /** Fills an empty table from the source, and attaches it only if that succeeds. */
  constructor(given: IndexSource<K, T>, makeTable: (store: Slots<K, T>) => Table) {
    const source = Source.of<K, T>(rawOf(given));
    if (!source)
      throw new TypeError(`Cannot index ${describeSource(given)}: expected a KeyedCollection`);
    checkSettled(source, 'make');
    const { store } = source;
    const table = makeTable(store);
    const slots = store.slotsIn();
    const check = source.watch();
    const commit = table.plan?.({
      type: 'refresh',
      slots,
      items: gather(store.items.slots, slots),
    });
    check();
    commit?.(undefined);
    addFollower(store, table);
    this._source = new Concealed(source);
    this.clock = source.clock;
    this.table = new Concealed(table);
  }

  get source(): Source<K, T> {
    return this._source.value;
  }

  get isDisposed(): boolean {
    return this.table === undefined;
  }

  /** The table, for a read. */
  read(): Table {
    const { table } = this;
    if (table === undefined) throw disposedError();
    this.clock.trackChanges();
    return table.value;
  }

  /** What a store follows. Once the index has been disposed of, its subscribers hear no more. */
  observe(): Observed {
    this.read();
    const observed = this.source.observe();
    return {
      ...observed,
      listen: (listener) => observed.listen((runs) => this.table && listener(runs)),
    };
  }

  /** The table has cycles. Without it, `JSON.stringify` writes an index as `{}`, as it does a Map. */
  toJSON(): undefined {
    return undefined;
  }

  dispose(): void {
    const { source } = this;
    const table = this.table?.value;
    if (table === undefined) return;
    checkSettled(source, 'dispose of');
    removeFollower(source.store, table);
    // A group that was handed out still refers to its part of the table.
    table.plan?.({ type: 'clear' })?.(undefined);
    this.table = undefined;
  }
}

/** An edit that is under way could not be completed or undone in an index that missed its start. */
function checkSettled<K, T>(source: Source<K, T>, action: string): void {
  if (!source.isEditing()) return;
  throw new TypeError(`Cannot ${action} an index in a batch or a hook: expected no edit under way`);
}

function disposedError(): TypeError {
  return new TypeError('Cannot read an index after dispose: expected one that is still in use');
}
