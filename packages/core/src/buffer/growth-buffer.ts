import { checkInteger, checkOptions, MAX_LENGTH } from '../checks/checks.js';
import { copySlots } from './copy-slots.js';
import {
  doubling,
  FIRST_CAPACITY,
  type Growth,
  nextCapacity,
  type StorageOptions,
} from './growth.js';
import { asSlots } from './slots.js';

/** `shrink` leaves this many slots, so that an owner which ebbs and flows allocates nothing. */
const KEPT_CAPACITY = 1024;

/** Only ever copied. A copy has no kind of array yet, whatever the others have held. */
const FIRST_SLOTS = /* @__PURE__ */ (() => new Array<never>(FIRST_CAPACITY))();

/**
 * Owns slots and their growth. It knows no length: which slots hold items is up to its owner.
 *
 * @example
 * ```ts
 * import { GrowthBuffer } from '@coll/core';
 *
 * const buffer = new GrowthBuffer<string>({ capacity: 5 });
 * buffer.slots[0] = 'kept';
 * buffer.reserve(6);
 * buffer.capacity; // => 10
 * buffer.slots[0]; // => 'kept'
 * ```
 */
export class GrowthBuffer<T> {
  /** As long as `_size`, unless the owner has cut vacant slots off its end. */
  private _array: T[] = [];
  private _size = 0;
  private _growth: Growth;
  private _copySlots = copySlots;

  constructor(options?: StorageOptions) {
    if (options !== undefined) checkOptions(options, { capacity: 'number', growth: 'function' });
    this._growth = options?.growth ?? doubling;
    if (options?.capacity !== undefined) this.resize(options.capacity);
  }

  get capacity(): number {
    return this._size;
  }

  /** For hot loops. It is replaced as the capacity changes. A vacant slot's value is unspecified. */
  get slots(): T[] {
    return this._array;
  }

  /**
   * Grows by the policy until there are at least `needed` slots, keeping every one.
   * @param limit The capacity that growth stops at. To need more is a `RangeError`.
   */
  reserve(needed: number, limit: number = MAX_LENGTH): void {
    checkInteger('grow to capacity', needed, 0, limit);
    if (needed <= this._size) return;
    const isFirst = this._size === 0 && needed === 1 && limit >= FIRST_CAPACITY;
    if (isFirst && this._growth === doubling && this.resize === ownResize) {
      // Most collections grow only this once, and the general way is a quarter of their cost.
      this._array = FIRST_SLOTS.slice();
      this._size = FIRST_CAPACITY;
      return;
    }
    const capacity = nextCapacity(this._growth, this._size, needed, Math.min(limit, MAX_LENGTH));
    // The policy is the user's code, and may have grown this buffer further by itself.
    this.resize(Math.max(capacity, this._size));
  }

  /**
   * Gives memory back if the first `used` slots are an eighth of them or less, and leaves as many
   * again to spare. Calling it after each removal costs O(1) on average.
   */
  shrink(used: number): void {
    checkInteger('shrink to capacity', used, 0, this._size);
    if (this._size > KEPT_CAPACITY && used * 8 <= this._size) {
      this.resize(Math.max(used * 2, KEPT_CAPACITY));
    }
  }

  /** Sets the capacity exactly. Slots past it are dropped. */
  resize(capacity: number): void {
    checkInteger('set capacity to', capacity, 0, MAX_LENGTH);
    if (capacity === this._size) return;
    this._array = this._copySlots(this._array, capacity);
    this._size = capacity;
  }
}

const ownResize = /* @__PURE__ */ (() => GrowthBuffer.prototype.resize)();

/**
 * A buffer that makes its arrays by `copy`, which is its owner's copy of `copySlots`.
 * @param slots What its owner has used so far, from `new Array(length)`. By default it is empty.
 */
export function bufferWith<T>(
  copy: typeof copySlots,
  growth: Growth = doubling,
  slots?: T[],
): GrowthBuffer<T> {
  const buffer = new GrowthBuffer<T>();
  buffer['_copySlots'] = copy;
  buffer['_growth'] = growth;
  if (slots !== undefined) {
    buffer['_array'] = slots;
    buffer['_size'] = slots.length;
  }
  return buffer;
}

/** Makes an array that is nobody else's the slots of an empty buffer, which spares a copy. */
export function adoptSlots<T>(buffer: GrowthBuffer<T>, items: T[]): void {
  buffer['_array'] = asSlots(items);
  buffer['_size'] = items.length;
}
