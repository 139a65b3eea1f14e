import type { Undoing } from '../follow/follower.js';

/** Writes a field, and records how to write the old value back. */
export function assign<O, P extends keyof O>(
  target: O,
  property: P,
  value: O[P],
  undoing: Undoing,
): void {
  const previous = target[property];
  target[property] = value;
  undoing?.record(() => (target[property] = previous));
}
