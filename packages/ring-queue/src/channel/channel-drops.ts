import type { Deque } from '../deque/deque.js';
import { dropGreatest } from '../priority/drop-greatest.js';
import { Heap } from '../priority/heap.js';
import type { Overflow } from '../overflow.js';

// What a channel's policy drops from its buffer. A heap only ever comes with 'drop-incoming'.

/** Chooses between `incoming` and the items of a full buffer, and returns the one that is dropped. */
export function dropOne<T>(buffer: Deque<T> | Heap<T>, overflow: Overflow, incoming: T): T {
  if (overflow === 'drop-incoming' || buffer.length === 0) return incoming;
  const deque = buffer as Deque<T>;
  const dropped = overflow === 'drop-oldest' ? deque.shift() : deque.pop();
  deque.push(incoming);
  return dropped as T;
}

/** Removes the items that are past a new limit, and returns them in the order they came. */
export function dropPast<T>(buffer: Deque<T> | Heap<T>, overflow: Overflow, limit: number): T[] {
  const count = buffer.length - limit;
  if (count <= 0) return [];
  if (buffer instanceof Heap) return dropGreatest(buffer, count);
  const start = overflow === 'drop-oldest' ? 0 : limit;
  const dropped = buffer.slice(start, start + count);
  buffer.removeRange(start, count);
  return dropped;
}
