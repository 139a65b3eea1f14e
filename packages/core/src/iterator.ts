/** The base of hand-written iterators, which run about 5 times faster than generators. */
export const BaseIterator = /* @__PURE__ */ (() => {
  function BaseIterator(): void {}
  // The engine's own iterator prototype brings `Symbol.iterator` and, where it has them, helpers.
  BaseIterator.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return BaseIterator as unknown as abstract new <T>() => {
    [Symbol.iterator](): IterableIterator<T>;
  };
})();

/** Yields `read(0)` to `read(length - 1)`. `check` runs before each step, and throws to stop it. */
export class CheckedIterator<T> extends BaseIterator<T> {
  /** Past `length` once the end has been reported, after which nothing is checked. */
  private index = 0;

  constructor(
    private readonly length: number,
    private readonly check: () => void,
    private readonly read: (index: number) => T,
  ) {
    super();
  }

  next(): IteratorResult<T> {
    if (this.index <= this.length) this.check();
    const done = this.index >= this.length;
    const value = done ? undefined : this.read(this.index);
    this.index++;
    return { value, done } as IteratorResult<T>;
  }
}

/** What a step throws when its collection has changed under it. */
export function changedError(): TypeError {
  return new TypeError('Cannot continue: expected no items to be added, removed or moved');
}
