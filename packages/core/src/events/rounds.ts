import type { StoreListener } from './observed.js';
import { Roster } from './roster.js';

/** Far more than subscribers need if their edits ever come to an end. */
const MAX_ROUNDS = 100_000;

/**
 * The stores of one collection, which are served in rounds. In a round each first looks whether its
 * value has changed, and only then does any subscriber run, so that all see the same state. An edit
 * that a subscriber makes calls for another round, and never cuts into the present one.
 */
export class Rounds extends Roster<StoreListener> {
  private isServing = false;
  private isDue = false;

  /** Serves every store, even if some throw, and returns `errors` with theirs added. */
  serve(errors: unknown[] | undefined): unknown[] | undefined {
    this.isDue = true;
    if (this.isServing) return errors;
    this.isServing = true;
    try {
      for (let count = 0; this.isDue; count++) {
        checkRounds(count);
        this.isDue = false;
        errors = this.serveOnce(errors);
      }
    } catch (error) {
      (errors ??= []).push(error);
    }
    this.isServing = false;
    return errors;
  }

  private serveOnce(errors: unknown[] | undefined): unknown[] | undefined {
    const runs: (() => void)[] = [];
    for (const { listener } of this.seats) {
      try {
        listener?.(runs);
      } catch (error) {
        (errors ??= []).push(error);
      }
    }
    for (const run of runs) {
      try {
        run();
      } catch (error) {
        (errors ??= []).push(error);
      }
    }
    return errors;
  }
}

/** Turns a subscriber that edits its source at every run into an error, where it would be a hang. */
export function checkRounds(count: number): void {
  if (count < MAX_ROUNDS) return;
  throw new RangeError(
    `Cannot run a subscriber more than ${MAX_ROUNDS} times in a row: expected it to stop editing its source`,
  );
}
