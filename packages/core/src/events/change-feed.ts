import { checkFunction } from '../checks/checks.js';
import { hide } from '../tools/hide.js';
import { Opaque } from '../tools/vue.js';
import { quietly } from './journal.js';
import { Listeners } from './listeners.js';
import { type Errors, Rounds } from './rounds.js';

/**
 * What a listener is called with once the outermost edit has ended: each change in turn, or all of
 * them in one array. The third kind is a `StoreListener`, which comes last, is called even if nothing
 * changed, and needs no event.
 */
export type Interest = 'each' | 'all' | 'end';

export const LISTENER = 'its listener';

/** Ties collections together for good, as a `Replica` does. */
export interface Link {
  /** A batch on one of these is a batch on all. */
  readonly collections: readonly object[];
  /** `batchAll`, which a collection without a link need not bring into a bundle. */
  batchAll<R>(collections: never[], work: () => R): R;
  /** Called as the outermost edit of each ends, before anyone hears of it. It must not throw. */
  onIdle(): void;
}

/** What a feed holds once it is in use. Each kind of listener is absent while there is none. */
export class FeedState<C> {
  each: Listeners<(change: C) => void> | undefined = undefined;
  all: Listeners<(changes: readonly C[]) => void> | undefined = undefined;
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
  /** After a `batchAll`, until its changes are sent: the feeds that send theirs together. */
  joint: { readonly states: ReadonlySet<FeedState<unknown>>; send(): void } | undefined = undefined;
  /** The feeds of each `batchAll` that is open on this one. Another copy of core must find them too. */
  declare batches: ReadonlyMap<FeedState<unknown>, unknown>[] | undefined;
  link: Link | undefined = undefined;
}

/** Holds events back until the outermost edit has ended, so that no listener sees half a change. */
export class ChangeFeed<C> extends Opaque {
  /**
   * Absent until `start`, which hides it. So a deep copy calls no listener, and is at rest even if
   * it was made by one, or in the middle of a batch.
   */
  declare private state: FeedState<C> | undefined;

  /** Whether an edit may skip the feed altogether. */
  get isQuiet(): boolean {
    const { state } = this;
    return state === undefined || !(state.each ?? state.all ?? state.end ?? state.lockedBy);
  }

  /** Whether no edit is under way, and none has yet to be heard of. A store's subscriber may be running. */
  get isIdle(): boolean {
    const { state } = this;
    return state === undefined || !(state.depth || state.lockedBy || state.joint);
  }

  get isEditing(): boolean {
    return !!this.state?.depth;
  }

  /** Whether any listener is told what changed. */
  get wantsChanges(): boolean {
    const { state } = this;
    return state !== undefined && (state.each !== undefined || state.all !== undefined);
  }

  /** Whether the edit that is under way must post its events, though there may be no listener. */
  get isOverheard(): boolean {
    const { state } = this;
    return state !== undefined && state.overhearers > 0;
  }

  /** A place in the pending changes, for `withdraw`. */
  get mark(): number {
    return this.state?.pending.length ?? 0;
  }

  subscribe(listener: (heard: never) => void, interest: Interest): () => void {
    checkFunction('a listener', listener);
    const state = this.start();
    if (Object.isFrozen(state)) return () => {};
    const listeners = (state[interest] ??= (
      interest === 'end' ? new Rounds() : new Listeners()
    ) as never) as Listeners<unknown>;
    const remove = listeners.add(listener, state.sent + state.pending.length);
    return () => {
      if (remove() && listeners.size === 0) state[interest] = undefined;
    };
  }

  /** Runs an edit, which may contain others, then sends what it posted, even if it threw. */
  edit(action: () => void): void {
    this.open();
    try {
      action();
    } catch (error) {
      this.fail(error);
    }
    this.close();
  }

  /** Begins an edit, which `close` or `fail` must end. */
  open(): void {
    const state = this.start();
    if (state.lockedBy !== undefined) throw lockedError(state.lockedBy);
    state.depth++;
  }

