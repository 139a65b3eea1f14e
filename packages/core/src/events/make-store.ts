import { checkAnswer } from '../checks/answers.js';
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
export function makeStore<V>(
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
    if (latest && checkAnswer(equals?.(latest.value, value))) return latest;
    if (settled && settled !== latest && checkAnswer(equals?.(settled.value, value)))
      return settled;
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
  let isDue = false;
  let isRunning = false;

  // With several sources it may be asked twice in a round, or again while it edits one of them.
  const give = (): void => {
    if (isRunning) return;
    isRunning = true;
    try {
      for (let count = 0; isDue && isListening; count++) {
        checkRounds(count);
        isDue = false;
        run(given.value);
      }
    } finally {
      isRunning = false;
    }
  };
  const look: StoreListener = (runs) => {
    let snapshot: Snapshot<V> | undefined;
    try {
      snapshot = current();
    } finally {
      // After a throw it runs with its last value, so that React asks again and meets the error.
      if (snapshot !== given) {
        given = snapshot ?? given;
        isDue = true;
        // Svelte's `derived` then waits for this store, and does not mix its old value with a new one.
        if (runs?.push(give) && typeof invalidate === 'function') invalidate();
        if (!runs) give();
      }
    }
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
