import { checkFunction, checkIndex, checkInteger } from '../checks/checks.js';
import { indexRun } from '../sequence/positions.js';
import { readItems } from '../sequence/read-items.js';
import type { Visitor } from '../sequence/readonly-sequence.js';
import { ReorderableSequence } from '../sequence/reorderable-sequence.js';
import type { Change } from './change.js';
import { ChangeFeed } from './change-feed.js';
import { Clock } from './clock.js';

/**
 * The four hooks and the change events. An edit passes through three layers: the public method
 * checks positions and calls one hook; the base hook checks again, since a subclass may have
 * redirected the call, and posts the event; an `_apply…` method changes the storage, all or nothing.
 * A class may go straight to its storage where nobody could tell.
 */
export abstract class HookedSequence<T, Extra = never> extends ReorderableSequence<T> {
  protected readonly _clock = new Clock();
  protected readonly _feed = new ChangeFeed<Change<T> | Extra>();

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
    return this._feed.subscribe(listener, 'each');
  }

  /** Removes and returns the item at an index. If a hook declines, that is `undefined`. */
  override removeAt(index: number): T {
    if (!this._mayDecline) return super.removeAt(index);
    checkIndex('remove', index, this.length);
    return this._takeOut(index, 1)[0];
  }

  /** Removes the first match, and tells whether it did. O(n). */
  override remove(item: T): boolean {
    if (!this._mayDecline) return super.remove(item);
    const index = this.indexOf(item);
    return index >= 0 && this._takeOut(index, 1).length > 0;
  }

  override removeWhere(predicate: Visitor<T>): number {
    checkFunction('a callback', predicate);
    const indices = this._indicesWhere(predicate);
    if (indices.length === 0) return 0;
    let count = 0;
    // Counted within the edit, since a store's subscriber may make another as soon as it ends.
    this._edit(() => {
      const { length } = this;
      this._removeEach(indices);
      count = length - this.length;
    });
    return count;
  }

  override clear(): void {
    if (!this.isEmpty) this._edit(() => this.clearItems());
  }

  /** The hook for every call that adds items. Throw to veto, or pass `super` other arguments. */
  protected insertItems(index: number, items: readonly T[]): void {
    this._edit(() => {
      checkIndex('insert', index, this.length + 1);
      this._insertChecked(index, this._read(items));
    });
  }

  /** The hook for every call that replaces an item. */
  protected setItem(index: number, item: T): void {
    this._edit(() => {
      checkIndex('set', index, this.length);
      if (this._commitsItself) return this._applySet(index, item);
      const previous = this._item(index);
      this._applySet(index, item);
      this._post(() => ({ type: 'set', index, item: this._item(index), previous }));
      this._clock.revise();
    });
  }

  /** The hook for every call that removes items, except `clear`. The indices ascend. */
  protected removeItems(indices: readonly number[]): void {
    this._edit(() => this._removeChecked(readIndices(indices, this)));
  }

  /** The hook for `clear`. */
  protected clearItems(): void {
    this._edit(() => {
      const { length } = this;
      if (length === 0) return;
      const change = this._wantsChanges && this._removal(indexRun(0, length));
      this._applyClear();
      if (change && this.length < length) this._feed.post(change);
      this._clock.advance();
    });
  }

  protected get _version(): number {
    return this._clock.version;
  }

  protected set _version(version: number) {
    this._clock.version = version;
  }

  protected _stamp(): number {
    return this._clock.version;
  }

  /** Runs an edit, and sends its events once the outermost one has ended. */
  protected _edit(action: () => void): void {
    // For subclasses that list no `_refusals`.
    if (!this._clock.refuses()) this._feed.edit(action);
  }

  /** Queues an event from within `_edit`. `describe` is not called when nobody listens. */
  protected _post(describe: () => Change<T> | Extra): void {
    if (this._wantsChanges) this._feed.post(describe());
  }

  /**
   * Whether `_applyInsert`, `_applySet` and `_applyRemove` also post their events and raise the clock.
   * That is for a class whose edits may come by key too, and must not pay for a position.
   */
  protected get _commitsItself(): boolean {
    return false;
  }

  /** Whether an edit must build its event. */
  protected get _wantsChanges(): boolean {
    return this._feed.wantsChanges || this._feed.isOverheard;
  }

  /** Whether a removal may leave the items that it was asked to take. */
  protected get _mayDecline(): boolean {
    return this.removeItems !== HookedSequence.prototype.removeItems;
  }

  /**
   * Whether no subclass and no listener could tell if an insert or a removal skipped its hook.
   * @deprecated Only older packages ask this. Test the one hook, and `_feed.isIdle`.
   */
  protected get _isUnobserved(): boolean {
    const base = HookedSequence.prototype;
    return (
      this.insertItems === base.insertItems &&
      this.removeItems === base.removeItems &&
      this._feed.isQuiet
    );
  }

  // A hook that is not overridden need not check, or copy, what has just been checked.

  protected _insert(index: number, items: readonly T[]): void {
    this._edit(() => {
      if (this.insertItems !== HookedSequence.prototype.insertItems) this.insertItems(index, items);
      else this._insertChecked(index, items);
    });
  }

  protected override _removeEach(indices: readonly number[]): void {
    this._edit(() => {
      if (this.removeItems !== HookedSequence.prototype.removeItems) this.removeItems(indices);
      else this._removeChecked(indices);
    });
  }

  protected _put(index: number, item: T): void {
    this._edit(() => this.setItem(index, item));
  }

  protected _remove(index: number, count: number): void {
    this._removeEach(indexRun(index, index + count));
  }

  /** As `_remove`, and returns the items that left, which a hook may have made fewer, or others. */
  protected _takeOut(index: number, count: number): T[] {
    let taken!: T[];
    this._edit(() => {
      const { length } = this;
      const asked = count === 1 ? [this._item(index)] : this._slice(index, index + count);
      const removed = removedBy(
        this._feed.overhear(() => this._remove(index, count)) as Change<T>[],
      );
      // The hook may have taken others along with them, or taken them straight from the storage.
      const isAsAsked = removed.length > count || (removed.length === 0 && this.length < length);
      taken = isAsAsked ? asked : removed;
    });
    return taken;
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
      () => reordering(start, order, this.length),
    );
  }

  protected override _reverse(start: number, end: number): void {
    this._rearrange(
      () => this._applyReverse(start, end),
      () => reordering(start, indexRun(start, end).reverse(), this.length),
    );
  }

  protected _applyReverse(start: number, end: number): void {
    this._applyReorder(start, indexRun(start, end).reverse());
  }

  private _insertChecked(index: number, items: readonly T[]): void {
    if (items.length === 0) return;
    this._checkRoom(items.length);
    if (this._commitsItself) return this._applyInsert(index, items);
    const length = this.length;
    this._applyInsert(index, items);
    // Read back, since a wrapped list may convert or decline what it is given.
    const end = index + this.length - length;
    if (end > index) this._post(() => ({ type: 'insert', index, items: this._slice(index, end) }));
    this._clock.advance();
  }

  private _removeChecked(indices: readonly number[]): void {
    if (indices.length === 0) return;
    if (this._commitsItself) return this._applyRemove(indices);
    const { length } = this;
    const change = this._wantsChanges && this._removal(indices);
    this._applyRemove(indices);
    // A wrapped list may have declined.
    if (change && this.length < length) this._feed.post(change);
    this._clock.advance();
  }

  /** The event names the items, so it must be made before they go. */
  private _removal(indices: readonly number[]): Change<T> {
    return { type: 'remove', indices, items: indices.map((index) => this._item(index)) };
  }

  private _rearrange(apply: () => void, describe: () => Change<T>): void {
    this._edit(() => {
      apply();
      this._post(describe);
      this._clock.advance();
    });
  }
}

/** Takes a private copy of what a subclass passed to `removeItems`, and checks it. */
function readIndices(indices: readonly number[], list: { readonly length: number }): number[] {
  const own = readItems(indices, (count) =>
    checkInteger('remove an item count of', count, 0, list.length),
  );
  own.forEach((index, i) => {
    checkIndex('remove', index, list.length);
    if (i > 0 && index <= own[i - 1]) {
      throw new RangeError(
        `Cannot remove at index ${index} after ${own[i - 1]}: expected ascending indices`,
      );
    }
  });
  return own;
}

/** The items that some changes removed, in a new array. */
function removedBy<T>(changes: readonly Change<T>[]): T[] {
  // `flatMap` would double the time of a `pop`.
  if (changes.length === 1 && changes[0].type === 'remove') return changes[0].items.slice();
  return changes.flatMap((change) => (change.type === 'remove' ? change.items : []));
}

/** The event for a new order within a range. It spans the whole collection. */
function reordering(start: number, order: readonly number[], length: number): Change<never> {
  return {
    type: 'reorder',
    order: indexRun(0, start).concat(order, indexRun(start + order.length, length)),
  };
}
