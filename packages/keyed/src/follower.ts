import type { Undo } from '@coll/core/kit';

/**
 * The indexes of a keyed collection, as it sees them. They know an item by its slot.
 *
 * A `prepare…` method runs all of the user's code, may throw, and changes nothing. What it returns is
 * called once the store has changed, and cannot fail. An `Undo` finds the store as its step left it.
 */
export interface Follower<T> {
  prepareInsert(items: readonly T[]): (slots: readonly number[]) => Undo;
  prepareReplace(slot: number, item: T): () => Undo;
  /** For `refreshKeys`: every item, in the collection's order. */
  prepareRefresh(slots: readonly number[], items: readonly T[]): () => Undo;
  /** Called while the items are still in the store, in the collection's order. */
  remove(slots: readonly number[]): Undo;
  clear(): Undo;
  /** These items have moved among the others. */
  reordered(slots: readonly number[]): Undo;
  /** The item of slot `previous[i]` is now in slot `i`. It never happens while a batch can be undone. */
  renumbered(previous: readonly number[]): void;
}
