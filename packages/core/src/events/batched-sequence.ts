import { isThenable } from '../checks/answers.js';
import { checkFunction } from '../checks/checks.js';
import type { SpliceArguments } from '../sequence/editable-sequence.js';
import { isReadOnly, type Refusals } from '../tools/guard.js';
import type { Change } from './change.js';
import { HookedSequence } from './hooked-sequence.js';
import { Journal, quietly } from './journal.js';
import type { Observed } from './observed.js';

/** Where a collection stood as a batch began. */
interface Savepoint {
  readonly collection: BatchedSequence<unknown, unknown>;
  readonly version: number;
  readonly revision: number;
  readonly changes: number;
  readonly state: number;
  readonly firstChange: number;
  readonly firstStep: number;
}

/**
 * Several edits as one. Inside a batch, each `_apply…` method must record in `_journal` how to take
 * itself back, without hooks, events or the user's code.
 */
export abstract class BatchedSequence<T, Extra = never> extends HookedSequence<T, Extra> {
  protected readonly _journal = new Journal();

  /**
   * Runs `work`, all or nothing. Its edits apply at once, and their events wait until the outermost
   * batch ends. If it throws, or returns a promise, they are undone and no event is sent. An `async`
   * function is refused before it runs.
   */
  batch<R>(work: () => R): R {
    return this._batch(synchronous(work));
  }

  /** As `subscribe`, but `listener` hears once for each outermost call or batch, with all its events. */
  subscribeBatch(listener: (changes: readonly (Change<T> | Extra)[]) => void): () => void {
    return this._feed.subscribe(listener, 'all');
  }

  /** Removes and returns the first item, or `undefined` if there is none. */
  shift(): T | undefined {
    return this.isEmpty ? undefined : this.removeAt(0);
  }

  /** Adds items at the front, in the order given, and returns the new length. */
  unshift(...items: T[]): number {
    if (items.length > 0) this._insert(0, items);
    return this.length;
  }

  /** As on Array, and a batch: it calls `removeItems`, then `insertItems`. */
  splice(start: number, deleteCount?: number, ...items: T[]): T[];
  splice(...args: SpliceArguments<T>): T[] {
    return this._spliceBy(args);
  }

  /** Puts these items in the place of all others, as a batch: `clearItems`, then `insertItems`. */
  replaceAll(items: Iterable<T>): void {
    const batch = this._read(items, this.length);
    this._batch(() => {
      if (this.length > 0) this.clearItems();
      if (batch.length > 0) this._insert(0, batch);
    });
  }

  /**
   * The hook for a batch that was undone, with its changes, oldest first. Undoing calls no other
   * hook, so a subclass that keeps state in those must put it right here. It may only read. If it
   * throws, the batch's own error still wins.
   */
  protected rolledBack(changes: readonly (Change<T> | Extra)[]): void {
    void changes;
  }

  protected override get _wantsChanges(): boolean {
    return (
      this._feed.wantsChanges ||
      this._feed.isOverheard ||
      (this._journal.depth > 0 && this.rolledBack !== BatchedSequence.prototype.rolledBack)
    );
  }

  protected override _refusals(): Refusals {
    const error = readOnlyError();
    return {
      ...super._refusals(),
      shift: undefined,
      unshift: this.length,
      batch: error,
      splice: error,
      replaceAll: error,
    };
  }

  protected override _exchange(start: number, count: number, items: readonly T[]): T[] {
    if (count === 0 || !this._mayDecline) return super._exchange(start, count, items);
    return this._batch(() => {
      const removed = this._takeOut(start, count);
      this._insertInGap(start, items);
      return removed;
    });
  }

  protected override _replaceRange(start: number, count: number, items: readonly T[]): void {
    this._batch(() => {
      if (count > 0) this._remove(start, count);
      this._insertInGap(start, items);
    });
  }

  /** What `storeOf` and `select` follow. */
  protected _observe(): Observed {
    return {
      revision: () => this._clock.revision,
      state: () => this._clock.state,
      isTentative: () => this._journal.depth > 0,
      listen: (listener) => this._feed.subscribe(listener, 'end'),
    };
  }

  protected _batch<R>(work: () => R): R {
    // For batches that are not among a subclass's `_refusals`.
    if (isReadOnly(this._clock)) throw readOnlyError();
    const { link } = this._feed.start();
    if (link) return link.batchAll([this as never], work);
    let result!: R;
    this._edit(() => {
      const savepoint = this._savepoint();
      try {
        result = this._within(work);
      } catch (error) {
        this._feed.lock('its rollback', () => rollBack([savepoint]));
        throw error;
      } finally {
        this._endBatch(savepoint.version);
      }
    });
    return result;
  }

  /** Opens a batch from within an edit. */
  protected _savepoint(): Savepoint {
    const { version, revision, changes, state } = this._clock;
    const firstChange = this._feed.mark;
    const firstStep = this._journal.open();
    return { collection: this as never, version, revision, changes, state, firstChange, firstStep };
  }

  /** Closes a batch, undone or not, which began at this version. */
  protected _endBatch(version: number): void {
    void version;
    this._journal.close();
  }

  /** Runs the work of a batch. A wrapper runs it in a batch of what it wraps. */
  protected _within<R>(work: () => R): R {
    return work();
  }

  /** Ends a `splice`, whose hook may have removed other items than it was asked to. */
  private _insertInGap(start: number, items: readonly T[]): void {
    if (items.length > 0) this._insert(Math.min(start, this.length), items);
  }
}

/** Undoes batches. Every collection is as it was before any effect or `rolledBack` hook runs. */
export function rollBack(savepoints: readonly Savepoint[]): void {
  const undone = savepoints.map(({ collection, firstChange, firstStep }) => {
    const changes = collection['_feed'].withdraw(firstChange);
    collection['_journal'].rewind(firstStep);
    return changes;
  });
  savepoints.forEach(({ collection, version, revision, changes, state }, i) => {
    quietly(() => collection['_clock'].rewind(version, revision, changes, state));
    if (undone[i].length > 0) quietly(() => collection['rolledBack'](undone[i]));
  });
}

/** The work of a batch, checked. An `async` function would make its later edits alone. */
export function synchronous<R>(work: () => R): () => R {
  checkFunction('a batch', work);
  const kind = (work as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  if (kind === 'AsyncFunction' || kind === 'AsyncGeneratorFunction') throw cannotWait();
  return () => {
    const result = work();
    if (isThenable(result)) throw cannotWait();
    return result;
  };
}

function cannotWait(): TypeError {
  return new TypeError('Cannot wait inside a batch: expected work that returns no promise');
}

export function readOnlyError(): TypeError {
  return new TypeError('Cannot run a batch through a read-only proxy: expected the collection');
}
