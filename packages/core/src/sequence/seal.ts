// How a view holds its source, so that no property leads there. A `#private` field of the view would be
// missing from its proxies and deep copies. They share a function as it is, so the field is put on one.
//
// A module takes its own copy of this file, and then no other module can open its seals.

/** A function that does nothing, and from which only `unseal` gets the value. */
export type Seal<S> = (() => void) & Sealed<S>;

// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- a subclass's fields go on what it returns
class OnFunction {
  constructor() {
    return () => {};
  }
}

class Sealed<S> extends OnFunction {
  readonly #value: S;

  constructor(value: S) {
    super();
    this.#value = value;
  }

  static open<S>(sealed: Sealed<S>): S {
    return sealed.#value;
  }
}

export function seal<S>(value: S): Seal<S> {
  return new Sealed(value) as Seal<S>;
}

export function unseal<S>(sealed: Seal<S>): S {
  return Sealed.open(sealed);
}
