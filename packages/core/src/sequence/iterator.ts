/** The base of hand-written iterators, which run about 5 times faster than generators. */
export const BaseIterator = /* @__PURE__ */ (() => {
  function BaseIterator(): void {}
  // The engine's own iterator prototype brings `Symbol.iterator` and, where it has them, helpers.
  BaseIterator.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return BaseIterator as unknown as abstract new <T>() => {
    [Symbol.iterator](): IterableIterator<T>;
  };
})();

/** An iterator whose state is in the closure of its `next`. */
export class StepIterator<T> extends BaseIterator<T> {
  constructor(readonly next: () => IteratorResult<T>) {
    super();
  }
}

/** What a step throws when its collection has changed under it. */
export function changedError(): TypeError {
  return new TypeError('Cannot continue: expected no items to be added, removed or moved');
}
