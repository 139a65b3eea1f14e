/** How many places are counted together. Within a block, the places themselves are read. */
export const BLOCK = 32;

/**
 * How many gaps a line has in its blocks, as a Fenwick tree: entry `i` covers the `i & -i` blocks
 * that end with block `i - 1`. It reaches only as far as the last gap, so appending costs it nothing.
 * Its length is one more than a power of two, which makes its last entry the total.
 */
export type GapCounts = number[];

export function noGaps(): GapCounts {
  return [0, 0];
}

export function countGap(counts: GapCounts, place: number): void {
  let i = ((place / BLOCK) | 0) + 1;
  while (i >= counts.length) extend(counts);
  for (; i < counts.length; i += i & -i) counts[i]++;
}

/** How many items are in the blocks before this one. */
export function itemsBefore(counts: GapCounts, block: number): number {
  let gaps = 0;
  for (let i = Math.min(block, counts.length - 1); i > 0; i &= i - 1) gaps += counts[i];
  return block * BLOCK - gaps;
}

/** The block that holds the item at an index. */
export function blockOf(counts: GapCounts, index: number): number {
  const reach = counts.length - 1;
  if (index + counts[reach] >= reach * BLOCK) return ((index + counts[reach]) / BLOCK) | 0;
  let block = 0;
  for (let step = reach >> 1; step > 0; step >>= 1) {
    const items = step * BLOCK - counts[block + step];
    if (items > index) continue;
    index -= items;
    block += step;
  }
  return block;
}

function extend(counts: GapCounts): void {
  const reach = counts.length - 1;
  for (let i = 1; i < reach; i++) counts.push(0);
  counts.push(counts[reach]);
}
