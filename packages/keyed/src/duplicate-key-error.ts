import { describe, namedError } from '@coll/core/kit';

/** Thrown when an item would get a key that another item has. Nothing has changed. */
export class DuplicateKeyError extends /* @__PURE__ */ namedError('DuplicateKeyError') {
  constructor(readonly key: unknown) {
    super(`Cannot store key ${describe(key)}: expected one that no other item has`);
  }
}
