import {
  type AttachOptions,
  checkInteger,
  describe,
  type Refusals,
  RingEnd,
  ringLayout,
  type SharedEnd,
  type SharedLayout,
  type TypedArray,
  type TypedArrayConstructor,
} from '@coll/core/kit';
import { copyLoopFor } from './copy-loops.js';

/** The end of a {@link SharedRing} that values go into. */
export interface SharedRingWriter<A extends TypedArray> extends SharedEnd {
  /**
   * Copies in as much of `values`, from `start` up to `end`, as fits, and returns how many that was.
   * A plain array is converted first, which allocates.
   *
   * One call is published in one step. To keep a message whole if this thread dies, write it only once
   * `limit - length` has room for all of it. `wait` resolves as soon as one value fits, so retry on a timer.
   */
  write(values: A | readonly A[number][], start?: number, end?: number): number;
}

/** The end of a {@link SharedRing} that values come out of. */
export interface SharedRingReader<A extends TypedArray> extends SharedEnd {
  /** Moves the oldest values into `target`, from `start` up to `end`, and returns how many. */
  read(target: A, start?: number, end?: number): number;
}

/**
 * A stream of numbers from one thread to another. Reads and writes take no lock, allocate nothing
 * and never wait.
 *
 * @example
 * ```ts
 * import { SharedRing } from '@coll/ring-queue';
 *
 * const buffer = SharedRing.create(Float64Array, { limit: 3 }); // post it to a worker
 * SharedRing.writer(buffer, Float64Array).write(Float64Array.of(1, 2, 3, 4)); // => 3
 *
 * const target = new Float64Array(2);
 * SharedRing.reader(buffer, Float64Array).read(target); // => 2
 * Array.from(target); // => [1, 2]
 * ```
 */
export const SharedRing = {
  /** Makes the buffer for a ring of exactly `limit` values. */
  create(type: TypedArrayConstructor, options: { limit: number }): SharedArrayBuffer {
    return layoutOf(type).create(options);
  },

  /** Attaches the one writer. Another type, a foreign buffer or a second writer is a `TypeError`. */
  writer<C extends TypedArrayConstructor>(
    buffer: SharedArrayBuffer,
    type: C,
    options?: AttachOptions,
  ): SharedRingWriter<C['prototype']> {
    return new ValueWriter(layoutOf(type), 'writer', buffer, options);
  },

  /** Attaches the one reader. Another type, a foreign buffer or a second reader is a `TypeError`. */
  reader<C extends TypedArrayConstructor>(
    buffer: SharedArrayBuffer,
    type: C,
    options?: AttachOptions,
  ): SharedRingReader<C['prototype']> {
    return new ValueReader(layoutOf(type), 'reader', buffer, options);
  },
};

type OneColumn = { values: TypedArrayConstructor };

function layoutOf(type: TypedArrayConstructor): SharedLayout<OneColumn> {
  return ringLayout('SharedRing', { values: type });
}

abstract class ValueEnd extends RingEnd<OneColumn> {
  protected readonly _slots = this._columns.values;
  private readonly _typeName = this._slots[Symbol.toStringTag];
  protected readonly _copy = copyLoopFor(this._typeName);

  /** They throw, since a loop that takes 0 for "not yet" would never end. */
  protected override _refusals(): Refusals {
    return { ...super._refusals(), write: 'throws', read: 'throws' };
  }

  /** Throws unless `array` has the ring's element type. Going by name admits other realms' arrays. */
  protected _checkType(action: string, array: TypedArray): void {
    if (array?.[Symbol.toStringTag] !== this._typeName) {
      throw new TypeError(`Cannot ${action} ${describe(array)}: expected type ${this._typeName}`);
    }
  }
}

class ValueWriter extends ValueEnd implements SharedRingWriter<TypedArray> {
  write(values: TypedArray | readonly unknown[], start: number = 0, end?: number): number {
    const { _cursor: cursor, _slots: slots } = this;
    cursor.checkOpen('write');
    if (isPlain(values)) return this.write(this._convert(values, start, end));
    this._checkType('write from', values);
    const count = cursor.available(rangeLength(values.length, start, end));
    if (count === 0) return 0;
    const { slot } = cursor;
    const beforeWrap = Math.min(count, cursor.limit - slot);
    if (beforeWrap === values.length) {
      slots.set(values, slot); // a block copy, which takes a whole array only
    } else {
      const wrap = start + beforeWrap;
      this._copy(values, slots, start, wrap, slot - start);
      this._copy(values, slots, wrap, start + count, -wrap);
    }
    cursor.advance(count);
    return count;
  }

  /** Converts what will fit. That can run the user's code, so it is done before the write begins. */
  private _convert(values: readonly unknown[], start: number, end: number | undefined): TypedArray {
    const count = this._cursor.available(rangeLength(values.length, start, end));
    return Reflect.construct(this._slots.constructor, [values.slice(start, start + count)]);
  }
}

class ValueReader extends ValueEnd implements SharedRingReader<TypedArray> {
  read(target: TypedArray, start: number = 0, end?: number): number {
    const { _cursor: cursor, _slots: slots } = this;
    this._checkType('read into', target);
    const count = cursor.available(rangeLength(target.length, start, end));
    if (count === 0) return 0;
    const { slot } = cursor;
    const beforeWrap = Math.min(count, cursor.limit - slot);
    this._copy(slots, target, slot, slot + beforeWrap, start - slot);
    this._copy(slots, target, 0, count - beforeWrap, start + beforeWrap);
    cursor.advance(count);
    return count;
  }
}

function isPlain(values: unknown): values is readonly unknown[] {
  return Array.isArray(values);
}

/** How long a range within `length` values is. Throws if it is not within them. */
function rangeLength(length: number, start: number, end: number = length): number {
  checkInteger('start at index', start, 0, length);
  checkInteger('end at index', end, start, length);
  return end - start;
}
