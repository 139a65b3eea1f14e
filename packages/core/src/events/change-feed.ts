import { callEach } from './call-each.js';
import { checkFunction } from '../checks/checks.js';

/** Its listener is cleared on unsubscribing, which also cancels what was waiting to be sent. */
interface Subscription<C> {
  listener: ((change: C) => void) | undefined;
}

/** Holds events back until the outermost edit has ended, so that no listener sees half a change. */
export class ChangeFeed<C> {
  private subscriptions: readonly Subscription<C>[] = [];
  /** Each change goes to those who were subscribed when it was made. */
  private pending: [Subscription<C>, C][] = [];
  private depth = 0;
  private sending = false;

  /** False when an edit may skip the feed altogether. */
  get isActive(): boolean {
    return this.sending || this.subscriptions.length > 0;
  }

  subscribe(listener: (change: C) => void): () => void {
    checkFunction('a listener', listener);
    const subscription: Subscription<C> = { listener };
    this.subscriptions = [...this.subscriptions, subscription];
    return () => {
      subscription.listener = undefined;
      this.subscriptions = this.subscriptions.filter((other) => other.listener);
    };
  }

  /** Runs an edit, which may contain others, then sends what it posted, even if it threw. */
  edit(action: () => void): void {
    if (this.sending) {
      throw new TypeError('Cannot change a collection from its listener: expected only reads');
    }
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

  /** Queues the event that `describe` returns. It is not called when nobody listens. */
  post(describe: () => C): void {
    if (!this.isActive) return;
    const change = describe();
    for (const subscription of this.subscriptions) this.pending.push([subscription, change]);
  }

  private leave(): void {
    const pending = this.pending;
    if (--this.depth > 0 || pending.length === 0) return;
    this.pending = [];
    this.sending = true;
    try {
      callEach(pending, ([{ listener }, change]) => listener?.(change));
    } finally {
      this.sending = false;
    }
  }
}
