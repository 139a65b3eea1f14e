import { MAX_FAST_LENGTH, VACANT } from '@coll/core/kit';

// Both functions edit an array whose first `length` slots hold items. To move many of them, the
// engine's `splice` is about 13 times faster than a loop, but it costs more to start.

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

function suitsSplice(slots: unknown[], moved: number): boolean {
  return moved > SHORT_MOVE && slots.length < MAX_FAST_LENGTH - MAX_ARGUMENTS;
}
