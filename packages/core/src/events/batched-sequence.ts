import { checkFunction } from '../checks/checks.js';
import type { SpliceArguments } from '../sequence/editable-sequence.js';
import { isReadOnly, type Refusals } from '../tools/guard.js';
import { isThenable } from '../waiting/thenable.js';
import { callEach } from './call-each.js';
import type { Change } from './change.js';
import { HookedSequence } from './hooked-sequence.js';
import { Journal } from './journal.js';
import type { Observed } from './observed.js';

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
    checkFunction('a batch', work);
    if (isAsync(work)) throw cannotWait();
    return this._batch(() => {
      const result = work();
      if (isThenable(result)) throw cannotWait();
      return result;
    });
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
   * hook, so a subclass that keeps state in those must put it right here. It may only read.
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
    let result!: R;
    this._edit(() => {
      const { version, revision, changes, state } = this._clock;
      const firstChange = this._feed.mark;
      const firstStep = this._journal.open();
      try {
        result = this._within(work);
      } catch (error) {
        const undone = this._feed.withdraw(firstChange);
        this._rollBack([
          () => this._journal.rewind(firstStep),
          // Never the old version: an iterator that began inside the batch must fail.
          () => this._clock.version !== version && this._clock.version++,
          () => this._clock.restore(revision, changes, state),
          () => undone.length > 0 && this.rolledBack(undone),
        ]);
        throw error;
      } finally {
        this._journal.close();
      }
    });
    return result;
  }

  /** Runs the work of a batch. A wrapper runs it in a batch of what it wraps. */
  protected _within<R>(work: () => R): R {
    return work();
  }

  /** Ends a `splice`, whose hook may have removed other items than it was asked to. */
  private _insertInGap(start: number, items: readonly T[]): void {
    if (items.length > 0) this._insert(Math.min(start, this.length), items);
  }

  /** Takes every step, though `rolledBack` may throw, and so may an effect that the clock sets off. */
  private _rollBack(steps: readonly (() => unknown)[]): void {
    try {
      this._feed.lock('its rollback', () => callEach(steps, (step) => step()));
    } catch {
      // The error that failed the batch came first, and wins.
    }
  }
}

/** Such a function would go on after its first `await`, and make the rest of its edits alone. */
function isAsync(work: object): boolean {
  const kind = (work as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  return kind === 'AsyncFunction' || kind === 'AsyncGeneratorFunction';
}

function cannotWait(): TypeError {
  return new TypeError('Cannot wait inside a batch: expected work that returns no promise');
}

function readOnlyError(): TypeError {
  return new TypeError('Cannot run a batch through a read-only proxy: expected the collection');
}
