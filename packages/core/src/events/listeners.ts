interface Subscription<L> {
  /** Cleared on leaving, which also cancels what was waiting to be sent. */
  listener: L | undefined;
  /** The number of the first change that it may hear of. */
  since: number;
}

/** Listeners in the order of joining. They join and leave in O(1), amortised, even during a loop. */
export class Listeners<L> {
  /** At most half have left. This array only grows, and a new one takes its place to drop those. */
  subscriptions: Subscription<L>[] = [];
  size = 0;

  /** Returns a function that takes the listener off again, and tells whether it did. */
  add(listener: L, since: number): () => boolean {
    const own: Subscription<L> = { listener, since };
    this.subscriptions.push(own);
    this.size++;
    return () => {
      // One that was frozen with its collection hears nothing more anyway.
      if (own.listener === undefined || !Reflect.set(own, 'listener', undefined)) return false;
      if (--this.size * 2 < this.subscriptions.length) {
        this.subscriptions = this.subscriptions.filter((other) => other.listener);
      }
      return true;
    };
  }
}
