import {
  checkFunction,
  checkInteger,
  checkLength,
  describe,
  MAX_LENGTH,
  newSlots,
} from '@coll/core/kit';

/** Arrays within arrays, to any depth. */
export type Nested<T> = readonly (T | Nested<T>)[];

/** Far more axes than any table has. It is what stops an array that contains itself. */
const MAX_RANK = 1024;

/**
 * A constant table of any rank up to 1,024, in one flat buffer. It iterates in row-major order.
 *
 * @example
 * ```ts
 * import { ReadonlyGrid } from '@coll/list';
 *
 * const times = ReadonlyGrid.generate([2, 3], (row, column) => (row + 1) * (column + 1));
 * times.get(1, 2); // => 6
 * times.toArray(); // => [[1, 2, 3], [2, 4, 6]]
 * ```
 */
export class ReadonlyGrid<T> implements Iterable<T> {
  private readonly _frozenShape: readonly number[];

  /** @param _sizes The shape, not frozen: engines read a frozen array more slowly. */
  private constructor(
    private readonly _sizes: readonly number[],
    private readonly _cells: readonly T[],
  ) {
    this._frozenShape = Object.freeze([..._sizes]);
  }

  /**
   * Copies nested arrays. Ragged input is a `RangeError` that names the row.
   * @param rank How deep the nesting goes. Give it when the items are arrays themselves.
   */
  static from<T>(nested: readonly T[], rank: 1): ReadonlyGrid<T>;
  static from<T>(nested: readonly (readonly T[])[], rank: 2): ReadonlyGrid<T>;
  static from<T>(nested: readonly (readonly (readonly T[])[])[], rank: 3): ReadonlyGrid<T>;
  static from<T>(nested: Nested<T>, rank?: number): ReadonlyGrid<T>;
  static from<T>(nested: Nested<T>, rank?: number): ReadonlyGrid<T> {
    if (!Array.isArray(nested)) {
      throw new TypeError(`Cannot make a grid from ${describe(nested)}: expected an array`);
    }
    const sizes = measure(nested, rank);
    const cells = newSlots<T>(countCells(sizes));
    let count = 0;
    const path: number[] = [];
    const copy = (value: unknown): void => {
      const size = sizes[path.length] as number | undefined;
      if (size === undefined && (rank !== undefined || !Array.isArray(value))) {
        cells[count++] = value as T;
        return;
      }
      if (!Array.isArray(value) || value.length !== size) throw raggedError(path, value, size);
      for (let index = 0; index < size; index++) {
        path.push(index);
        copy(value[index]);
        path.pop();
      }
    };
    copy(nested);
    return new ReadonlyGrid(sizes, cells);
  }

  /** Calls `create` with the indices of each cell, in row-major order. */
  static generate<T>(
    shape: readonly number[],
    create: (...indices: number[]) => T,
  ): ReadonlyGrid<T> {
    if (!Array.isArray(shape)) {
      throw new TypeError(`Cannot use ${describe(shape)} as a shape: expected an array`);
    }
    checkRank(shape.length);
    checkFunction('create', create);
    const sizes: number[] = [...shape];
    const cells = newSlots<T>(countCells(sizes));
    const indices = sizes.map(() => 0);
    for (let cell = 0; cell < cells.length; cell++) {
      cells[cell] = create(...indices);
      for (let axis = sizes.length - 1; axis > -1 && ++indices[axis] === sizes[axis]; axis--) {
        indices[axis] = 0;
      }
    }
    return new ReadonlyGrid(sizes, cells);
  }

  /** The size of each axis. */
  get shape(): readonly number[] {
    return this._frozenShape;
  }

  /** The item at one index for each axis. Each is checked against its own axis. */
  get(...indices: number[]): T {
    const rank = indices.length;
    if (rank !== this._sizes.length) throw rankError(rank, this._sizes.length);
    // The first three by constant subscripts, so that the engine need not allocate `indices`.
    let cell = this._step(0, 0, indices[0]);
    if (rank > 1) cell = this._step(cell, 1, indices[1]);
    if (rank > 2) cell = this._step(cell, 2, indices[2]);
    if (rank > 3)
      for (let axis = 3; axis < rank; axis++) cell = this._step(cell, axis, indices[axis]);
    return this._cells[cell];
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this._cells.values();
  }

  /** The items, as new nested arrays. */
  toArray(): Nested<T> {
    const { _sizes: sizes, _cells: cells } = this;
    let cell = 0;
    const build = (axis: number): Nested<T> => {
      if (axis === sizes.length - 1) return cells.slice(cell, (cell += sizes[axis]));
      return newSlots(sizes[axis])
        .fill(0)
        .map(() => build(axis + 1));
    };
    return build(0);
  }

  /** `JSON.stringify` writes the nested arrays. */
  toJSON(): Nested<T> {
    return this.toArray();
  }

  /** The items in row-major order, with commas between them, as for nested arrays. */
  toString(): string {
    return this.toArray().join();
  }

  /** What `equalityTester` compares. */
  protected _contents(): unknown {
    return { shape: this._sizes, cells: this._cells };
  }

  private _step(cell: number, axis: number, index: number): number {
    const size = this._sizes[axis];
    if (!(Number.isInteger(index) && index >= 0 && index < size)) refuseIndex(axis, index, size);
    return cell * size + index;
  }
}

function checkRank(rank: number): void {
  checkInteger('make a grid of rank', rank, 1, MAX_RANK);
}

/** The shape that the first row at each depth suggests. */
function measure(nested: readonly unknown[], rank: number | undefined): number[] {
  if (rank !== undefined) checkRank(rank);
  const sizes: number[] = [];
  for (let row: unknown = nested; rank ? sizes.length < rank : Array.isArray(row);) {
    // A row that is missing, or no array, gets size 0. If it matters, the copy will refuse it.
    checkRank(sizes.push(Array.isArray(row) ? row.length : 0));
    row = Array.isArray(row) ? row[0] : undefined;
  }
  return sizes;
}

function countCells(sizes: readonly number[]): number {
  let count = 1;
  for (const size of sizes) {
    checkInteger('make an axis of size', size, 0, MAX_LENGTH);
    checkLength((count *= size));
  }
  return count;
}

function refuseIndex(axis: number, index: number, size: number): void {
  checkInteger(`get on axis ${axis} at index`, index, 0, size - 1);
}

function rankError(given: number, rank: number): TypeError {
  return new TypeError(`Cannot get with an index count of ${given}: expected ${rank}`);
}

function raggedError(
  path: readonly number[],
  value: unknown,
  size: number | undefined,
): RangeError {
  const found = Array.isArray(value) ? `length ${value.length}` : describe(value);
  const expected = size === undefined ? 'an item that is no array' : `an array of length ${size}`;
  return new RangeError(
    `Cannot make a grid with ${found} at row [${path.join('][')}]: expected ${expected}`,
  );
}
