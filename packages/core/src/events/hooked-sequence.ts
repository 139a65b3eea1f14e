import type { Change } from './change.js';
import { ChangeFeed } from './change-feed.js';
import { checkIndex, checkInteger } from '../checks/checks.js';
import { readItems } from '../checks/read-items.js';
import { indexRun, ReorderableSequence } from '../sequence/reorderable-sequence.js';

/**
 * The four hooks and the change events. An edit passes through three layers: the public method
 * checks positions and calls one hook; the base hook checks again, since a subclass may have
 * redirected the call, and posts the event; an `_apply…` method changes the storage, all or nothing.
 */
export abstract class HookedSequence<T, Extra = never> extends ReorderableSequence<T> {
  protected _version = 0;
  private readonly _feed = new ChangeFeed<Change<T> | Extra>();

  protected abstract _applyInsert(index: number, items: readonly T[]): void;
  protected abstract _applySet(index: number, item: T): void;
  protected abstract _applyRemove(indices: readonly number[]): void;
  protected abstract _applyClear(): void;
  protected abstract _applySwap(a: number, b: number): void;
  protected abstract _applyMove(from: number, to: number): void;
  protected abstract _applyReorder(start: number, order: readonly number[]): void;

  /**
   * Calls `listener` after each change, and returns a function that unsubscribes it. A listener may
   * read the collection but not change it. If it throws, the change stays and the others still hear.
   */
  subscribe(listener: (change: Change<T> | Extra) => void): () => void {
    return this._feed.subscribe(listener);
  }

  override clear(): void {
    if (!this.isEmpty) this._edit(() => this.clearItems());
  }

  /** The hook for every call that adds items. Throw to veto, or pass `super` other arguments. */
  protected insertItems(index: number, items: readonly T[]): void {
    this._edit(() => {
      checkIndex('insert', index, this.length + 1);
      const batch = this._read(items);
      if (batch.length === 0) return;
      const length = this.length;
      this._applyInsert(index, batch);
      this._version++;
      // Read back, since a wrapped list may convert or decline what it is given.
      const end = index + this.length - length;
      if (end > index)
        this._post(() => ({ type: 'insert', index, items: this._slice(index, end) }));
    });
  }

  /** The hook for every call that replaces an item. */
  protected setItem(index: number, item: T): void {
    this._edit(() => {
      checkIndex('set', index, this.length);
      const previous = this._item(index);
      this._applySet(index, item);
      this._post(() => ({ type: 'set', index, item: this._item(index), previous }));
    });
  }

  /** The hook for every call that removes items, except `clear`. The indices ascend. */
  protected removeItems(indices: readonly number[]): void {
    this._edit(() => {
      const own = readItems(indices, (count) =>
        checkInteger('remove an item count of', count, 0, this.length),
      );
      own.forEach((index, i) => {
        checkIndex('remove', index, this.length);
        if (index <= own[i - 1]) {
          throw new RangeError(
            `Cannot remove at index ${index} after ${own[i - 1]}: expected ascending indices`,
          );
        }
      });
      this._removing(
        own.length,
        () => own,
        () => this._applyRemove(own),
      );
    });
  }

  /** The hook for `clear`. */
  protected clearItems(): void {
    this._edit(() => {
      this._removing(
        this.length,
        () => indexRun(0, this.length),
        () => this._applyClear(),
      );
    });
  }

  protected _stamp(): number {
    return this._version;
  }

  /** Runs an edit, and sends its events once the outermost one has ended. */
  protected _edit(action: () => void): void {
    this._feed.edit(action);
  }

  /** Queues an event from within `_edit`. `describe` is not called when nobody listens. */
  protected _post(describe: () => Change<T> | Extra): void {
    this._feed.post(describe);
  }

  /** Whether no subclass and no listener could tell if an insert or a removal skipped its hook. */
  protected get _isUnobserved(): boolean {
    const base = HookedSequence.prototype;
    return (
      this.insertItems === base.insertItems &&
      this.removeItems === base.removeItems &&
      !this._feed.isActive
    );
  }

  protected _insert(index: number, items: readonly T[]): void {
    this._edit(() => this.insertItems(index, items));
  }

  protected _put(index: number, item: T): void {
    this._edit(() => this.setItem(index, item));
  }

  protected _remove(index: number, count: number): void {
    this._removeEach(indexRun(index, index + count));
  }

  protected override _removeEach(indices: readonly number[]): void {
    this._edit(() => this.removeItems(indices));
  }

  protected _swap(a: number, b: number): void {
    this._rearrange(
      () => this._applySwap(a, b),
      () => ({ type: 'swap', a, b }),
    );
  }

  protected _move(from: number, to: number): void {
    this._rearrange(
      () => this._applyMove(from, to),
      () => ({ type: 'move', from, to }),
    );
  }

  protected _reorder(start: number, order: readonly number[]): void {
    this._rearrange(
      () => this._applyReorder(start, order),
      () => ({
        type: 'reorder',
        order: indexRun(0, start).concat(order, indexRun(start + order.length, this.length)),
      }),
    );
  }

  private _rearrange(apply: () => void, describe: () => Change<T>): void {
    this._edit(() => {
      apply();
      this._version++;
      this._post(describe);
    });
  }

  private _removing(count: number, listIndices: () => readonly number[], apply: () => void): void {
    if (count === 0) return;
    // The event names the items, so it must be made before they go.
    const indices = this._feed.isActive ? listIndices() : [];
    const items = indices.map((index) => this._item(index));
    apply();
    this._version++;
    this._post(() => ({ type: 'remove', indices, items }));
  }
}
