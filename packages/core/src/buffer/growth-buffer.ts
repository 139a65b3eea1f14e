import { checkInteger, checkOptions, MAX_LENGTH } from '../checks/checks.js';
import { rawOf } from '../tools/vue.js';
import { doubling, type Growth, nextCapacity, type StorageOptions } from './growth.js';
import { asSlots, newSlots } from './slots.js';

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
  private readonly _growth: Growth;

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

  /** Grows by the policy until there are at least `needed` slots, keeping every one. */
  reserve(needed: number): void {
    checkInteger('grow to capacity', needed, 0, MAX_LENGTH);
    if (needed <= this._size) return;
    const capacity = nextCapacity(this._growth, this._size, needed, MAX_LENGTH);
    // The policy is the user's code, and may have grown this buffer further by itself.
    this.resize(Math.max(capacity, this._size));
  }

  /** Sets the capacity exactly. Slots past it are dropped. */
  resize(capacity: number): void {
    checkInteger('set capacity to', capacity, 0, MAX_LENGTH);
    if (capacity === this._size) return;
    const old = rawOf(this._array);
    const slots = newSlots<T>(capacity);
    for (let i = 0, kept = Math.min(capacity, old.length); i < kept; i++) slots[i] = old[i];
    this._array = slots;
    this._size = capacity;
  }
}

/** Makes an array that is nobody else's the slots of an empty buffer, which spares a copy. */
export function adoptSlots<T>(buffer: GrowthBuffer<T>, items: T[]): void {
  buffer['_array'] = asSlots(items);
  buffer['_size'] = items.length;
}