  /** Ends an edit, if one is open. After the outermost, every listener hears, even if some throw. */
  close(): void {
    const { state } = this;
    if (state !== undefined && state.depth > 0 && --state.depth === 0) deliver(state);
  }

  /** Ends an edit that threw. Its error came first, so it wins over a listener's. */
  fail(error: unknown): never {
    quietly(() => this.close());
    throw error;
  }

  /** Queues an event from within an edit. */
  post(change: C): void {
    this.start().pending.push(change);
  }

  /** Ends an edit that was made while the feed was idle. It needs its one event if `wantsChanges`. */
  announce(change?: C): void {
    const { state } = this;
    if (state === undefined) return;
    if (change === undefined) return finish(state, undefined);
    if (state.all !== undefined) {
      state.pending.push(change);
      return deliver(state);
    }
    // An event that is alone skips the queue, which costs as much as the event.
    state.lockedBy = LISTENER;
    finish(state, tellEach(state, change, state.sent++, undefined));
  }

  /** Takes back the events that were posted since `mark`, and returns them. */
  withdraw(mark: number): C[] {
    const { each, all, pending, sent } = this.start();
    for (const listeners of [each, all]) {
      for (const one of listeners?.subscriptions ?? [])
        one.since = Math.min(one.since, sent + mark);
    }
    return pending.splice(mark);
  }

  /** Runs `work` from within an edit, and returns the events that it posted. They stay pending. */
  overhear(work: () => void): C[] {
    const state = this.start();
    const { mark } = this;
    state.overhearers++;
    try {
      work();
    } finally {
      state.overhearers--;
    }
    return state.pending.slice(mark);
  }

  /** Runs `work`, and refuses every change meanwhile. */
  lock(by: string, work: () => void): void {
    const state = this.start();
    state.lockedBy = by;
    try {
      work();
    } finally {
      state.lockedBy = undefined;
    }
  }

  /** Puts the feed in use, if it is not. One that was frozen first acts as one that was frozen after. */
  start(): FeedState<C> {
    if (this.state === undefined) hide(this, 'state', new FeedState());
    return this.state ?? Object.freeze(new FeedState<C>());
  }
}

export function lockedError(by: string): TypeError {
  return new TypeError(`Cannot change a collection from ${by}: expected only reads`);
}

/** Follows the outermost edit: the listeners hear, the stores are served, and the first error is thrown. */
function deliver<C>(state: FeedState<C>): void {
  const { pending, joint } = state;
  state.link?.onIdle();
  if (joint !== undefined) return joint.send();
  state.lockedBy = LISTENER;
  finish(state, pending.length > 0 ? send(state, undefined) : undefined);
}

function finish<C>(state: FeedState<C>, errors: Errors): void {
  state.lockedBy = undefined;
  if (state.end !== undefined) errors = state.end.serve(errors);
  if (errors !== undefined) throw errors[0];
}

/** Tells the listeners of the pending changes, and returns `errors` with theirs added. */
export function send<C>(state: FeedState<C>, errors: Errors): Errors {
  const { pending, sent } = state;
  state.pending = [];
  state.sent += pending.length;
  for (let i = 0; i < pending.length; i++) errors = tellEach(state, pending[i], sent + i, errors);
  for (const { listener, since } of state.all?.subscriptions ?? []) {
    const missed = Math.max(since - sent, 0);
    try {
      if (missed < pending.length) listener?.(pending.slice(missed));
    } catch (error) {
      (errors ??= []).push(error);
    }
  }
  return errors;
}

function tellEach<C>({ each }: FeedState<C>, change: C, number: number, errors: Errors): Errors {
  if (each === undefined) return errors;
  const { subscriptions } = each;
  for (let i = 0; i < subscriptions.length; i++) {
    const { listener, since } = subscriptions[i];
    try {
      if (since <= number) listener?.(change);
    } catch (error) {
      (errors ??= []).push(error);
    }
  }
  return errors;
}
