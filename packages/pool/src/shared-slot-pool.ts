import {
  checkInteger,
  type Columns,
  type Fields,
  Guarded,
  type Refusals,
  SharedLayout,
  showCounts,
} from '@coll/core/kit';

// The control words: a count of the slots that are taken or promised, then one bit for each slot.
const CLAIMED = 0;
const FIRST_BITS = 1;
const WORD_BITS = 32;

/**
 * Lends out the records of shared columns to any number of threads, which release them in any
 * order. It takes no lock and allocates nothing.
 *
 * It records that a slot is taken, but not by whom, so a late second release cannot be told from the
 * new owner's. A thread that dies blocks no other: its slots stay taken until another releases them,
 * and if it dies inside a call, one slot may be lost.
 *
 * @example
 * ```ts
 * import { SharedSlotPool } from '@coll/pool';
 *
 * const job = { id: Uint32Array, result: Float64Array };
 * const buffer = SharedSlotPool.create(job, { limit: 1 }); // post it to each worker
 *
 * const pool = SharedSlotPool.attach(buffer, job);
 * const slot = pool.acquire()!;
 * pool.columns.id[slot] = 7;
 * pool.acquire(); // => undefined
 * pool.release(slot);
 * ```
 */
export class SharedSlotPool<F extends Fields> extends Guarded {
  // A slot belongs to the thread whose atomic step turned its bit from 0 to 1. That step trusts
  // nothing read earlier, so unlike a free list it cannot be fooled by a slot that was released and
  // taken again meanwhile. It also synchronizes with the release that cleared the bit, so the new
  // owner sees all that the last one wrote.
  //
  // `CLAIMED` rises before a bit is set and falls after one is cleared. So there is a clear bit for
  // every thread that is searching, and a search goes on only while other threads are succeeding.

  readonly columns: Columns<F>;
  readonly limit: number;
  private readonly _words: Int32Array;
  /**
   * The word where this thread last took or freed a slot, and where its next search starts. A typed
   * array cannot be frozen, so this write cannot fail after the shared words have changed.
   */
  private readonly _recent = Int32Array.of(FIRST_BITS);

  private constructor(buffer: SharedArrayBuffer, fields: F) {
    super();
    const { columns, limit, control } = layoutOf(fields).open(buffer);
    this.columns = columns;
    this.limit = limit;
    this._words = control;
  }

  /** Makes the buffer for a pool of exactly `limit` records. */
  static create(fields: Fields, options: { limit: number }): SharedArrayBuffer {
    return layoutOf(fields).create(options);
  }

  /** Joins a pool. Other fields or a foreign buffer is a `TypeError`. */
  static attach<F extends Fields>(buffer: SharedArrayBuffer, fields: F): SharedSlotPool<F> {
    return new SharedSlotPool(buffer, fields);
  }

  /**
   * A free slot as it was last left, or `undefined` if there is none. It searches 32 slots a step:
   * O(1) when a slot near the last one used is free, and O(limit) at worst.
   */
  acquire(): number | undefined {
    if (!this._claim()) return undefined;
    const words = this._words;
    for (let word = this._recent[0]; ;) {
      const taken = Atomics.load(words, word);
      const bit = ~taken & (taken + 1); // the lowest that is clear, or 0
      const slot = word * WORD_BITS - 1 - Math.clz32(bit);
      if (bit === 0 || slot >= this.limit) {
        word = word + 1 < words.length ? word + 1 : FIRST_BITS;
      } else if ((Atomics.or(words, word, bit) & bit) === 0) {
        this._recent[0] = word;
        return slot;
      }
    }
  }

  /** Frees a slot, whichever thread acquired it. Throws a `TypeError` if it is free already. O(1). */
  release(slot: number): void {
    checkInteger('release slot', slot, 0, this.limit - 1);
    const word = FIRST_BITS + Math.floor(slot / WORD_BITS);
    const bit = 1 << (slot % WORD_BITS);
    if ((Atomics.and(this._words, word, ~bit) & bit) === 0) {
      throw new TypeError(`Cannot release slot ${slot}: expected one that is acquired`);
    }
    Atomics.sub(this._words, CLAIMED, 1);
    this._recent[0] = word;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return showCounts<SharedSlotPool<F>>(this, 'limit');
  }

  /** To borrow is no edit, and writes only to typed arrays, which Vue does not wrap. */
  protected _refusals(): Refusals {
    return {};
  }

  /** Wins the right to one slot, unless all are spoken for. */
  private _claim(): boolean {
    for (;;) {
      const claimed = Atomics.load(this._words, CLAIMED);
      if (claimed === this.limit) return false;
      if (Atomics.compareExchange(this._words, CLAIMED, claimed, claimed + 1) === claimed)
        return true;
    }
  }
}

function layoutOf<F extends Fields>(fields: F): SharedLayout<F> {
  const controlWords = (limit: number): number => FIRST_BITS + Math.ceil(limit / WORD_BITS);
  return new SharedLayout('SharedSlotPool', fields, controlWords);
}
