import { checkInteger, checkOptions, MAX_LENGTH } from '../checks/checks.js';
import { doubling, type Growth, nextCapacity, type StorageOptions } from './growth.js';
import { newSlots } from './slots.js';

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
  /** As long as `size`, unless the owner has cut vacant slots off its end. */
  private array: T[] = [];
  private size = 0;
  /** The array being filled. Behind Vue's proxy, only a write through `this` unwraps an item. */
  private next = this.array;
  private readonly growth: Growth;

  constructor(options?: StorageOptions) {
    if (options !== undefined) checkOptions(options, { capacity: 'number', growth: 'function' });
    this.growth = options?.growth ?? doubling;
    if (options?.capacity !== undefined) this.resize(options.capacity);
  }

  get capacity(): number {
    return this.size;
  }

  /** For hot loops. It is replaced as the capacity changes. A vacant slot's value is unspecified. */
  get slots(): T[] {
    return this.array;
  }

  /** Grows by the policy until there are at least `needed` slots, keeping every one. */
  reserve(needed: number): void {
    checkInteger('grow to capacity', needed, 0, MAX_LENGTH);
    if (needed <= this.size) return;
    const capacity = nextCapacity(this.growth, this.size, needed, MAX_LENGTH);
    // The policy is the user's code, and may have grown this buffer further by itself.
    this.resize(Math.max(capacity, this.size));
  }

  /** Sets the capacity exactly. Slots past it are dropped. */
  resize(capacity: number): void {
    checkInteger('set capacity to', capacity, 0, MAX_LENGTH);
    if (capacity === this.size) return;
    const old = this.array;
    this.next = newSlots(capacity);
    const slots = this.next;
    for (let i = 0, kept = Math.min(capacity, old.length); i < kept; i++) slots[i] = old[i];
    this.array = slots;
    this.size = capacity;
  }
}
