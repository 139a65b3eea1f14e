import { describe } from '@coll/core/kit';

/** Calls the user's factory, and throws unless it gave an object. */
export function createObject<T extends object>(create: () => T): T {
  return checkObject(create());
}

export function checkObject<T extends object>(item: T): T {
  if (Object(item) === item) return item;
  throw new TypeError(`Cannot pool ${describe(item)}: expected an object`);
}

/**
 * The pool behind Vue's `readonly`, and any other as it is. To borrow is no edit, but that proxy
 * would drop the writes that record a loan. This is a constant, so that the engine can drop the call.
 */
export const writable = <P extends object>(pool: P): P => {
  const proxy = pool as { __v_isReadonly?: boolean; __v_raw: P };
  return proxy.__v_isReadonly ? proxy.__v_raw : pool;
};
