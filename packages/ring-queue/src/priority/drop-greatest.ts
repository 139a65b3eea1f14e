import { Heap } from './heap.js';

/**
 * Removes the `count` items that would leave last, and returns them in the order they came. The
 * heap has no `compare`. It takes O(n log count), so O(n) for a few.
 */
export function dropGreatest<T>(heap: Heap<T>, count: number): T[] {
  const { items, arrivals } = heap;
  const slots = greatestSlots(heap, count);
  const dropped = slots.sort((a, b) => arrivals[a] - arrivals[b]).map((slot) => items[slot]);
  heap.version++;
  // All that lies below a dropped item is dropped too. So the gaps can be filled from the top, each
  // as a push fills the slot at the end.
  slots.sort((a, b) => a - b);
  for (let gap = 0, end = count; gap < end; heap.dropLast()) {
    const last = heap.length - 1;
    if (slots[end - 1] === last) {
      end--;
      continue;
    }
    const target = heap.ascend(last, slots[gap]);
    heap.lower(target, slots[gap++]);
    heap.move(last, target);
  }
  return dropped;
}

function greatestSlots<T>(heap: Heap<T>, count: number): number[] {
  const greatest = new Heap<number>((a, b) => (heap.precedes(a, b) ? -1 : 1));
  // From the bottom, where most of them are.
  for (let slot = heap.length - 1; slot >= 0; slot--) {
    if (greatest.length === count && heap.precedes(greatest.items[0], slot)) greatest.shift();
    if (greatest.length < count) greatest.push(slot, 0);
  }
  return greatest.items.slice(0, count);
}
