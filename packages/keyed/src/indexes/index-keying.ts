import { checkFunction, checkOptions, isDate, rawOf } from '@coll/core/kit';

export interface IndexOptions<I> {
  /** Keys match when these results do, as in a Map. For case folding and tuples. */
  normalize?: (key: I) => unknown;
}

/** The id of `null` and `undefined`, under which nothing is stored. */
export const NO_ID: unique symbol = /* @__PURE__ */ Symbol('no id');

/** An item's index key, and the id by which that is matched. */
export interface IndexKey<I> {
  readonly key: I | null | undefined;
  readonly id: unknown;
}

/** The user's functions that relate an item to its index key, and that key to an id. */
export class IndexKeying<I, T> {
  private readonly normalize: IndexOptions<I>['normalize'];

  /** @param name What the index calls `keyOf`. */
  constructor(
    name: string,
    private readonly keyOf: (item: T) => I | null | undefined,
    options: IndexOptions<I> | undefined,
  ) {
    checkFunction(name, keyOf);
    checkOptions(options, { normalize: 'function' });
    this.normalize = options?.normalize;
  }

  read(item: T): IndexKey<I> {
    const { keyOf } = this;
    const key = keyOf(item);
    return { key, id: this.idOf(key) };
  }

  idOf(key: I | null | undefined): unknown {
    if (key == null) return NO_ID;
    const { normalize } = this;
    const id = normalize === undefined ? key : normalize(key);
    if (typeof id !== 'object') return id;
    // An item that was spread from one of Vue's proxies holds wrappers, and its neighbours do not.
    return isDate(id) ? id.getTime() : rawOf(id);
  }
}
