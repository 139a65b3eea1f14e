import type { AbortSignalLike } from '@coll/core/kit';

/** A call that is waiting for its turn. */
export interface Waiter {
  readonly signal: AbortSignalLike | undefined;
  reject(reason: unknown): void;
}

/** A waiter's place in the queue. */
interface Place<W> {
  readonly waiter: W;
  previous: Place<W> | undefined;
  next: Place<W> | undefined;
}

/** The places of the waiters that share a signal, and its one listener. */
interface Watch<W> {
  readonly places: Set<Place<W>>;
  readonly onAbort: () => void;
}

/** Waiters in order of arrival. They are linked, so that one that is aborted leaves in O(1). */
export class WaitQueue<W extends Waiter> {
  private first: Place<W> | undefined = undefined;
  private last: Place<W> | undefined = undefined;
  /** One listener for each signal: in Node, adding one costs O(listeners), and the 11th warns. */
  private readonly watches = new Map<AbortSignalLike, Watch<W>>();

  /** Adds a waiter, which is rejected and removed if its signal aborts. */
  push(waiter: W): void {
    const place: Place<W> = { waiter, previous: this.last, next: undefined };
    if (waiter.signal) this.watch(waiter.signal).places.add(place);
    if (this.last) this.last.next = place;
    else this.first = place;
    this.last = place;
  }

  /** Removes the longest waiting, which the caller must then settle. */
  shift(): W | undefined {
    // A signal is aborted before its listeners run, and an earlier one may have led us here.
    while (this.first?.waiter.signal?.aborted) this.abort(this.first);
    return this.first && this.remove(this.first);
  }

  /** Removes the waiters that match, which the caller must then settle. O(n). */
  removeWhere(predicate: (waiter: W) => boolean): W[] {
    const removed: W[] = [];
    for (let place = this.first; place; place = place.next) {
      if (predicate(place.waiter)) removed.push(this.remove(place));
    }
    return removed;
  }

  private abort(place: Place<W>): void {
    this.remove(place).reject(place.waiter.signal?.reason);
  }

  private remove(place: Place<W>): W {
    const { waiter, previous, next } = place;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    if (waiter.signal) this.unwatch(waiter.signal, place);
    return waiter;
  }

  private watch(signal: AbortSignalLike): Watch<W> {
    let watch = this.watches.get(signal);
    if (!watch) {
      const places = new Set<Place<W>>();
      watch = { places, onAbort: () => places.forEach((place) => this.abort(place)) };
      signal.addEventListener('abort', watch.onAbort);
      this.watches.set(signal, watch);
    }
    return watch;
  }

  private unwatch(signal: AbortSignalLike, place: Place<W>): void {
    const { places, onAbort } = this.watch(signal);
    places.delete(place);
    if (places.size > 0) return;
    signal.removeEventListener('abort', onAbort);
    this.watches.delete(signal);
  }
}
