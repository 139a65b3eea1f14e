import { describe, namedError } from '@coll/core/kit';

/** Thrown by `changeKey`, `moveBefore` and `moveAfter` when no item has a key. */
export class MissingKeyError extends /* @__PURE__ */ namedError('MissingKeyError') {
  /** @param action What could not be done with the key. */
  constructor(
    readonly key: unknown,
    action: string = 'change',
  ) {
    super(`Cannot ${action} key ${describe(key)}: expected one that an item has`);
  }
}
