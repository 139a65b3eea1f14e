import { hide } from '@coll/core/kit';
import { type Elements, TypedStore } from './typed-store.js';

/**
 * A store for the arrays that lodash's `cloneDeep` copies wrongly: it shares one of BigInts, and
 * fixes the size of a resizable one. The copy gets only the bytes, and makes its own array of them.
 */
export class CopyableStore<T, A extends Elements<T>> extends TypedStore<T, A> {
  /** Not the bare buffer, which Jest's `arrayContaining` takes for equal to any other. */
  declare private bytes: Uint8Array<ArrayBuffer>;

  // @ts-expect-error -- Only a copy gets here. On any other store, the hidden field comes first.
  override get elements(): A {
    const elements = this.allocate(this.capacity);
    elements.set(new this.type(this.bytes.buffer));
    this.install(elements);
    return elements;
  }

  protected override install(elements: A): void {
    Reflect.set(this, 'bytes', new Uint8Array(elements.buffer));
    hide(this, 'elements', elements);
  }
}
