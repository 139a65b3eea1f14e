/** Reused, so that the engine cannot see through the call that takes it. */
const NO_ARGUMENTS: [] = [];

/**
 * Calls a method in a way that the engine does not inline, for the reason that `findRunApart` gives.
 * With the catching up built into it, a query's loop took twice as long.
 */
export function callApart<R>(owner: object, method: () => R): R {
  return Reflect.apply(method, owner, NO_ARGUMENTS);
}
