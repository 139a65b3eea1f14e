import { describe } from '@coll/core/kit';

/** Calls the user's `priority`, and throws unless it gave a number that has a place in the order. */
export function readPriority<T>(priorityOf: (item: T) => number, item: T): number {
  const priority = priorityOf(item);
  if (typeof priority === 'number' && priority === priority) return priority;
  throw new TypeError(`Cannot use ${describe(priority)} as a priority: expected a number`);
}
