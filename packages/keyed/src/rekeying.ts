// The two methods of a `KeyedCollection` that change stored keys. Each runs inside an edit.

import { sameValueZero } from '@coll/core/kit';
import { WRITTEN } from './follow/change-log.js';
import type { KeyedCollection } from './keyed-collection.js';
import { MissingKeyError } from './missing-key-error.js';
import { isRespelt, storable } from './store/keying.js';

export function changeKey<K, T>(this: KeyedCollection<K, T>, key: K, newKey: K): void {
  const check = this._watchKeys();
  const store = this._store;
  const slot = this._slotOf(key);
  check();
  if (slot < 0) throw new MissingKeyError(key);
  const next = storable(this._stored(newKey));
  const id = this._keying.id(next);
  check();
  const previous = store.keys.slots[slot];
  if (!store.checkKey(slot, next, id) && !isRespelt(next, previous)) return;
  if (slot !== this._keying.writing && (writeKey<K, T>).call(this, slot, next)) return;
  check();
  this._rewrite(slot, store.items.slots[slot], next, id);
  if (this._keying.setKey) store.followers?.rewritten(slot, this._undoing);
  this._post(() => ({ type: 'rekey', item: this._items.slots[slot], key: next, previous }));
  this._clock.revise();
}

export function refreshKeys<K, T>(this: KeyedCollection<K, T>): void {
  const store = this._store;
  const slots = store.slotsIn();
  const old = store.rowsOf(slots);
  const { items, keys, ids } = this._rowsFor(old.items, this._watchKeys());
  const commit = this._prepare((followers) => followers.prepareRefresh(items, slots));
  store.rekey(slots, { items, keys, ids });
  this._undoing?.record(() => store.rekey(slots, old));
  commit?.(this._undoing);
  let isChanged = false;
  slots.forEach((slot, i) => {
    const previous = old.keys[i];
    if (sameValueZero(ids[i], old.ids[i]) && !isRespelt(keys[i], previous)) return;
    isChanged = true;
    this._post(() => ({
      type: 'rekey',
      item: this._items.slots[slot],
      key: keys[i],
      previous,
    }));
  });
  if (isChanged) this._clock.revise();
  else this._clock.changes++;
}

/** Runs `setKey`, and tells whether the item's own setter has called `changeKey` meanwhile. */
function writeKey<K, T>(this: KeyedCollection<K, T>, slot: number, key: K): boolean {
  if (!this._keying.setKey) return false;
  const store = this._store;
  const item = this._items.slots[slot];
  const previous = store.keys.slots[slot];
  const check = this._watch();
  // Recorded first, since a `setKey` that throws may have written.
  this._undoing?.record(() => {
    this._keying.writeBack(item, previous);
    // An effect may have had a query read the item half written.
    store.log?.note(slot, WRITTEN);
    // If `setKey` threw, nothing else tells a loop over a query that its run is about to move.
    store.epoch++;
  });
  this._keying.write(slot, item, key);
  check();
  return !Object.is(store.keys.slots[slot], previous);
}
