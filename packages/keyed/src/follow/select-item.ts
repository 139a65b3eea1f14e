import { describe, observe, type Observed, select } from '@coll/core/kit';
import type { ReadonlyKeyedCollection } from '../readonly-keyed-collection.js';
import type { PlannedEdit } from '../store/follower.js';
import { addFollower, removeFollower, uncopied } from './followers.js';
import { ListenersByKey } from './listeners-by-key.js';
import { type Slots, Source } from './source.js';

interface Following {
  readonly listeners: ListenersByKey;
  readonly detach: () => void;
}

/** For each collection's store that has a subscriber to one of its keys. */
const shared = /* @__PURE__ */ new WeakMap<object, Following>();

/**
 * A store of the item that has one key, or of `undefined` while none has. An edit asks only the stores
 * of the keys that it touched, so every row of a page can have its own.
 *
 * @example
 * ```ts
 * import { KeyedCollection, selectItem } from '@coll/keyed';
 *
 * const users = new KeyedCollection((user: { id: number; name: string }) => user.id);
 * const names: unknown[] = [];
 * selectItem(users, 7).subscribe((user) => names.push(user?.name));
 * users.upsert({ id: 7, name: 'Ada' });
 * users.upsert({ id: 3, name: 'Grace' });
 * names; // => [undefined, 'Ada']
 * ```
 */
export function selectItem<K, T>(
  source: ReadonlyKeyedCollection<K, T>,
  key: K,
): {
  /** Calls `run` at once, and after each call or batch that left another item under the key. */
  subscribe: (run: (item: T | undefined) => void, invalidate?: () => void) => () => void;
  /** The item now. */
  getSnapshot: () => T | undefined;
} {
  const observed = typeof source?.has === 'function' && 'keyAt' in source && observe(source);
  if (!observed) {
    throw new TypeError(
      `Cannot select an item of ${describe(source)}: expected a KeyedCollection or its view`,
    );
  }
  const under = Source.under<K, T>(source);
  // An override of `get` may answer with the item of any key.
  const isPlain = under !== undefined && !under.overridesGet() && key != null;
  const listen: Observed['listen'] = isPlain
    ? (listener) => listenToKey(under, key, listener)
    : (listener) => observed.listen(listener);
  const item = { _observe: (): Observed => ({ ...observed, listen }) };
  return select(item, () => source.get(key), { equals: Object.is });
}

function listenToKey<K, T>(
  source: Source<K, T>,
  key: K,
  listener: Parameters<Observed['listen']>[0],
): () => void {
  const { store } = source;
  // Its items cannot change.
  if (Object.isFrozen(store)) return () => {};
  const id = source.idOf(key);
  const own = shared.get(store) ?? follow(source);
  const stop = own.listeners.listen(id, listener);
  return () => {
    stop();
    if (own.listeners.isEmpty && shared.get(store) === own && !Object.isFrozen(store)) own.detach();
  };
}

/** Outside `listenToKey`, so that the follower does not hold the first subscriber. */
function follow<K, T>(source: Source<K, T>): Following {
  const { store } = source;
  const listeners = new ListenersByKey(source.observe());
  const follower = uncopied<K, T>((edit) => void touch(listeners, store, edit));
  const detach = (): void => {
    shared.delete(store);
    removeFollower(store, follower);
  };
  const following = { listeners, detach };
  addFollower(store, follower);
  shared.set(store, following);
  return following;
}

/** It needs no commit, since a store that is asked after a refused edit finds nothing changed. */
function touch<K, T>(listeners: ListenersByKey, store: Slots<K, T>, edit: PlannedEdit<K, T>): void {
  const ids = store.ids.slots;
  switch (edit.type) {
    case 'insert':
      return edit.rows.ids.forEach((id) => listeners.touch(id));
    case 'remove':
      return edit.slots.forEach((slot) => listeners.touch(ids[slot]));
    case 'set':
    case 'rekey':
      listeners.touch(ids[edit.slot]);
      if (edit.id !== ids[edit.slot]) listeners.touch(edit.id);
      return;
    case 'clear':
    case 'refresh':
      return listeners.touchAll();
  }
}
