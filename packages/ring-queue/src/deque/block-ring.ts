import { GrowthBuffer } from '@coll/core';
import { bufferWith, checkLength, MAX_LENGTH, rawOf, VACANT } from '@coll/core/kit';
import { copySlots } from '@coll/core/kit' with { copy: 'deque' };

export const BLOCK_SIZE = 1024;
/** A ring does not shrink below this room, so that a queue that ebbs and flows allocates nothing. */
export const KEPT_ROOM = 7168; // Eight blocks, less the spare one.
const LEAST_ROOM = 8;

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

/** The fields in which a `Deque` or a `BlockQueue` keeps its items. */
export interface Blocks<T> {
  /** The items are at the positions from `_head` up to `_tail`, wrapping. No other slot holds one. */
  readonly _head: number;
  readonly _tail: number;
  readonly length: number;
  /** The blocks of those two positions. A small queue has one block, and goes round within it. */
  _headBlock: T[];
  _tailBlock: T[];
  /** The length at which the storage must grow. */
  _room: number;
  /** The room that it keeps when it shrinks by itself. */
  readonly _floor: number;
  /** Every block, once one is not enough. */
  _ring: BlockRing<T> | undefined;
  /** Owns the ring, or else the one block. A queue that has never had to grow is quicker made without. */
  _buffer: GrowthBuffer<unknown> | undefined;
  /** Raised first, so that a frozen queue throws while nothing has changed. */
  _relocations: number;
}

/** Looks up the block of each end, after shrinking a ring that has become far too large. */
export function findEnds<T>(queue: Blocks<T>): void {
  const size = Math.max(queue.length * 4, queue._floor);
  if (queue._room >= size * 2 + BLOCK_SIZE) return relocate(queue, size);
  queue._headBlock = blockIn(queue._ring as BlockRing<T>, queue._head);
  queue._tailBlock = blockIn(queue._ring as BlockRing<T>, queue._tail);
}

/** Moves to the least storage with room for `size` items. */
export function relocate<T>(queue: Blocks<T>, size: number): void {
  checkLength(size);
  queue._relocations++;
  const raw = rawOf(queue);
  const { _head: head, _ring: before = [raw._headBlock], length } = raw;
  const large = size > BLOCK_SIZE;
  // The items stay in their buffer, unless they pass between the one block and a ring.
  const stays = large === (raw._ring !== undefined);
  if (!stays) raw._buffer = large ? new GrowthBuffer() : bufferWith(copySlots);
  const buffer = (raw._buffer ??= bufferWith(copySlots, undefined, raw._headBlock));
  const kept = stays ? length : 0;
  const ring = large
    ? fitRing<T>(buffer, size, head, kept)
    : [fitBlock<T>(buffer, Math.max(size, LEAST_ROOM), head, kept)];
  for (let position = head + kept; position < head + length; position++) {
    const from = blockIn(before, position);
    const to = blockIn(ring, position);
    to[position & (to.length - 1)] = from[position & (from.length - 1)];
  }
  queue._ring = large ? ring : undefined;
  queue._headBlock = blockIn(ring, head);
  queue._tailBlock = blockIn(ring, head + length);
  queue._room = large
    ? Math.min((ring.length - 1) * BLOCK_SIZE, MAX_LENGTH)
    : queue._headBlock.length;
}

/** Resizes the one block of a small deque for `size` items, keeping `length` positions from `head`. */
function fitBlock<T>(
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
