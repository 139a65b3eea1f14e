import {
  checkArrayType,
  checkInteger,
  checkOptions,
  describe,
  type TypedArray,
  type TypedArrayConstructor,
} from '@coll/core/kit';

export interface BufferPoolOptions {
  /** The most bytes to keep idle, from 0 to `Infinity`. Default 64 MiB. */
  maxIdleBytes?: number;
  /** Whether to wipe each array, so that no borrower sees another's data. Default `true`. */
  zero?: boolean;
}

const DEFAULT_MAX_IDLE_BYTES = 67_108_864;
const MAX_ARRAY_LENGTH = 4_294_967_296; // 2^32

/**
 * Lends out typed arrays of one type, in lengths that are powers of two.
 *
 * @example
 * ```ts
 * import { BufferPool } from '@coll/pool';
 *
 * const pool = new BufferPool(Float32Array);
 * const samples = pool.acquire(1000);
 * samples.length; // => 1024
 * pool.release(samples);
 * pool.idleBytes; // => 4096
 * ```
 */
export class BufferPool<A extends TypedArray> {
  /** `shelves[n]` is a stack of the idle arrays of length 2^n. */
  private shelves: (A[] | undefined)[] = [];
  private bytes = 0;
  /** Every array that this pool made, and whether it is out on loan. */
  private readonly onLoan = new WeakMap<A, boolean>();
  private readonly type: TypedArrayConstructor<A>;
  private readonly maxIdleBytes: number;
  private readonly zero: boolean;

  constructor(type: TypedArrayConstructor<A>, options?: BufferPoolOptions) {
    checkArrayType('the type', type);
    checkOptions(options, { maxIdleBytes: 'number', zero: 'boolean' });
    const { maxIdleBytes = DEFAULT_MAX_IDLE_BYTES, zero = true } = options ?? {};
    if (maxIdleBytes !== Infinity) {
      checkInteger('set maxIdleBytes to', maxIdleBytes, 0, Number.MAX_SAFE_INTEGER);
    }
    this.type = type;
    this.maxIdleBytes = maxIdleBytes;
    this.zero = zero;
  }

  /** The size of all the arrays that wait in the pool. */
  get idleBytes(): number {
    return this.bytes;
  }

  /** Lends an array whose length is `minLength` rounded up to a power of two. O(length) to wipe. */
  acquire(minLength: number): A {
    checkInteger('acquire length', minLength, 0, MAX_ARRAY_LENGTH);
    const exponent = exponentFor(minLength);
    const array = this.takeIdle(exponent) ?? new this.type(2 ** exponent);
    this.onLoan.set(array, true);
    return array;
  }

  /** Takes an array back. It is dropped if it does not fit the budget, or has been detached. */
  release(array: A): void {
    if (!this.onLoan.get(array)) {
      throw new TypeError(
        `Cannot release ${describe(array)}: expected an array on loan from this pool`,
      );
    }
    this.onLoan.set(array, false);
    if (isDetached(array) || this.bytes + array.byteLength > this.maxIdleBytes) return;
    (this.shelves[exponentFor(array.length)] ??= []).push(array);
    this.bytes += array.byteLength;
  }

  /** Drops every idle array. Those on loan may still be released. */
  clear(): void {
    this.shelves = [];
    this.bytes = 0;
  }

  /** Checks and wipes on the way out, since a careless borrower may use an array after release. */
  private takeIdle(exponent: number): A | undefined {
    const shelf = this.shelves[exponent];
    for (let array = shelf?.pop(); array; array = shelf?.pop()) {
      this.bytes -= 2 ** exponent * array.BYTES_PER_ELEMENT;
      if (isDetached(array)) continue;
      if (this.zero) wipe(array);
      return array;
    }
    return undefined;
  }
}

/** The least n for which 2^n is `length` or more. */
function exponentFor(length: number): number {
  return 32 - Math.clz32(Math.max(length - 1, 0));
}

/** The pool makes no empty array, so one that is empty has had its buffer transferred. */
function isDetached(array: TypedArray): boolean {
  return array.length === 0;
}

function wipe(array: TypedArray): void {
  array.fill(typeof array[0] === 'bigint' ? 0n : 0);
}
