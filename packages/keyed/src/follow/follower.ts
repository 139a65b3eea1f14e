import { Opaque, type Undo } from '@coll/core/kit';

/** Where a step records how to take itself back. Outside a batch there is none, and nothing is built. */
export type Undoing = { record(undo: Undo | { undo(): void }): void } | undefined;

/** The second half of an edit. It is called once the store has changed, and cannot fail. */
export type Commit<Slots = void> = (undoing: Undoing, slots: Slots) => void;

/** After a compaction, the former number of each slot, and the new one of each that had an item. */
export interface Renumbering {
  readonly previous: readonly number[];
  readonly next: readonly number[];
}

/**
 * What an index hears of its source's edits. It knows an item by its slot.
 *
 * `planPut` or a `prepare…` method is called before the store changes. It runs all of the user's code, may
 * throw, and changes nothing. What a step records finds the index as that step left it.
 */
export abstract class Follower<T, Plan = unknown> extends Opaque {
  /** For an item that replaces the one in `slot`, or that is new if `slot` is -1. */
  abstract planPut(item: T, slot: number): Plan;
  /** As a `Commit`. This is the common edit, and closures made it a tenth slower. */
  abstract put(plan: Plan, slot: number, undoing: Undoing): void;
  abstract prepareInsert(items: readonly T[]): Commit<readonly number[]>;
  /** For `refreshKeys`, and to fill a new index: every item, in the collection's order. */
  abstract prepareRefresh(items: readonly T[], slots: readonly number[]): Commit;
  /** For items that are about to move among the others, in the order that they have now. */
  prepareMove?(slots: readonly number[]): Commit;
  /** Whether `planPut` would refuse this item because of another. */
  clashes?(item: T, slot: number): boolean;
  /** Whether this is its own refusal of an item because of another. */
  refused?(error: unknown): boolean;
  /** Called while the item is still in the store. */
  abstract remove(slot: number, undoing: Undoing): void;
  abstract clear(undoing: Undoing): void;
  /** The collection has written a new key into the item of this slot. */
  rewritten?(slot: number, undoing: Undoing): void;
  /** It never happens while a batch can be undone. */
  abstract renumbered(slots: Renumbering): void;
}
