import { GrowthBuffer } from '@coll/core';
import { checkLength, KeyIndex } from '@coll/core/kit';

/** A Map under churn fails at about 9.4M entries. */
const MAX_SIZE = 8_388_608; // 2^23

const NONE = -1;

/** Gives each key a small number, its slot, and gives that to another key once it has left. */
export class KeySlots<K> {
  private readonly buffer = new GrowthBuffer<K>();
  private readonly index = new KeyIndex(this.buffer);
  /** The key in each of the first `used` slots. A free one holds the next free slot instead. */
  keys = this.buffer.slots;
  used = 0;
  private firstFree = NONE;

  /** The slot of a key, or -1. */
  slotOf(key: K): number {
    return this.index.get(key);
  }

  /** Adds a key that is not there, and returns its slot. */
  add(key: K): number {
    let slot = this.firstFree;
    if (slot !== NONE) {
      this.firstFree = this.keys[slot] as number;
    } else {
      if (this.used === this.keys.length) this.grow();
      slot = this.used++;
    }
    this.index.add(key, slot);
    // As a Map does, it stores -0 as 0.
    this.keys[slot] = key === 0 ? (0 as K) : key;
    return slot;
  }

  free(slot: number): void {
    this.index.delete(this.keys[slot]);
    this.keys[slot] = this.firstFree as K;
    this.firstFree = slot;
  }

  private grow(): void {
    checkLength(this.used + 1, MAX_SIZE);
    this.buffer.reserve(this.used + 1, MAX_SIZE);
    this.keys = this.buffer.slots;
  }
}
