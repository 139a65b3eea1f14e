import { hide } from '@coll/core/kit';

/**
 * Holds a value that has cycles. Jest's `toMatchObject` follows a cycle through an array for ever,
 * but only by keys that both sides have. So the key is unique, and a deep copy still finds it.
 */
export class Concealed<T> {
  private readonly _key = Symbol();
  private readonly _forCopies: Record<symbol, T> & { toJSON(): undefined };

  constructor(value: T) {
    // Without `toJSON`, Jest takes seconds to print what lies under the key.
    this._forCopies = { [this._key]: value, toJSON };
    hide(this, 'value', value);
  }

  /** Only a deep copy gets here, since it lacks the hidden field. */
  get value(): T {
    return this._forCopies[this._key];
  }
}

function toJSON(): undefined {}
