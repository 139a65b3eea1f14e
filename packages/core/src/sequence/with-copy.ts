/**
 * A subclass of `Base` with the methods of `Copy`, which is compiled once more for this one
 * class. No other class then calls those methods, so the engine fits them to its storage.
 *
 * ```text
 * import { LinearLoops } from '@coll/core/kit' with { copy: 'deque' };
 * class Deque<T> extends withCopy(LinearLoops, BareEditableSequence)<T> {}
 * ```
 */
export function withCopy<B extends { prototype: object }>(Copy: { prototype: object }, Base: B): B {
  class Layer extends (Base as unknown as ObjectConstructor) {}
  copyMethods(Copy.prototype, Layer.prototype);
  return Layer as unknown as B;
}

/** Copies the methods of a prototype, those that it inherits included. */
export function copyMethods(from: object, to: object): void {
  if (from === Object.prototype) return;
  copyMethods(Object.getPrototypeOf(from), to);
  const methods: { constructor?: unknown } = Object.getOwnPropertyDescriptors(from);
  delete methods.constructor;
  Object.defineProperties(to, methods as PropertyDescriptorMap);
}
