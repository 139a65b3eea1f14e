import { checkFunction, checkOptions, describe, hide, Opaque } from '@coll/core/kit';

export interface KeyOptions<K, T> {
  /** Keys match when these results do, as in a Map. For case folding, dates and tuples. */
  normalize?: ((key: K) => unknown) | undefined;
  /**
   * Lets `changeKey` write the new key into the item as well. It may run a setter that itself calls
   * `changeKey`. A batch that is undone writes the old key back.
   */
  setKey?: ((item: T, key: K) => void) | undefined;
}

/** The user's functions that relate an item to its key, and a key to the id that is matched. */
export class Keying<K, T> extends Opaque {
  readonly normalize: KeyOptions<K, T>['normalize'];
  readonly setKey: KeyOptions<K, T>['setKey'];

  // These two are hidden, so that a deep copy that `setKey` makes is not left in the middle of it.

  /** The slot whose item `setKey` is writing to, if any. */
  declare readonly writing: number | undefined;
  /** Whether `setKey` is taking a key back, for a batch that is being undone. */
  declare readonly isWritingBack: boolean | undefined;

  constructor(
    readonly keyOf: (item: T) => K,
    options: KeyOptions<K, T> | undefined,
  ) {
    super();
    checkFunction('keyOf', keyOf);
    if (options !== undefined) checkOptions(options, { normalize: 'function', setKey: 'function' });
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

  /** Runs `setKey` on the item of a slot. The item's own setter may call `changeKey` meanwhile. */
  write(slot: number, item: T, key: K): void {
    const { setKey, writing } = this;
    hide(this, 'writing', slot);
    try {
      setKey?.(item, key);
    } finally {
      hide(this, 'writing', writing);
    }
  }

  /** Takes a `write` back. */
  writeBack(item: T, key: K): void {
    hide(this, 'isWritingBack', true);
    try {
      this.write(-1, item, key);
    } finally {
      hide(this, 'isWritingBack', false);
    }
  }
}

/** Refuses a missing key, which usually means a misspelt property, and turns -0 to 0 as a Map does. */
export function storable<K>(key: K): K {
  if (key == null) throw missingError(key);
  return key === 0 ? (0 as K) : key;
}

function missingError(key: unknown): TypeError {
  return new TypeError(`Cannot store key ${describe(key)}: expected neither null nor undefined`);
}

/** Whether two keys with one id differ, as 'a' and 'A' may. An equal date or tuple does not. */
export function isRespelt(key: unknown, previous: unknown): boolean {
  return typeof key !== 'object' && !Object.is(key, previous);
}
