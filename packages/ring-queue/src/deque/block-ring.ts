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

/** A ring for `size` items, with a block to spare so that the two ends never share one. */
export function newRing<T>(size: number): BlockRing<T> {
  return new Array(powerOfTwoFrom(size + BLOCK_SIZE) / BLOCK_SIZE);
}

/** The block of a position. If it has none yet, it gets `block`, or else a new one. */
export function blockIn<T>(ring: BlockRing<T>, position: number, block?: T[]): T[] {
  const index = (position >> 10) & (ring.length - 1);
  return (ring[index] ??= block ?? new Array<T>(BLOCK_SIZE));
}

/** The least power of two that is `size` or more, for a `size` above 1. */
export function powerOfTwoFrom(size: number): number {
  return 1 << (32 - Math.clz32(size - 1));
}
