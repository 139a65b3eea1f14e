import { BaseIterator, changedError } from '@coll/core/kit';
import type { Elements, TypedStore } from './typed-store.js';

/** A fail-fast walk over a typed list. It is one class for every element type, as the store is. */
class Walk<T> {
  /** Past `length` once the end has been reported, after which nothing is checked. */
  private index = 0;
  private readonly length: number;
  private readonly version: number;

  constructor(readonly store: TypedStore<T, Elements<T>>) {
    this.length = store.length;
    this.version = store.version;
  }

  /** The next index, or -1 at the end. */
  step(): number {
    const { store, index, length } = this;
    if ((store.length !== length || store.version !== this.version) && index <= length) {
      throw changedError();
    }
    this.index = index + 1;
    return index < length ? index : -1;
  }
}

/** Each element type adds its own `next`, which is where the element is read. */
export abstract class TypedIterator<T> extends BaseIterator<T> {
  protected readonly walk: Walk<T>;

  constructor(store: TypedStore<T, Elements<T>>) {
    super();
    this.walk = new Walk(store);
  }
}

/** One literal for both outcomes, which lets the engine avoid allocating it. */
export function result<T>(value: T | undefined, index: number): IteratorResult<T> {
  return { value, done: index < 0 } as IteratorResult<T>;
}
