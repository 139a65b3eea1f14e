import { checkFunction } from '../checks/checks.js';
import { hide } from '../tools/hide.js';
import { Opaque } from '../tools/vue.js';
import type { StoreListener } from './observed.js';
import { Roster } from './roster.js';
import { Rounds } from './rounds.js';

/**
 * What a listener is called with once the outermost edit has ended: each change in turn, or all of
 * them in one array. The third kind is a `StoreListener`, which comes last, is called even if nothing
 * changed, and needs no event.
 */
export type Interest = 'each' | 'all' | 'end';

/** What a feed holds once it is in use. Each roster is absent until its first listener. */
class Traffic<C> {
  each: Roster<(change: C) => void> | undefined = undefined;
  all: Roster<(changes: readonly C[]) => void> | undefined = undefined;
  end: Rounds | undefined = undefined;
  pending: C[] = [];
  /** Changes are numbered in order, and this is the number of the first pending one. */
  sent = 0;
  /** How many edits are open, one inside the other. */
  depth = 0;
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
    return !this.wantsChanges && !traffic.end?.size && traffic.lockedBy === undefined;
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
    return traffic !== undefined && !!(traffic.each?.size || traffic.all?.size);
  }

  /** A place in the pending changes, for `withdraw`. */
  get mark(): number {
    return this.traffic?.pending.length ?? 0;
  }

  subscribe(listener: (heard: never) => void, interest: Interest): () => void {
    checkFunction('a listener', listener);
    const traffic = this.start();
    if (Object.isFrozen(traffic)) return () => {};
    if (interest === 'end')
      return (traffic.end ??= new Rounds()).join(listener as StoreListener, 0);
    const since = traffic.sent + traffic.pending.length;
    return (traffic[interest] ??= new Roster<never>()).join(listener as never, since);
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
    finish(traffic, change === undefined ? undefined : send(traffic, [change]));
  }

  /** Takes back the events that were posted since `mark`, and returns them. */
  withdraw(mark: number): C[] {
    const { each, all, pending, sent } = this.start();
    for (const roster of [each, all]) {
      for (const seat of roster?.seats ?? []) seat.since = Math.min(seat.since, sent + mark);
    }
    return pending.splice(mark);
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
    if (this.traffic === undefined) hide(this, 'traffic', new Traffic());
    // A feed that was frozen before its first use acts as one that was frozen after it.
    return this.traffic ?? Object.freeze(new Traffic<C>());
  }
}

function leave<C>(traffic: Traffic<C>): void {
  if (--traffic.depth > 0) return;
  const changes = traffic.pending;
  if (changes.length === 0) return finish(traffic, undefined);
  traffic.pending = [];
  finish(traffic, send(traffic, changes));
}

/** Every listener hears, even if some throw. Returns their errors. */
function send<C>(traffic: Traffic<C>, changes: readonly C[]): unknown[] | undefined {
  const { each, all, sent } = traffic;
  let errors: unknown[] | undefined;
  traffic.sent = sent + changes.length;
  traffic.lockedBy = 'its listener';
  if (each !== undefined) {
    const { seats } = each;
    for (let i = 0; i < changes.length; i++) {
      for (let s = 0; s < seats.length; s++) {
        const { listener, since } = seats[s];
        try {
          if (since <= sent + i) listener?.(changes[i]);
        } catch (error) {
          (errors ??= []).push(error);
        }
      }
    }
  }
  if (all !== undefined) {
    for (const { listener, since } of all.seats) {
      try {
        if (since < traffic.sent) listener?.(changes.slice(Math.max(since - sent, 0)));
      } catch (error) {
        (errors ??= []).push(error);
      }
    }
  }
  traffic.lockedBy = undefined;
  return errors;
}

/** Serves the stores, and then throws the first error of a listener or a subscriber. */
function finish<C>({ end }: Traffic<C>, errors: unknown[] | undefined): void {
  if (end?.size) errors = end.serve(errors);
  if (errors) throw errors[0];
}
