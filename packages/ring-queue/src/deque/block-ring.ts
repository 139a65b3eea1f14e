import type { GrowthBuffer } from '@coll/core';
import { VACANT } from '@coll/core/kit';

export const BLOCK_SIZE = 1024;

/**
 * The storage of a deque: a power of two of blocks, which ever-rising positions go round. Position
 * `p` is slot `p & (block.length - 1)` of its block. A block is made when it is first reached.
 *
 * ```text
 *  one small block:  [ c d . . . . a b ]                 the items wrap within it
 *                          ^tail   ^head
 *  a ring of them:   [ e f . . ] (none) [ . . . a ] [ b c d ... ]
 *                          ^tail                ^head
 * ```
 *
 * A larger ring takes over the same blocks, each at its position's new place, so no item is copied.
 */
export type BlockRing<T> = (T[] | undefined)[];

/** Resizes the one block of a small deque for `size` items, keeping `length` positions from `head`. */
export function fitBlock<T>(
  buffer: GrowthBuffer<unknown>,
  size: number,
  head: number,
  length: number,
): T[] {
  const before = buffer.capacity;
  const after = powerOfTwoFrom(size);
  if (after > before) buffer.resize(after);
  const block = buffer.slots;
  for (let position = head; position < head + length; position++) {
    const from = position & (before - 1);
    const to = position & (after - 1);
    if (from === to) continue;
    block[to] = block[from];
    block[from] = VACANT;
  }
  if (after < before) buffer.resize(after);
  return buffer.slots as T[];
}

/**
 * Resizes a ring for `size` items, with a block to spare so that the two ends never share one. It
 * keeps only the blocks of `length` positions from `head`.
 */
export function fitRing<T>(
  buffer: GrowthBuffer<unknown>,
  size: number,
  head: number,
  length: number,
): BlockRing<T> {
  const blocks: T[][] = [];
  for (
    let position = head & -BLOCK_SIZE;
    length > 0 && position < head + length;
    position += BLOCK_SIZE
  ) {
    blocks.push(blockIn(buffer.slots as BlockRing<T>, position));
  }
  buffer.resize(powerOfTwoFrom(size + BLOCK_SIZE) / BLOCK_SIZE);
  const ring = buffer.slots.fill(undefined) as BlockRing<T>;
  blocks.forEach((block, i) => blockIn(ring, head + i * BLOCK_SIZE, block));
  return ring;
}

/** The block of a position. If it has none yet, it gets `block`, or else a new one. */
export function blockIn<T>(ring: BlockRing<T>, position: number, block?: T[]): T[] {
  const index = (position >> 10) & (ring.length - 1);
  return (ring[index] ??= block ?? new Array<T>(BLOCK_SIZE));
}

/** The least power of two that is `size` or more, for a `size` above 1. */
function powerOfTwoFrom(size: number): number {
  return 1 << (32 - Math.clz32(size - 1));
}
