import { checkFunction } from '../checks/checks.js';
import { hide } from '../tools/hide.js';
import { Opaque } from '../tools/vue.js';
import { Roster } from './roster.js';
import { type Errors, Rounds } from './rounds.js';

/**
 * What a listener is called with once the outermost edit has ended: each change in turn, or all of
 * them in one array. The third kind is a `StoreListener`, which comes last, is called even if nothing
 * changed, and needs no event.
 */
export type Interest = 'each' | 'all' | 'end';

const LISTENER = 'its listener';

/** What a feed holds once it is in use. A roster is absent while it would be empty. */
class Traffic<C> {
  each: Roster<(change: C) => void> | undefined = undefined;
  all: Roster<(changes: readonly C[]) => void> | undefined = undefined;
  end: Rounds | undefined = undefined;
  pending: C[] = [];
  /** Changes are numbered in order, and this is the number of the first pending one. */
  sent = 0;
  /** How many edits are open, one inside the other. */
  depth = 0;
  /** How many calls of `overhear` are open. */
  overhearers = 0;
  /** While changes are refused, who is running: "its listener", for one. */
  lockedBy: string | undefined = undefined;
}

/** Holds events back until the outermost edit has ended, so that no listener sees half a change. */
export class ChangeFeed<C> extends Opaque {
  /**
   * Absent until `start`, which hides it. So a deep copy calls no listener, and is at rest even if
   * it was made by one, or in the middle of a batch.
   */
  declare private traffic: Traffic<C> | undefined;

  /** Whether an edit may skip the feed altogether. */
  get isQuiet(): boolean {
    const { traffic } = this;
    if (traffic === undefined) return true;
    const { each, all, end, lockedBy } = traffic;
    return each === undefined && all === undefined && end === undefined && lockedBy === undefined;
  }

  /** Whether no edit is under way, and no listener is running. A store's subscriber may be. */
  get isIdle(): boolean {
    const { traffic } = this;
    return traffic === undefined || (traffic.depth === 0 && traffic.lockedBy === undefined);
  }

  get isEditing(): boolean {
    return !!this.traffic?.depth;
  }

  /** Whether any listener is told what changed. */
  get wantsChanges(): boolean {
    const { traffic } = this;
    return traffic !== undefined && (traffic.each !== undefined || traffic.all !== undefined);
  }

  /** Whether the edit that is under way must post its events, though there may be no listener. */
  get isOverheard(): boolean {
    const { traffic } = this;
    return traffic !== undefined && traffic.overhearers > 0;
  }

  /** A place in the pending changes, for `withdraw`. */
  get mark(): number {
    return this.traffic?.pending.length ?? 0;
  }

  subscribe(listener: (heard: never) => void, interest: Interest): () => void {
    checkFunction('a listener', listener);
    const traffic = this.start();
    if (Object.isFrozen(traffic)) return () => {};
    const roster = (traffic[interest] ??= (
      interest === 'end' ? new Rounds() : new Roster()
    ) as never) as Roster<unknown>;
    const unseat = roster.join(listener, traffic.sent + traffic.pending.length);
    return () => {
      if (unseat() && roster.size === 0) traffic[interest] = undefined;
    };
  }

  /** Runs an edit, which may contain others, then sends what it posted, even if it threw. */
  edit(action: () => void): void {
    const traffic = this.start();
    if (traffic.lockedBy !== undefined) {
      throw new TypeError(
        `Cannot change a collection from ${traffic.lockedBy}: expected only reads`,
      );
    }
    traffic.depth++;
    try {
      action();
    } catch (error) {
      try {
        leave(traffic);
      } catch {
        // The edit's error came first, so it wins over a listener's.
      }
      throw error;
    }
    leave(traffic);
  }

  /** Queues an event from within `edit`. */
  post(change: C): void {
    this.start().pending.push(change);
  }

  /** Ends an edit that was made while the feed was idle. It needs its one event if `wantsChanges`. */
  announce(change?: C): void {
    const { traffic } = this;
    if (traffic === undefined) return;
    if (change === undefined) return finish(traffic, undefined);
    // As `leave`, but without an array of changes, which would cost as much as the event.
    const first = traffic.sent++;
    traffic.lockedBy = LISTENER;
    let errors = tellEach(traffic, change, first, undefined);
    if (traffic.all !== undefined) errors = tellAll(traffic, [change], first, errors);
    traffic.lockedBy = undefined;
    finish(traffic, errors);
  }

  /** Takes back the events that were posted since `mark`, and returns them. */
  withdraw(mark: number): C[] {
    const { each, all, pending, sent } = this.start();
    for (const roster of [each, all]) {
      for (const seat of roster?.seats ?? []) seat.since = Math.min(seat.since, sent + mark);
    }
    return pending.splice(mark);
  }

  /** Runs `work` from within `edit`, and returns the events that it posted. They stay pending. */
  overhear(work: () => void): C[] {
    const traffic = this.start();
    const { mark } = this;
    traffic.overhearers++;
    try {
      work();
    } finally {
      traffic.overhearers--;
    }
    return traffic.pending.slice(mark);
  }

  /** Runs `work`, and refuses every change meanwhile. */
  lock(by: string, work: () => void): void {
    const traffic = this.start();
    traffic.lockedBy = by;
    try {
      work();
    } finally {
      traffic.lockedBy = undefined;
    }
  }

  private start(): Traffic<C> {
    if (this.traffic !== undefined) return this.traffic;
    hide(this, 'traffic', new Traffic());
    // A feed that was frozen before its first use acts as one that was frozen after it.
    return this.traffic ?? Object.freeze(new Traffic<C>());
  }
}

/** Closes an edit. After the outermost, every listener hears, even if some throw. */
function leave<C>(traffic: Traffic<C>): void {
  if (--traffic.depth > 0) return;
  const { pending, sent } = traffic;
  let errors: Errors;
  if (pending.length > 0) {
    traffic.pending = [];
    traffic.sent += pending.length;
    traffic.lockedBy = LISTENER;
    for (let i = 0; i < pending.length; i++)
      errors = tellEach(traffic, pending[i], sent + i, errors);
    errors = tellAll(traffic, pending, sent, errors);
    traffic.lockedBy = undefined;
  }
  finish(traffic, errors);
}

function tellEach<C>({ each }: Traffic<C>, change: C, number: number, errors: Errors): Errors {
  if (each === undefined) return errors;
  const { seats } = each;
  for (let i = 0; i < seats.length; i++) {
    const { listener, since } = seats[i];
    try {
      if (since <= number) listener?.(change);
    } catch (error) {
      (errors ??= []).push(error);
    }
  }
  return errors;
}

/** @param first The number of the first of the changes. */
function tellAll<C>({ all }: Traffic<C>, changes: C[], first: number, errors: Errors): Errors {
  if (all === undefined) return errors;
  for (const { listener, since } of all.seats) {
    const missed = Math.max(since - first, 0);
    try {
      if (missed < changes.length) listener?.(changes.slice(missed));
    } catch (error) {
      (errors ??= []).push(error);
    }
  }
  return errors;
}

/** Serves the stores, and then throws the first error of a listener or a subscriber. */
function finish<C>({ end }: Traffic<C>, errors: Errors): void {
  if (end !== undefined) errors = end.serve(errors);
  if (errors !== undefined) throw errors[0];
}
