/**
 * A subclass of `Base` with the methods of `Copy`: a class that `Base` already extends, compiled once
 * more. Only one class then ever calls those methods, so the engine fits them to its storage.
 *
 * ```text
 * import { Loops } from '@coll/core/kit' with { copy: 'deque' };
 * class Deque<T> extends withCopy(Loops, EditableSequence)<T> {}
 * ```
 */
export function withCopy<B extends { prototype: object }>(Copy: { prototype: object }, Base: B): B {
  class Layer extends (Base as unknown as ObjectConstructor) {}
  const methods: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(Copy.prototype);
  Reflect.deleteProperty(methods, 'constructor');
  Object.defineProperties(Layer.prototype, methods);
  return Layer as unknown as B;
}
