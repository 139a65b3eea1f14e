import { describe, hide, namedError } from '@coll/core/kit';

/** Thrown when an item would get a key that another item has. Nothing has changed. */
export class DuplicateKeyError extends /* @__PURE__ */ namedError('DuplicateKeyError') {
  /** The `UniqueIndex` that refused the key, or `undefined` if the collection itself did. */
  declare readonly index: object | undefined;

  constructor(
    readonly key: unknown,
    index?: object,
  ) {
    const where = index ? ' in a UniqueIndex' : '';
    super(`Cannot store key ${describe(key)}${where}: expected one that no other item has`);
    // Hidden, or logging the error would print the index's items.
    hide(this, 'index', index);
  }
}
