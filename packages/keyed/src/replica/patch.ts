/* eslint-disable @typescript-eslint/no-explicit-any -- a patch of unknown collections fits any replica */
import { describe } from '@coll/core/kit';
import type { IndexSource } from '../follow/source.js';
import type { Member } from './member.js';

/** Where an item stands: the key of the next item, or `null` at the end, and its own position. */
export interface Place<K = any> {
  readonly before: K | null;
  readonly index: number;
}

/** A replica's collections, by name. */
export type Collections<N extends PropertyKey = string> = Record<N, IndexSource<any, any>>;

type EditOf<N, K, T> = Readonly<
  | { type: 'insert' | 'remove'; collection: N; key: K; item: T; at: Place<K> }
  | { type: 'set'; collection: N; key: K; item: T; previous: T }
  | { type: 'move'; collection: N; key: K; from: Place<K>; to: Place<K> }
>;

/** One edit of one item, by its key. Given the collections, `collection` narrows `key` and `item`. */
export type Edit<C = any> = string extends keyof C
  ? EditOf<any, any, any>
  : {
      [N in keyof C & string]: C[N] extends IndexSource<infer K, infer T> ? EditOf<N, K, T> : never;
    }[keyof C & string];

/** Edits that belong together, in order. It is plain data, which can be sent and stored. */
export type Patch<C = any> = readonly Edit<C>[];

/** Throws a `TypeError` that names the first edit which is malformed. */
export function checkPatch(patch: Patch, members: ReadonlyMap<string, Member>): void {
  if (!Array.isArray(patch)) {
    throw new TypeError(`Cannot apply ${describe(patch)} as a patch: expected an array of edits`);
  }
  for (let i = 0; i < patch.length; i++) {
    let expected: string | undefined;
    let options: ErrorOptions | undefined;
    try {
      expected = expectedOf(patch[i], members);
    } catch (cause) {
      expected = 'an item and keys that its collection can read';
      options = { cause };
    }
    if (expected) {
      throw new TypeError(`Cannot apply edit ${i} of a patch: expected ${expected}`, options);
    }
  }
}

/** What an edit lacks, if anything. It runs the collection's `keyOf` and `normalize`, which may throw. */
function expectedOf(edit: Edit, members: ReadonlyMap<string, Member>): string | undefined {
  if (!['insert', 'remove', 'set', 'move'].includes(edit?.type)) {
    return 'an object whose type is insert, remove, set or move';
  }
  const member = members.get(edit.collection);
  if (!member) {
    return `one of the collections ${[...members.keys()].join(', ')}, not ${describe(edit.collection)}`;
  }
  if (edit.key == null) return 'a key';
  member.idOf(edit.key);
  const places = edit.type === 'move' ? [edit.from, edit.to] : edit.type === 'set' ? [] : [edit.at];
  for (const place of places) {
    if (place?.before === undefined || !Number.isInteger(place.index) || place.index < 0) {
      return 'a place, with a key or null as before, and an index from 0';
    }
    member.indexOf(place.before);
  }
  if (edit.type === 'move') return undefined;
  if (edit.type === 'set' && !('previous' in edit)) return 'the previous item';
  const isOwn =
    member.isKeyOf(edit.item, edit.key) &&
    (edit.type !== 'set' || mayHaveKey(member, edit.previous, edit.key));
  return isOwn ? undefined : `an item whose key is ${describe(edit.key)}`;
}

/** A previous item is only compared, so it need not have a key. But it must not be another row. */
function mayHaveKey(member: Member, previous: unknown, key: unknown): boolean {
  try {
    return member.isKeyOf(previous, key);
  } catch {
    return true;
  }
}
