// The three ways to play edits on a collection: as they are, exactly backwards, and backwards where
// nobody else's work is in the way.

import { type Change, isPlainObject } from '@coll/core/kit';
import { equalsAsJson } from '../reconcile/equals.js';
import type { Member } from './member.js';
import type { Edit, Place } from './patch.js';

type Fields = Record<string, unknown>;

/** The names of a row's fields that someone else has written. `undefined` stands for the whole item. */
export type TheirFields = Set<string | undefined>;

/**
 * Makes an edit through the hooks. The last writer wins, field by field.
 * @param isSame Tells that an item need not be stored in the place of another.
 */
export function applyEdit(member: Member, edit: Edit, isSame = equalsAsJson): void {
  const { collection } = member;
  const index = member.indexOf(edit.key);
  if (index < 0) {
    if (edit.type === 'insert') collection.insert(indexAt(member, edit.at), edit.item);
  } else if (edit.type === 'move') {
    const to = indexAt(member, edit.to, index);
    if (to !== index) collection.move(index, to);
  } else if (edit.type === 'remove') {
    collection.removeAt(index);
  } else {
    const stored = member.itemAt(index);
    const isWhole = edit.type !== 'set' || equalsAsJson(stored, edit.previous);
    const item = isWhole ? edit.item : (merge(stored, edit.previous, edit.item) ?? edit.item);
    if (!isSame(stored, item)) collection.setAt(index, item);
  }
}

/** Takes back the last edit that was made, with no hook, and returns the event that it had. */
export function takeBack(member: Member, edit: Edit): Change<unknown> {
  const { collection } = member;
  if (edit.type === 'move') {
    collection['_move'](edit.to.index, edit.from.index);
    return { type: 'move', from: edit.from.index, to: edit.to.index };
  }
  const { item } = edit;
  if (edit.type === 'set') {
    const index = member.indexOf(edit.key);
    collection['_applySet'](index, edit.previous);
    return { type: 'set', index, item, previous: edit.previous };
  }
  const { index } = edit.at;
  if (edit.type === 'insert') {
    collection['_applyRemove']([index]);
    return { type: 'insert', index, items: [item] };
  }
  collection['_applyInsert'](index, [item]);
  return { type: 'remove', indices: [index], items: [item] };
}

/**
 * Undoes what is left of an edit, through the hooks. It returns `false` if someone else has since
 * added or removed the row, which makes earlier edits of that key no business of ours either.
 * @param theirs What later edits of the step have found. Such a field may well hold what this edit wrote.
 */
export function undoEdit(member: Member, edit: Edit, theirs: TheirFields): boolean {
  const index = member.indexOf(edit.key);
  if (index < 0 !== (edit.type === 'remove')) return false;
  if (edit.type === 'move') {
    applyEdit(member, { ...edit, to: edit.from });
  } else if (edit.type === 'set') {
    const stored = member.itemAt(index);
    const isOurs = theirs.size === 0 && equalsAsJson(stored, edit.item);
    const item = isOurs ? edit.previous : merge(stored, edit.item, edit.previous, theirs);
    if (!isOurs && !item) theirs.add(undefined);
    else if (!equalsAsJson(stored, item)) member.collection.setAt(index, item);
  } else {
    theirs.clear();
    applyEdit(member, { ...edit, type: edit.type === 'insert' ? 'remove' : 'insert' });
  }
  return true;
}

/** The position that a place means now, for a new item or for the one at `from`. */
function indexAt(member: Member, { before, index }: Place, from: number = Infinity): number {
  const { length } = member.source.store;
  const next = before === null ? length : member.indexOf(before);
  if (next < 0) return Math.min(index, from < length ? length - 1 : length);
  return from < next ? next - 1 : next;
}

/**
 * A copy of `stored` with the fields that differ between `from` and `to`, if all are plain objects.
 * @param theirs Fields to leave alone. It gains each that no longer holds what it does in `from`.
 */
function merge(
  stored: unknown,
  from: unknown,
  to: unknown,
  theirs?: TheirFields,
): Fields | undefined {
  if (!isPlainObject(stored) || !isPlainObject(from) || !isPlainObject(to)) return undefined;
  const merged: Fields = { ...stored };
  for (const name of Object.keys({ ...from, ...to })) {
    const [now, old, value] = [stored, from, to].map((fields) =>
      Object.hasOwn(fields, name) ? fields[name] : undefined,
    );
    if (equalsAsJson(old, value)) continue;
    if (theirs && !equalsAsJson(now, old)) theirs.add(name);
    if (theirs?.has(name)) continue;
    // Defined, since to assign `__proto__` would set the prototype.
    const field = { value, writable: true, enumerable: true, configurable: true };
    if (value === undefined) Reflect.deleteProperty(merged, name);
    else Object.defineProperty(merged, name, field);
  }
  return merged;
}
