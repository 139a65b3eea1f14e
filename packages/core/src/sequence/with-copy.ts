/**
 * A subclass of `Base` with the methods of `Copy`, which is compiled once more for this one
 * class. No other class then calls those methods, so the engine fits them to its storage.
 *
 * ```text
 * import { Loops } from '@coll/core/kit' with { copy: 'deque' };
 * class Deque<T> extends withCopy(Loops, BareEditableSequence)<T> {}
 * ```
 */
export function withCopy<B extends { prototype: object }>(Copy: { prototype: object }, Base: B): B {
  class Layer extends (Base as unknown as ObjectConstructor) {}
  copyMethods(Copy, Layer);
  return Layer as unknown as B;
}

export function copyMethods(From: { prototype: object }, To: { prototype: object }): void {
  const methods: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(From.prototype);
  Reflect.deleteProperty(methods, 'constructor');
  Object.defineProperties(To.prototype, methods);
}
