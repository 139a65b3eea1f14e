import { describe } from '@coll/core/kit';

/** Calls the user's factory, and throws unless it gave an object. */
export function createObject<T extends object>(create: () => T): T {
  return checkObject(create());
}

export function checkObject<T extends object>(item: T): T {
  if (Object(item) === item) return item;
  throw new TypeError(`Cannot pool ${describe(item)}: expected an object`);
}
