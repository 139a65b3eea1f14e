import { describe } from '../checks/describe.js';
import type { ReadonlySequence } from '../sequence/readonly-sequence.js';
import { makeStore } from './make-store.js';
import { observe } from './observed.js';

/** Snapshots of a collection, for React's `useSyncExternalStore` and as a Svelte store. */
export interface Store<T> {
  /**
   * Calls `run` at once, and after each call or batch that changed the source. Svelte passes
   * `invalidate`, which is called before any subscriber hears of that change.
   */
  subscribe: (run: (items: readonly T[]) => void, invalidate?: () => void) => () => void;
  /** The items now. It gives the same array until the source changes. */
  getSnapshot: () => readonly T[];
}

/**
 * A store of a `Collection`, a `KeyedCollection`, a read-only keyed view, a `Query`, a `SortedIndex`
 * or a group of a `GroupIndex`. It copies every item after each change, so use `select` to follow a
 * part of a large source. While it has no subscriber, it leaves no listener on its source.
 *
 * @example
 * ```ts
 * import { Collection, storeOf } from '@coll/list';
 *
 * const todos = new Collection(['write']);
 * const seen: string[] = [];
 * storeOf(todos).subscribe((items) => seen.push(items.join()));
 * todos.batch(() => {
 *   todos.push('test');
 *   todos.push('ship');
 * });
 * seen; // => ['write', 'write,test,ship']
 * ```
 */
export function storeOf<T>(source: ReadonlySequence<T>): Store<T> {
  const observed = observe(source);
  if (!observed) {
    throw new TypeError(
      `Cannot make a store of ${describe(source)}: expected a collection that reports its changes`,
    );
  }
  if (typeof source.toArray !== 'function') {
    throw new TypeError(
      `Cannot make a store of ${describe(source)}: expected a sequence, or use select(source, read)`,
    );
  }
  return makeStore(observed, { stamp: () => observed.revision(), read: () => source.toArray() });
}
