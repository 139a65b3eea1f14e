import { GrowthBuffer } from '@coll/core';

const BLOCK_BITS = 10;
export const BLOCK_SIZE = 1024;
export const BLOCK_MASK = 1023;

/** Blocks kept, beyond twice those in use, so that a queue that ebbs and flows allocates nothing. */
const EXTRA_BLOCKS = 6;

/**
 * The blocks of a large deque. Position `p` is slot `p & BLOCK_MASK` of block number
 * `p >> BLOCK_BITS`. Growing adds a block and copies no item.
 */
export class BlockRing<T> {
  /** Block number `n` is at `n` modulo the capacity, which is a power of two. */
  private ring = new GrowthBuffer<T[] | undefined>({ capacity: 4 });
  /** The blocks in use are the `count` that start at number `first`. */
  private first: number;
  private count = 0;
  /** Blocks that hold no item. */
  private readonly spares: T[][] = [];
  /** How many blocks to keep, however few are in use. */
  private reserved: number;

  constructor(head: number, capacity: number) {
    this.first = head >> BLOCK_BITS;
    // Items seldom start on a block's edge, and the slot after the last needs a block too.
    this.reserved = capacity > 0 ? (capacity >> BLOCK_BITS) + 2 : 0;
    while (this.spares.length < this.reserved) this.spares.push(new Array<T>(BLOCK_SIZE));
    this.fitRing(0);
  }

  /** The block of a position that is covered. */
  blockAt(position: number): T[] {
    const { slots } = this.ring;
    return slots[(position >> BLOCK_BITS) & (slots.length - 1)] as T[];
  }

  /** Holds just the blocks of positions `head` to `head + length`, after one end has moved. */
  cover(head: number, length: number): void {
    const count = (((head & BLOCK_MASK) + length) >> BLOCK_BITS) + 1;
    // Positions wrap at 2^30, so this is a signed difference of 20-bit block numbers.
    const advance = (((head >> BLOCK_BITS) - this.first) << 12) >> 12;
    for (let i = 0; i < advance; i++) this.release(this.first++);
    while (this.count + Math.max(-advance, 0) > count) this.release(this.first + this.count - 1);
    this.fitRing(count);
    for (let i = 0; i > advance; i--) this.take(--this.first);
    while (this.count < count) this.take(this.first + this.count);
    this.first = head >> BLOCK_BITS;

    const kept = Math.max(this.reserved, 2 * count + EXTRA_BLOCKS) - count;
    if (this.spares.length > kept) this.spares.length = kept;
  }

  /** Gives up the reserved room and the spare blocks. */
  trim(): void {
    this.reserved = 0;
    this.spares.length = 0;
    this.fitRing(this.count);
  }

  private take(number: number): void {
    const { slots } = this.ring;
    slots[number & (slots.length - 1)] = this.spares.pop() ?? new Array<T>(BLOCK_SIZE);
    this.count++;
  }

  private release(number: number): void {
    const { slots } = this.ring;
    const slot = number & (slots.length - 1);
    this.spares.push(slots[slot] as T[]);
    slots[slot] = undefined;
    this.count--;
  }

  /** Resizes the ring if it is too small for `count` blocks, or far too large. */
  private fitRing(count: number): void {
    const needed = Math.max(count, this.reserved, 4);
    const old = this.ring.slots;
    if (needed <= old.length && needed * 8 > old.length) return;
    const ring = new GrowthBuffer<T[] | undefined>({ capacity: powerOfTwoFrom(needed) });
    for (let number = this.first; number < this.first + this.count; number++) {
      ring.slots[number & (ring.capacity - 1)] = old[number & (old.length - 1)];
    }
    this.ring = ring;
  }
}

/** The least power of two that is `size` or more, for a `size` above 1. */
export function powerOfTwoFrom(size: number): number {
  return 1 << (32 - Math.clz32(size - 1));
}
