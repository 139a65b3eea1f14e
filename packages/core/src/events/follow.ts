import { checkFunction } from '../checks/checks.js';
import type { Observed, StoreListener } from './observed.js';
import { checkRounds } from './rounds.js';

/** A value of a store. It is the same object for as long as the value counts as the same. */
interface Snapshot<V> {
  readonly value: V;
}

/** How a store gets its value from its source. */
interface Reading<V> {
  /** Names the state of the source. The value is read again only under another name. */
  readonly stamp: () => number;
  readonly read: () => V;
  /** Without it, each value that is read counts as new. */
  readonly equals?: (former: V, next: V) => boolean;
}

/** The store behind both `storeOf` and `select`. */
export function follow<V>(
  observed: Observed,
  reading: Reading<V>,
): {
  subscribe: (run: (value: V) => void, invalidate?: () => void) => () => void;
  getSnapshot: () => V;
} {
  const current = snapshots(observed, reading);
  return {
    subscribe: (run, invalidate) => subscribe(observed, current, run, invalidate),
    getSnapshot: () => current().value,
  };
}

/** Returns a function that gives the present snapshot. If that throws, its next call tries again. */
function snapshots<V>(observed: Observed, { stamp, read, equals }: Reading<V>): () => Snapshot<V> {
  let latest: Snapshot<V> | undefined;
  let latestAt: number | undefined;
  /** The last one from outside a batch, which is current again if the batch is undone. */
  let settled: Snapshot<V> | undefined;
  let settledAt: number | undefined;

  const take = (): Snapshot<V> => {
    const value = read();
    if (latest && equals?.(latest.value, value)) return latest;
    if (settled && settled !== latest && equals?.(settled.value, value)) return settled;
    return { value };
  };

  return () => {
    const now = stamp();
    if (!latest || now !== latestAt) {
      latest = settled && now === settledAt ? settled : take();
      latestAt = now;
    }
    if (now !== settledAt && !observed.isTentative()) {
      settled = latest;
      settledAt = now;
    }
    return latest;
  };
}

function subscribe<V>(
  observed: Observed,
  current: () => Snapshot<V>,
  run: (value: V) => void,
  invalidate: (() => void) | undefined,
): () => void {
  checkFunction('a listener', run);
  let given: Snapshot<V>;
  let isListening = true;

  const give = (): void => {
    if (isListening) run(given.value);
  };
  const look: StoreListener = (runs) => {
    const snapshot = current();
    if (snapshot === given) return;
    given = snapshot;
    if (!runs) return give();
    runs.push(give);
    // Svelte's `derived` then waits for this store, and does not mix its old value with a new one.
    if (typeof invalidate === 'function') invalidate();
  };

  // It listens only after its first run, which its own edits must not cut into.
  let count = 0;
  do {
    checkRounds(count++);
    given = current();
    run(given.value);
  } while (given !== current());
  const stop = observed.listen(look);
  return () => {
    isListening = false;
    stop();
  };
}
