import { describe } from '@coll/core/kit';

/** Thrown when an item would get a key that another item has. Nothing has changed. */
export class DuplicateKeyError extends Error {
  override name = 'DuplicateKeyError';

  constructor(readonly key: unknown) {
    super(`Cannot store key ${describe(key)}: expected one that no other item has`);
  }
}

/** Thrown by `changeKey` when no item has the key to be changed. */
export class MissingKeyError extends Error {
  override name = 'MissingKeyError';

  constructor(readonly key: unknown) {
    super(`Cannot change key ${describe(key)}: expected one that an item has`);
  }
}
