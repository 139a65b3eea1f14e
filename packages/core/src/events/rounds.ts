import { Listeners } from './listeners.js';
import type { StoreListener } from './observed.js';

/** What has been thrown so far in one delivery, in order. */
export type Errors = unknown[] | undefined;

/** Far more than subscribers need if their edits ever come to an end. */
const MAX_ROUNDS = 100_000;

/**
 * The stores of one collection, which are served in rounds. In a round each first looks whether its
 * value has changed, and only then does any subscriber run, so that all see the same state. An edit
 * that a subscriber makes calls for another round, and never cuts into the present one.
 */
export class Rounds extends Listeners<StoreListener> {
  /** While its stores are being served: whose `serve` does that. */
  host: Rounds | undefined = undefined;
  isDue = false;
  /** After a `batchAll`, the others whose stores are served with these until its `serve` ends. */
  readonly guests: Rounds[] = [];
  /** Empty between rounds. It is kept because a new array's first push costs more than the round. */
  private readonly runs: (() => void)[] = [];

  /** Serves every store, even if some throw, and returns `errors` with theirs added. */
  serve(errors: Errors): Errors {
    this.isDue = true;
    if (this.host !== undefined) return errors;
    this.host = this;
    const { guests } = this;
    try {
      for (let count = 0; this.isDue || (guests.length > 0 && guests.some(isDue)); count++) {
        checkRounds(count);
        errors = this.serveOnce(errors);
      }
    } catch (error) {
      (errors ??= []).push(error);
    }
    while (guests.length > 0) {
      const guest = guests.pop() as Rounds;
      if (guest.host === this) guest.host = undefined;
    }
    this.host = undefined;
    return errors;
  }

  private serveOnce(errors: Errors): Errors {
    const { guests, runs } = this;
    errors = this.look(runs, errors);
    for (let i = 0; i < guests.length; i++) errors = guests[i].look(runs, errors);
    for (let i = 0; i < runs.length; i++) {
      const run = runs[i];
      try {
        run();
      } catch (error) {
        (errors ??= []).push(error);
      }
    }
    while (runs.length > 0) runs.pop();
    return errors;
  }

  private look(runs: (() => void)[], errors: Errors): Errors {
    if (!this.isDue) return errors;
    this.isDue = false;
    const { subscriptions } = this;
    for (let i = 0; i < subscriptions.length; i++) {
      const { listener } = subscriptions[i];
      try {
        listener?.(runs);
      } catch (error) {
        (errors ??= []).push(error);
      }
    }
    return errors;
  }
}

function isDue(rounds: Rounds): boolean {
  return rounds.isDue;
}

/** Turns a subscriber that edits its source at every run into an error, where it would be a hang. */
export function checkRounds(count: number): void {
  if (count < MAX_ROUNDS) return;
  throw new RangeError(
    `Cannot run a subscriber more than ${MAX_ROUNDS} times in a row: expected it to stop editing its source`,
  );
}
