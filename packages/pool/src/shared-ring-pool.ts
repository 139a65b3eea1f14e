import {
  type AttachOptions,
  type Columns,
  type Fields,
  type Refusals,
  RingEnd,
  ringLayout,
  type SharedEnd,
  type SharedLayout,
} from '@coll/core/kit';

/** The end of a {@link SharedRingPool} that fills records. */
export interface SharedRingPoolWriter<F extends Fields> extends SharedEnd {
  readonly columns: Columns<F>;
  /** The next free slot as it was last left, the same one until `commit`. `undefined` if full. */
  obtain(): number | undefined;
  /** Hands the obtained slot to the reader. Throws a `TypeError` if there is none. */
  commit(): void;
}

/** The end of a {@link SharedRingPool} that takes records. */
export interface SharedRingPoolReader<F extends Fields> extends SharedEnd {
  readonly columns: Columns<F>;
  /** The oldest committed slot, or `undefined`. It is the reader's until `release`. */
  peek(): number | undefined;
  /** Frees the oldest committed slot for the writer. Throws a `TypeError` if there is none. */
  release(): void;
}

/**
 * A `RingPool` between one writing and one reading thread. Objects cannot cross threads, so a record
 * is a slot number in shared columns. Every step is O(1), takes no lock and allocates nothing.
 *
 * @example
 * ```ts
 * import { SharedRingPool } from '@coll/pool';
 *
 * const quote = { symbol: Uint32Array, price: Float64Array };
 * const buffer = SharedRingPool.create(quote, { limit: 1024 }); // post it to a worker
 *
 * const writer = SharedRingPool.writer(buffer, quote);
 * const slot = writer.obtain();
 * if (slot !== undefined) {
 *   writer.columns.price[slot] = 100.5;
 *   writer.commit();
 * }
 *
 * const reader = SharedRingPool.reader(buffer, quote);
 * reader.columns.price[reader.peek()!]; // => 100.5
 * reader.release();
 * ```
 */
export const SharedRingPool = {
  /** Makes the buffer for a ring of exactly `limit` records. */
  create(fields: Fields, options: { limit: number }): SharedArrayBuffer {
    return layoutOf(fields).create(options);
  },

  /** Attaches the one writer. Other fields, a foreign buffer or a second writer is a `TypeError`. */
  writer<F extends Fields>(
    buffer: SharedArrayBuffer,
    fields: F,
    options?: AttachOptions,
  ): SharedRingPoolWriter<F> {
    return new RecordWriter(layoutOf(fields), 'writer', buffer, options);
  },

  /** Attaches the one reader. Other fields, a foreign buffer or a second reader is a `TypeError`. */
  reader<F extends Fields>(
    buffer: SharedArrayBuffer,
    fields: F,
    options?: AttachOptions,
  ): SharedRingPoolReader<F> {
    return new RecordReader(layoutOf(fields), 'reader', buffer, options);
  },
};

function layoutOf<F extends Fields>(fields: F): SharedLayout<F> {
  return ringLayout('SharedRingPool', fields);
}

class RecordWriter<F extends Fields> extends RingEnd<F> implements SharedRingPoolWriter<F> {
  readonly columns = this._columns;
  private _obtained = false;

  obtain(): number | undefined {
    this._cursor.checkOpen('obtain');
    if (this._cursor.available(1) === 0) return undefined;
    this._obtained = true;
    return this._cursor.slot;
  }

  commit(): void {
    this._cursor.checkOpen('commit');
    if (!this._obtained) throw new TypeError('Cannot commit: expected an obtained slot');
    this._obtained = false;
    this._cursor.advance(1);
  }

  protected override _refusals(): Refusals {
    return { ...super._refusals(), obtain: undefined, commit: 'throws' };
  }
}

class RecordReader<F extends Fields> extends RingEnd<F> implements SharedRingPoolReader<F> {
  readonly columns = this._columns;

  peek(): number | undefined {
    return this._cursor.available(1) === 0 ? undefined : this._cursor.slot;
  }

  release(): void {
    if (this.peek() === undefined) throw new TypeError('Cannot release: expected a committed slot');
    this._cursor.advance(1);
  }

  protected override _refusals(): Refusals {
    return { ...super._refusals(), release: 'throws' };
  }
}
