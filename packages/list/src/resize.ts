import { checkFunction, checkInteger, MAX_LENGTH } from '@coll/core/kit';
import type { MutableList } from './list-types.js';

/** Sets a list's length with one bulk call, so that it is all or nothing. */
export function resize<T>(
  list: MutableList<T>,
  length: number,
  create: ((index: number) => T) | undefined,
  limit: number = MAX_LENGTH,
): void {
  checkInteger('resize to', length, 0, limit);
  if (create !== undefined || length > list.length) checkFunction('create', create);
  if (create && length > list.length) list.pushAll(created(list.length, length, create));
  else list.removeRange(length, list.length - length);
}

function* created<T>(start: number, end: number, create: (index: number) => T): Generator<T> {
  for (let index = start; index < end; index++) yield create(index);
}
