import { checkFunction } from '../checks/checks.js';
import { hide } from '../tools/hide.js';
import { Opaque } from '../tools/vue.js';

/**
 * What a listener is called with once the outermost edit has ended: each change in turn, all of them
 * in one array, or nothing. The last is called even if nothing changed, and no event is built for it.
 */
export type Interest = 'each' | 'all' | 'end';

interface Subscription {
  readonly interest: Interest;
  /** Cleared on unsubscribing, which also cancels what was waiting to be sent. */
  listener: ((heard?: unknown) => void) | undefined;
  /** How many of the pending changes were made before it began. */
  missed: number;
}

/** Holds events back until the outermost edit has ended, so that no listener sees half a change. */
export class ChangeFeed<C> extends Opaque {
  // These four are absent until `start`, which hides them. So a deep copy calls no listener, and is
  // at rest even if it was made by one, or in the middle of a batch.

  /** Absent while there are none. */
  declare private subscriptions: readonly Subscription[] | undefined;
  declare private pending: C[];
  /** How many edits are open, one inside the other. */
  declare private depth: number;
  /** While changes are refused, who is running: "its listener", for one. */
  declare private lockedBy: string | undefined;

  /** Whether an edit may skip the feed altogether. */
  get isQuiet(): boolean {
    return this.subscriptions === undefined && this.lockedBy === undefined;
  }

  /** Whether no edit is under way, and no listener is running. */
  get isIdle(): boolean {
    return !this.depth && this.lockedBy === undefined;
  }

  get isEditing(): boolean {
    return this.depth > 0;
  }

  /** Whether any listener is told what changed. */
  get wantsChanges(): boolean {
    return this.subscriptions?.some(({ interest }) => interest !== 'end') ?? false;
  }

  /** A place in the pending changes, for `withdraw`. */
  get mark(): number {
    return this.pending.length;
  }

  subscribe(listener: (heard: never) => void, interest: Interest): () => void {
    checkFunction('a listener', listener);
    this.start();
    // A feed that was frozen before it started has nothing pending.
    const subscription = { interest, listener, missed: this.pending?.length ?? 0 } as Subscription;
    hide(this, 'subscriptions', [...(this.subscriptions ?? []), subscription]);
    return () => {
      // A subscription that was frozen with its collection hears nothing more anyway.
      Reflect.set(subscription, 'listener', undefined);
      const others = this.subscriptions?.filter((other) => other.listener);
      hide(this, 'subscriptions', others?.length ? others : undefined);
    };
  }

  /** Runs an edit, which may contain others, then sends what it posted, even if it threw. */
  edit(action: () => void): void {
    if (this.lockedBy !== undefined) {
      throw new TypeError(`Cannot change a collection from ${this.lockedBy}: expected only reads`);
    }
    this.start();
    this.depth++;
    try {
      action();
    } catch (error) {
      try {
        this.leave();
      } catch {
        // The edit's error came first, so it wins over a listener's.
      }
      throw error;
    }
    this.leave();
  }

  /** Queues an event from within `edit`. */
  post(change: C): void {
    this.pending.push(change);
  }

  /** Sends the one event of an edit that was made while the feed was idle. */
  announce(change: C): void {
    this.send([change]);
  }

  /** Takes back the events that were posted since `mark`, and returns them. */
  withdraw(mark: number): C[] {
    for (const subscription of this.subscriptions ?? []) {
      subscription.missed = Math.min(subscription.missed, mark);
    }
    return this.pending.splice(mark);
  }

  /** Runs `work`, and refuses every change meanwhile. */
  lock(by: string, work: () => void): void {
    this.lockedBy = by;
    try {
      work();
    } finally {
      this.lockedBy = undefined;
    }
  }

  private start(): void {
    if (this.depth !== undefined) return;
    hide(this, 'subscriptions', undefined);
    hide(this, 'pending', []);
    hide(this, 'depth', 0);
    hide(this, 'lockedBy', undefined);
  }

  private leave(): void {
    if (--this.depth > 0) return;
    const changes = this.pending;
    if (changes.length > 0) this.pending = [];
    this.send(changes);
  }

  /** Every listener hears, even if some throw, and then the first error goes on. */
  private send(changes: readonly C[]): void {
    const { subscriptions } = this;
    if (subscriptions === undefined) return;
    let errors: unknown[] | undefined;
    this.lockedBy = 'its listener';
    for (let i = 0; i < changes.length; i++) {
      for (let s = 0; s < subscriptions.length; s++) {
        const { interest, listener, missed } = subscriptions[s];
        try {
          if (interest === 'each' && missed <= i) listener?.(changes[i]);
        } catch (error) {
          (errors ??= []).push(error);
        }
      }
    }
    for (let s = 0; s < subscriptions.length; s++) {
      const { interest, listener, missed } = subscriptions[s];
      subscriptions[s].missed = 0;
      try {
        if (interest === 'end') listener?.();
        else if (interest === 'all' && missed < changes.length) listener?.(changes.slice(missed));
      } catch (error) {
        (errors ??= []).push(error);
      }
    }
    this.lockedBy = undefined;
    if (errors) throw errors[0];
  }
}
