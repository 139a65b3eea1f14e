import { copyIfDate, describe } from '@coll/core/kit';
import type { GroupTree } from './group-tree.js';
import { type IndexKeying, NO_ID } from './index-keying.js';

/** An item's part in one group, and a list of its parts in others. */
export interface Membership<G, T> {
  /** The group as this item spells it. */
  readonly key: G;
  readonly id: unknown;
  /** Absent until the item has joined. */
  group: GroupTree<T> | undefined;
  readonly next: Membership<G, T> | undefined;
}

/** Runs the user's functions, and gives the groups that an item belongs in. */
export type ReadGroups = <G, T>(keying: IndexKeying<G, T>, item: T) => Membership<G, T> | undefined;

export const readOneGroup: ReadGroups = (keying, item) => {
  const key = keying.keyOf(item);
  const id = keying.idOf(key);
  return id === NO_ID ? undefined : membership(key as never, id, undefined);
};

/** For `multiEntry`, where the function gives an iterable of groups. */
export const readEachGroup: ReadGroups = <G, T>(keying: IndexKeying<G, T>, item: T) => {
  const keys = keying.keyOf(item) as Iterable<G> | null | undefined;
  if (keys == null) return undefined;
  if (typeof keys === 'string' || typeof keys[Symbol.iterator] !== 'function') {
    throw new TypeError(
      `Cannot read groups from ${describe(keys)}: expected an iterable that is not a string`,
    );
  }
  const seen = new Set<unknown>([NO_ID]);
  let list: Membership<G, T> | undefined;
  for (const key of keys) {
    const id = keying.idOf(key);
    if (!seen.has(id)) list = membership(key, id, list);
    seen.add(id);
  }
  return list;
};

function membership<G, T>(
  key: G,
  id: unknown,
  next: Membership<G, T> | undefined,
): Membership<G, T> {
  return { key: copyIfDate(key), id, group: undefined, next };
}
