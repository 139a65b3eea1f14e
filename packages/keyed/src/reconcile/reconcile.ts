// A hook may decline an edit, or make others. So each step looks its item up again, by id, and
// whatever has become of the steps before it stands.

import { DuplicateKeyError } from '../duplicate-key-error.js';
import type { KeyedStore } from '../store/keyed-store.js';
import type { Rows } from '../store/follower.js';
import type { Equals } from './equals.js';

/** The collection, inside a batch. Its edits go through the hooks. */
export interface Reconciled<K, T> {
  readonly store: KeyedStore<K, T>;
  /** Throws if the collection has changed since the rows were read. */
  check(): void;
  remove(indices: readonly number[]): void;
  /** All or nothing, whatever else its hook does. */
  set(index: number, item: T): void;
  insert(index: number, items: readonly T[]): void;
  move(from: number, to: number): void;
  reorder(start: number, order: readonly number[]): void;
}

interface Differences {
  /** The positions of the stored items that no row has the key of. */
  readonly gone: number[];
  /** The rows that differ from their stored items. */
  readonly changed: number[];
  /** The rows that have no stored item. */
  readonly added: number[];
  readonly isInOrder: boolean;
}

/** Makes a collection hold these rows, by as few edits as it can. */
export function reconcile<K, T>(
  target: Reconciled<K, T>,
  rows: Rows<K, T>,
  equals: Equals<T>,
): void {
  const { gone, changed, added, isInOrder } = compare(target, rows, equals);
  if (gone.length > 0) target.remove(gone);
  const displaced = changed.filter((row) => displaces(target, rows.items[row], rows.ids[row]));
  if (!isInOrder) rearrange(target, rows.ids);
  const missing = added.concat(displaced).sort((a, b) => a - b);
  const isAbsent = (row: number): boolean => target.store.index.get(rows.ids[row]) < 0;
  for (let start = 0, end = 1; start < missing.length; start = end++) {
    if (!isAbsent(missing[start])) continue;
    while (missing[end] === missing[end - 1] + 1 && isAbsent(missing[end])) end++;
    insert(target, rows, missing[start], missing[end - 1] + 1);
  }
}

function compare<K, T>(
  { store, check }: Reconciled<K, T>,
  { items, keys, ids }: Rows<K, T>,
  equals: Equals<T>,
): Differences {
  const slots = store.slotsIn();
  const [storedIds, storedItems] = [store.ids.slots, store.items.slots];
  const isKept = new Uint8Array(store.slotCount);
  const newIds = new Set<unknown>();
  const changed: number[] = [];
  const added: number[] = [];
  let isInOrder = true;
  for (let row = 0, next = 0; row < items.length; row++) {
    // Most rows come in the order that they had, and then need no look-up.
    const isNext = next < slots.length && storedIds[slots[next]] === ids[row];
    const slot = isNext ? slots[next] : store.index.get(ids[row]);
    if (slot < 0 ? newIds.has(ids[row]) : isKept[slot]) throw new DuplicateKeyError(keys[row]);
    if (slot < 0) {
      newIds.add(ids[row]);
      added.push(row);
      continue;
    }
    isKept[slot] = 1;
    const position = isNext ? next : store.positionOf(slot);
    if (position < next) isInOrder = false;
    next = position + 1;
    if (!equals(storedItems[slot], items[row])) changed.push(row);
    check();
  }
  const gone: number[] = [];
  for (let index = 0; index < slots.length; index++) if (!isKept[slots[index]]) gone.push(index);
  return { gone, changed, added, isInOrder };
}

/** Replaces an item, unless an index refuses that: then it removes it, and tells whether it has gone. */
function displaces<K, T>(target: Reconciled<K, T>, item: T, id: unknown): boolean {
  const { store } = target;
  const position = (): number => store.positionOf(store.index.get(id));
  const clashes = wouldClash(store, item, id);
  if (store.index.get(id) < 0) return false;
  if (!clashes && trySet(target, position(), item)) return false;
  target.remove([position()]);
  return store.index.get(id) < 0;
}

/** Only a guess, since a hook may yet adjust the item. Until it has, an index may not be able to read it. */
function wouldClash<K, T>(store: KeyedStore<K, T>, item: T, id: unknown): boolean {
  try {
    return store.followers?.clashes(item, store.index.get(id)) ?? false;
  } catch {
    return false;
  }
}

/** Tells whether no `UniqueIndex` of this collection refused the item. If one did, nothing has changed. */
function trySet<K, T>(target: Reconciled<K, T>, index: number, item: T): boolean {
  try {
    target.set(index, item);
    return true;
  } catch (error) {
    if (target.store.followers?.refused(error)) return false;
    throw error;
  }
}

/** Puts the items that have these ids in this order. Any other keeps its position. */
function rearrange<K, T>(target: Reconciled<K, T>, ids: readonly unknown[]): void {
  const { store } = target;
  const positions = new Int32Array(store.slotCount);
  store.slotsIn().forEach((slot, index) => (positions[slot] = index));
  const wanted = ids
    .map((id) => store.index.get(id))
    .filter((slot) => slot >= 0)
    .map((slot) => positions[slot]);
  const isWanted = new Uint8Array(store.length);
  for (const index of wanted) isWanted[index] = 1;
  let taken = 0;
  const order = Array.from(isWanted, (is, index) => (is ? wanted[taken++] : index));
  let [start, end] = [0, order.length];
  while (start < end && order[start] === start) start++;
  while (start < end && order[end - 1] === end - 1) end--;
  if (start === end) return;
  const range = order.slice(start, end);
  if (range.slice(1).every((from, i) => from === start + i)) target.move(end - 1, start);
  else if (range.slice(0, -1).every((from, i) => from === start + i + 1))
    target.move(start, end - 1);
  else target.reorder(start, range);
}

/** Inserts a range of rows after the nearest row before them that is there. */
function insert<K, T>(
  target: Reconciled<K, T>,
  rows: Rows<K, T>,
  start: number,
  end: number,
): void {
  const { store } = target;
  const slotOf = (row: number): number => store.index.get(rows.ids[row]);
  let before = start - 1;
  while (before >= 0 && slotOf(before) < 0) before--;
  const index = before < 0 ? 0 : store.positionOf(slotOf(before)) + 1;
  target.insert(index, rows.items.slice(start, end));
}
