import type { Undo } from '@coll/core/kit';

/** Items side by side with their keys, and with their ids: the keys as they are matched. */
export interface Rows<K, T> {
  readonly items: readonly T[];
  readonly keys: readonly K[];
  readonly ids: readonly unknown[];
}

/** An edit that the store is about to make. Each `slots` is in the order that its items have now. */
export type PlannedEdit<K, T> =
  | { type: 'insert'; index: number; rows: Rows<K, T> }
  /** The id is another than the slot has if `setAt` replaces an item by one with another key. */
  | { type: 'set'; slot: number; item: T; key: K; id: unknown }
  | { type: 'remove'; slots: readonly number[] }
  | { type: 'clear' }
  | { type: 'move' | 'swap'; slots: readonly number[]; from: number; to: number }
  /** The item at `order[i]` goes to `start + i`. */
  | { type: 'reorder'; slots: readonly number[]; start: number; order: readonly number[] }
  /** From `changeKey`. `isWritten` tells whether the new key also goes into the item. */
  | { type: 'rekey'; slot: number; id: unknown; isWritten: boolean }
  /** From `refreshKeys`, and to fill a new index: every item. */
  | { type: 'refresh'; slots: readonly number[]; items: readonly T[] }
  /** Slot `previous[i]` becomes `i`, and slot `i` becomes `next[i]`. No batch can undo this. */
  | { type: 'renumber'; previous: readonly number[]; next: readonly number[] };

/** Where a step records how to take itself back. Outside a batch there is none, and nothing is built. */
export type Undoing = { record(undo: Undo | { undo(): void }): void } | undefined;

/**
 * A follower's part in an edit. It cannot fail, and runs none of the user's code. It is called while
 * the items are in the store: just before they are removed, and just after any other edit.
 * @param inserted For an insert, the slots that its rows were given.
 */
export type Commit = (undoing: Undoing, inserted?: readonly number[]) => void;

/** What takes part in each edit of a collection: an index, the stores of keys, or a replica. */
export interface Follower<K, T> {
  /**
   * Runs all of the user's code and changes nothing, so it may refuse the edit by throwing. A follower
   * that a deep copy must not share hides this method.
   */
  plan?(edit: PlannedEdit<K, T>): Commit | undefined;
  /** Whether it would refuse this item in this slot, because of another item. */
  clashes?(item: T, slot: number): boolean;
  /** Whether an error is its own refusal of an item because of another. */
  refused?(error: unknown): boolean;
}

/** Writes a field, and records how to write the old value back. */
export function assign<O, P extends keyof O>(
  target: O,
  property: P,
  value: O[P],
  undoing: Undoing,
): void {
  const previous = target[property];
  target[property] = value;
  undoing?.record(() => (target[property] = previous));
}
