import { GrowthBuffer } from '@coll/core';
import {
  checkArrayType,
  checkInteger,
  checkOptions,
  describe,
  Guarded,
  type Refusals,
  showCounts,
  type TypedArray,
  type TypedArrayConstructor,
  Unshared,
} from '@coll/core/kit';
import { writable } from './lending.js';

export interface BufferPoolOptions {
  /** The most bytes to keep idle, from 0 to `Infinity`. Default 64 MiB. */
  maxIdleBytes?: number | undefined;
  /** Whether to wipe each array, so that no borrower sees another's data. Default `true`. */
  zero?: boolean | undefined;
}

/** A stack of idle arrays of one length. Slots from `count` on hold none. */
interface Stack<A> {
  readonly buffer: GrowthBuffer<A | undefined>;
  count: number;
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
export class BufferPool<A extends TypedArray> extends Guarded {
  /** `_stacks[n]` holds the idle arrays of length 2^n. */
  private _stacks: (Stack<A> | undefined)[] = [];
  /** It is written before a stack is, so that a frozen pool throws with nothing changed. */
  private _bytes = 0;
  /** Every array that this pool made, and whether it is out on loan. */
  private readonly _onLoan = new Unshared(newLoanMap);
  private readonly _type: TypedArrayConstructor<A>;
  private readonly _maxIdleBytes: number;
  private readonly _zero: boolean;

  constructor(type: TypedArrayConstructor<A>, options?: BufferPoolOptions) {
    super();
    checkArrayType('the type', type);
    checkOptions(options, { maxIdleBytes: 'number', zero: 'boolean' });
    const { maxIdleBytes = DEFAULT_MAX_IDLE_BYTES, zero = true } = options ?? {};
    if (maxIdleBytes !== Infinity) {
      checkInteger('set maxIdleBytes to', maxIdleBytes, 0, Number.MAX_SAFE_INTEGER);
    }
    this._type = type;
    this._maxIdleBytes = maxIdleBytes;
    this._zero = zero;
  }

  /** The size of all the arrays that wait in the pool. */
  get idleBytes(): number {
    return this._bytes;
  }

  /** Lends an array whose length is `minLength` rounded up to a power of two. O(length) to wipe. */
  acquire(minLength: number): A {
    const pool = writable(this);
    checkInteger('acquire length', minLength, 0, MAX_ARRAY_LENGTH);
    const exponent = exponentFor(minLength);
    const array = pool._takeIdle(exponent) ?? new pool._type(2 ** exponent);
    pool._onLoan.get().set(array, true);
    return array;
  }

  /** Takes an array back. It is dropped if it does not fit the budget, or has been detached. */
  release(array: A): void {
    const pool = writable(this);
    const onLoan = pool._onLoan.get();
    if (!onLoan.get(array)) {
      throw new TypeError(
        `Cannot release ${describe(array)}: expected an array on loan from this pool`,
      );
    }
    if (!isDetached(array) && pool._bytes + array.byteLength <= pool._maxIdleBytes) {
      pool._bytes += array.byteLength;
      pool._keep(array);
    }
    onLoan.set(array, false);
  }

  /** Drops every idle array. Those on loan may still be released. */
  clear(): void {
    this._stacks = [];
    this._bytes = 0;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return showCounts<BufferPool<A>>(this, 'idleBytes');
  }

  protected _refusals(): Refusals {
    return { clear: undefined };
  }

  private _keep(array: A): void {
    const exponent = exponentFor(array.length);
    const stack = (this._stacks[exponent] ??= { buffer: new GrowthBuffer(), count: 0 });
    const { buffer } = stack;
    if (stack.count === buffer.capacity) buffer.reserve(stack.count + 1);
    buffer.slots[stack.count++] = array;
  }

  /** Checks and wipes on the way out, since a careless borrower may use an array after release. */
  private _takeIdle(exponent: number): A | undefined {
    const stack = this._stacks[exponent];
    while (stack?.count) {
      this._bytes -= 2 ** exponent * this._type.BYTES_PER_ELEMENT;
      const { slots } = stack.buffer;
      const array = slots[--stack.count] as A;
      slots[stack.count] = undefined;
      if (isDetached(array)) continue;
      if (this._zero) wipe(array);
      return array;
    }
    return undefined;
  }
}

function newLoanMap(): WeakMap<TypedArray, boolean> {
  return new WeakMap();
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
