import { describe } from '@coll/core/kit';

/** Throws unless `priority` is a number that has a place in the order. */
export function checkPriority(priority: number): number {
  if (typeof priority === 'number' && priority === priority) return priority;
  throw new TypeError(`Cannot use ${describe(priority)} as a priority: expected a number`);
}

/** Calls the user's `priority`, with no `this`, and checks what it gives. */
export function readPriority<T>(priorityOf: (item: T) => number, item: T): number {
  return checkPriority(priorityOf(item));
}
