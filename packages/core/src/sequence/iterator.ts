/** The base of hand-written iterators, which run about 5 times faster than generators. */
export const BaseIterator = /* @__PURE__ */ iteratorBase();

/** For an iterator with `#private` fields, which a proxy lacks. Vue wraps nothing that has such a tag. */
export const TaggedIterator = /* @__PURE__ */ iteratorBase(true);

function iteratorBase(
  isTagged?: boolean,
): abstract new <T>() => { [Symbol.iterator](): IterableIterator<T> } {
  function BaseIterator(): void {}
  // The engine's own iterator prototype brings `Symbol.iterator` and, where it has them, helpers.
  const builtIn = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  const tag = { [Symbol.toStringTag]: { value: 'Iterator' } };
  BaseIterator.prototype = isTagged ? Object.create(builtIn, tag) : builtIn;
  return BaseIterator as never;
}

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
