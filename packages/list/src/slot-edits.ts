import { MAX_FAST_LENGTH, VACANT } from '@coll/core/kit';

// These functions edit an array whose first `length` slots hold items. To move many of them, the
// engine's `splice` is about 13 times faster than a loop, but it costs more to start.

const SPLICE_GAIN = 13;
const SHORT_MOVE = 16;
const MAX_ARGUMENTS = 4096;

/** Inserts items. The array may lose vacant slots, which it regains as they are written. */
export function insertInto<T>(
  slots: T[],
  length: number,
  index: number,
  items: readonly T[],
): void {
  const count = items.length;
  if (count <= MAX_ARGUMENTS && suitsSplice(slots, length - index)) {
    // Otherwise `splice` would move the vacant slots too, which can be as many as the items.
    if (slots.length > length) slots.length = length;
    slots.splice(index, 0, ...items);
    return;
  }
  while (slots.length < length + count) slots.push(VACANT);
  for (let i = length - 1; i >= index; i--) slots[i + count] = slots[i];
  for (let i = 0; i < count; i++) slots[index + i] = items[i];
}

/** Removes a range, and leaves no item past the new length. */
export function removeFrom<T>(slots: T[], length: number, index: number, count: number): void {
  const end = length - count;
  if (suitsSplice(slots, end - index)) {
    if (slots.length > length) slots.length = length;
    slots.splice(index, count);
    return;
  }
  for (let i = index; i < end; i++) slots[i] = slots[i + count];
  for (let i = end; i < length; i++) slots[i] = VACANT;
}

/** Removes the items at ascending indices in one pass, and leaves no item past the new length. */
export function removeEachFrom<T>(slots: T[], length: number, indices: readonly number[]): void {
  let kept = indices[0];
  for (let next = 0; next < indices.length; next++) {
    const end = next + 1 < indices.length ? indices[next + 1] : length;
    for (let i = indices[next] + 1; i < end; i++) slots[kept++] = slots[i];
  }
  slots.fill(VACANT, kept, length);
}

export function moveWithin<T>(slots: T[], length: number, from: number, to: number): void {
  // Splicing twice moves every later item, and a loop only those in between.
  const distance = Math.abs(to - from);
  const spliced = length - from + (length - to);
  if (distance * SPLICE_GAIN <= spliced || !suitsSplice(slots, distance)) {
    return moveInPlace(slots, from, to);
  }
  if (slots.length > length) slots.length = length;
  slots.splice(to, 0, slots.splice(from, 1)[0]);
}

/** As `moveWithin`, but the array's length stays the same throughout. */
export function moveInPlace<T>(slots: T[], from: number, to: number): void {
  const item = slots[from];
  for (let i = from; i < to; i++) slots[i] = slots[i + 1];
  for (let i = from; i > to; i--) slots[i] = slots[i - 1];
  slots[to] = item;
}

export function reverseWithin<T>(slots: T[], start: number, end: number): void {
  if (end - start === slots.length) return void slots.reverse();
  for (let low = start, high = end - 1; low < high; low++, high--) {
    const item = slots[low];
    slots[low] = slots[high];
    slots[high] = item;
  }
}

/** Whether to move so many items by `splice`, which must not take the array past the fast length. */
export function suitsSplice(slots: ArrayLike<unknown>, moved: number): boolean {
  return moved > SHORT_MOVE && slots.length < MAX_FAST_LENGTH - MAX_ARGUMENTS;
}
