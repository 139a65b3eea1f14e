import { describe } from '@coll/core/kit';

export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** Calls the user's factory, and throws unless it gave an object. */
export function createObject<T extends object>(create: () => T): T {
  const item = create();
  if (!isObject(item)) throw new TypeError(`Cannot pool ${describe(item)}: expected an object`);
  return item;
}
