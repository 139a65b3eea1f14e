import { checkFunction, isDate, rawOf } from '@coll/core/kit';

export interface IndexOptions<I> {
  /** Keys match when these results do, as in a Map. For case folding and tuples. */
  normalize?: ((key: I) => unknown) | undefined;
}

/** The id of `null` and `undefined`, under which nothing is stored. */
export const NO_ID: unique symbol = /* @__PURE__ */ Symbol('no id');

/** The user's functions that relate an item to its index key, and that key to an id. */
export class IndexKeying<I, T> {
  /** @param name What the index calls `read`. */
  constructor(
    name: string,
    private readonly read: (item: T) => I | null | undefined,
    private readonly normalize?: (key: I) => unknown,
  ) {
    checkFunction(name, read);
  }

  keyOf(item: T): I | null | undefined {
    const { read } = this;
    return read(item);
  }

  idOf(key: I | null | undefined): unknown {
    if (key == null) return NO_ID;
    const { normalize } = this;
    const id = normalize === undefined ? key : normalize(key);
    if (typeof id !== 'object') return id;
    // An item that was spread from a reactive proxy holds wrappers, and its neighbours do not.
    return isDate(id) ? id.getTime() : rawOf(id);
  }
}
