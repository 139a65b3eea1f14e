import { checkFunction } from '../checks/checks.js';
import { describe } from '../checks/describe.js';
import type { ReadonlySequence } from '../sequence/readonly-sequence.js';

/** What a store needs of its source, which gives it by a protected `_observe()`. */
export interface Observed {
  /** Names the present state. Every change makes a new one, and undoing brings the old one back. */
  revision(): number;
  /** Whether a batch is open, so that the present state may yet be undone. */
  isTentative(): boolean;
  /** Calls `listener` after each outermost call or batch that may have changed the source. */
  listen(listener: () => void): () => void;
}

/** Snapshots of a collection, for React's `useSyncExternalStore` and as a Svelte store. */
export interface Store<T> {
  /** Calls `run` at once, and after each call or batch that changed the source. */
  subscribe: (run: (items: readonly T[]) => void) => () => void;
  /** The items now. It gives the same array until the source changes. */
  getSnapshot: () => readonly T[];
}

interface Snapshot<T> {
  readonly revision: number;
  readonly items: readonly T[];
}

/**
 * A store of a `Collection`, a `KeyedCollection`, a read-only keyed view, a `SortedIndex` or a group
 * of a `GroupIndex`. While it has no subscriber, it leaves no listener on its source.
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
  let latest: Snapshot<T> | undefined;
  /** The last one from outside a batch, which is current again if the batch is undone. */
  let settled: Snapshot<T> | undefined;

  const getSnapshot = (): readonly T[] => {
    const revision = observed.revision();
    if (latest?.revision !== revision) {
      latest = settled?.revision === revision ? settled : { revision, items: source.toArray() };
    }
    if (!observed.isTentative()) settled = latest;
    return latest.items;
  };

  const subscribe = (run: (items: readonly T[]) => void): (() => void) => {
    checkFunction('a listener', run);
    let delivered: number | undefined;
    const deliver = (): void => {
      const revision = observed.revision();
      if (revision === delivered) return;
      delivered = revision;
      run(getSnapshot());
    };
    const unsubscribe = observed.listen(deliver);
    try {
      deliver();
    } catch (error) {
      unsubscribe();
      throw error;
    }
    return unsubscribe;
  };

  return { subscribe, getSnapshot };
}

/** For stores and wrappers: how to follow a source, if it can be followed. */
export function observe(source: unknown): Observed | undefined {
  return (source as { _observe?(): Observed | undefined } | undefined)?._observe?.();
}
