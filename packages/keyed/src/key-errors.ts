import { describe, namedError } from '@coll/core/kit';

/** Thrown when an item would get a key that another item has. Nothing has changed. */
export class DuplicateKeyError extends /* @__PURE__ */ namedError('DuplicateKeyError') {
  constructor(readonly key: unknown) {
    super(`Cannot store key ${describe(key)}: expected one that no other item has`);
  }
}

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
