/**
 * Holds state that is tied to the world outside its owner, such as waiting calls, timers and loans.
 * The state is in a frozen box, under a name that is not enumerable. So:
 *
 * - A deep clone of the owner starts with a state of its own, and cannot settle the original's calls.
 * - A deep freeze does not reach it, and a timer or an abort can still do its work.
 * - A reactive proxy does not wrap it, and what it holds keeps its identity.
 */
export class Unshared<S> {
  /** @param _make Clones share it, so it must not refer to the owner. */
  constructor(private readonly _make: () => S) {
    this.get();
  }

  get(): S {
    return this._box.open();
  }

  /** It runs once, and leaves a field in its place. */
  private get _box(): Box<S> {
    const box = new Box(this._make());
    Object.defineProperty(this, '_box', { value: box });
    return box;
  }
}

class Box<S> {
  readonly #state: S;

  constructor(state: S) {
    this.#state = state;
    Object.freeze(this);
  }

  /** Not a getter, which Jest would follow as it copies the owner to show a diff. */
  open(): S {
    return this.#state;
  }
}
