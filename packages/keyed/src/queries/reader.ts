import { ChangeLog } from '../follow/change-log.js';
import type { Slots } from '../follow/source.js';
import type { Selection } from './selection.js';

/**
 * What is worked out from a store's items, or from those that a query has selected. It hears of no
 * edit: `catchUp` asks the store's log which slots have changed since the last time.
 *
 * The time moves on only when all has gone well. So after a throw the same slots are read again,
 * and a subclass need only make sure that reading a slot twice does no harm.
 */
export abstract class Reader<K, T> {
  protected readonly log: ChangeLog;
  /** The log's time when it last caught up. */
  protected seen = -1;
  /** While it is catching up, the log's time when it began. */
  private target: number | undefined = undefined;

  constructor(
    protected readonly store: Slots<K, T>,
    protected readonly upstream: Selection<K, T> | undefined,
  ) {
    this.log = store.log ?? new ChangeLog();
    // A frozen store cannot keep the log, and has nothing to tell it.
    Reflect.set(store, 'log', this.log);
  }

  /** Forgets all, and reads every item. */
  protected abstract rebuild(): void;

  /** Reads these slots again. Some may have no item now. */
  protected abstract update(changed: readonly number[]): void;

  get isCurrent(): boolean {
    return this.seen === this.log.now;
  }

  catchUp(): this {
    if (!this.isCurrent) this.read();
    return this;
  }

  /** Whether a slot holds one of the items that it works from. */
  protected isOffered(slot: number): boolean {
    return this.upstream ? this.upstream.tree.has(slot) : this.store.has(slot);
  }

  /** Follows each call of the user's code. */
  protected check(): void {
    if (this.log.now === this.target) return;
    throw new TypeError('Cannot change a source from a function of its query: expected only reads');
  }

  private read(): void {
    if (this.target !== undefined) {
      throw new TypeError(
        'Cannot read a query from its own function: expected it to read the item',
      );
    }
    this.upstream?.catchUp();
    const target = (this.target = this.log.now);
    try {
      const changed = this.log.since(this.seen);
      if (changed) this.update(changed);
      else this.rebuild();
      this.seen = target;
    } finally {
      this.target = undefined;
    }
  }
}
