import { Opaque } from '@coll/core/kit';
import type { ChangeLog } from '../store/change-log.js';

/** The columns that slots refer to: those of a keyed collection, or of a join. */
export interface Table<K, T> {
  readonly length: number;
  readonly slotCount: number;
  readonly items: { readonly slots: T[] };
  readonly keys: { readonly slots: K[] };
}

/**
 * What a reader works from: some slots of a table, in an order. A collection, a query and a join each
 * give one. Two slots that `log` does not name keep their order.
 */
export interface Input<K, T> {
  readonly table: Table<K, T>;
  readonly log: ChangeLog;
  /** Goes up with every edit of a collection beneath it. A join's `log` does so only as it catches up. */
  readonly time: { readonly now: number };
  /** The members below are right only after this. */
  catchUp(): unknown;
  readonly length: number;
  has(slot: number): boolean;
  /** A new array of the slots, in order. */
  slots(): number[];
  /** Negative if slot `a` comes first, and else positive. */
  compare(a: number, b: number): number;
}

/** Testing this many slots costs about as much as fetching one item out of order. */
const SLOTS_PER_FETCH = 16;

/**
 * What is worked out from an input's items. It hears of no edit: `catchUp` asks the input's log which
 * slots have changed since the last time.
 *
 * The time moves on only when all has gone well. So after a throw the same slots are read again,
 * and a subclass need only make sure that reading a slot twice does no harm.
 */
export abstract class Reader<K, T> extends Opaque {
  /** The time of the input's log when it last caught up. */
  protected seen = -1;
  /** What `time` was when it last began to catch up, and when it last succeeded. */
  private begun = -1;
  private finished = -1;
  private isReading = false;

  constructor(
    protected readonly input: Input<K, T>,
    readonly time: { readonly now: number } = input.time,
  ) {
    super();
  }

  /** Reads every item, since any slot may have a new meaning. */
  protected abstract rebuild(): void;

  /** Reads these slots again. Some may have no item now. */
  protected abstract update(changed: readonly number[]): void;

  get isCurrent(): boolean {
    return this.finished === this.time.now;
  }

  catchUp(): this {
    if (!this.isCurrent) this.read();
    return this;
  }

  /**
   * The input's slots that pass a test, in the order that is quickest to read. That is the order of
   * memory, unless they are few.
   */
  protected offered(test?: (slot: number) => boolean): Int32Array {
    const { input } = this;
    const { length } = input;
    const { slotCount } = input.table;
    if (length * SLOTS_PER_FETCH < slotCount) {
      return new Int32Array(test ? input.slots().filter(test) : input.slots());
    }
    const slots = new Int32Array(length);
    let count = 0;
    for (let slot = 0; slot < slotCount; slot++) {
      if ((length === slotCount || input.has(slot)) && (!test || test(slot))) slots[count++] = slot;
    }
    return slots.subarray(0, count);
  }

  /** Follows each call of the user's code. */
  protected check(): void {
    if (this.time.now === this.begun) return;
    throw new TypeError('Cannot change a source from a function of its query: expected only reads');
  }

  private read(): void {
    if (this.isReading) {
      throw new TypeError(
        'Cannot read a query from its own function: expected it to read the item',
      );
    }
    const { input } = this;
    input.catchUp();
    this.begun = this.time.now;
    this.isReading = true;
    try {
      const changed = input.log.since(this.seen);
      if (changed) this.update(changed);
      else this.rebuild();
      this.seen = input.log.now;
      this.finished = this.begun;
    } finally {
      this.isReading = false;
    }
  }
}
