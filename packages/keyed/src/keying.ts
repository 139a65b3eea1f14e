import { checkFunction, checkOptions, describe } from '@coll/core/kit';
import type { Rows } from './keyed-store.js';

export interface KeyOptions<K, T> {
  /** Keys match when these results do, as in a Map. For case folding, dates and tuples. */
  normalize?: (key: K) => unknown;
  /** Lets `changeKey` write the new key into the item as well. */
  setKey?: (item: T, key: K) => void;
}

/** The user's functions that relate an item to its key, and a key to the id that is matched. */
export class Keying<K, T> {
  readonly normalize: KeyOptions<K, T>['normalize'];
  readonly setKey: KeyOptions<K, T>['setKey'];

  constructor(
    readonly keyOf: (item: T) => K,
    options: KeyOptions<K, T> | undefined,
  ) {
    checkFunction('keyOf', keyOf);
    checkOptions(options, { normalize: 'function', setKey: 'function' });
    this.normalize = options?.normalize;
    this.setKey = options?.setKey;
  }

  /** The key to store for an item. */
  key(item: T): K {
    const { keyOf } = this;
    return storable(keyOf(item));
  }

  id(key: K): unknown {
    const { normalize } = this;
    return normalize === undefined ? key : normalize(key);
  }

  /** Reads the key of each item. `check` runs after each, and throws if it changed the collection. */
  rows(items: readonly T[], check: () => void): Rows<K, T> {
    const keys = new Array<K>(items.length);
    const ids = this.normalize ? new Array<unknown>(items.length) : keys;
    for (let i = 0; i < items.length; i++) {
      keys[i] = this.key(items[i]);
      ids[i] = this.id(keys[i]);
      check();
    }
    return { items, keys, ids };
  }
}

/** Refuses a missing key, which usually means a misspelt property, and turns -0 to 0 as a Map does. */
export function storable<K>(key: K): K {
  if (key == null) {
    throw new TypeError(`Cannot store key ${describe(key)}: expected neither null nor undefined`);
  }
  return Object.is(key, -0) ? (0 as K) : key;
}

/** Whether two keys with one id differ, as 'a' and 'A' may. An equal date or tuple does not. */
export function isRespelt(key: unknown, previous: unknown): boolean {
  return typeof key !== 'object' && !Object.is(key, previous);
}
