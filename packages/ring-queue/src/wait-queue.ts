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
  onAbort: (() => void) | undefined;
}

/** Waiters in order of arrival. They are linked, so that one that is aborted leaves in O(1). */
export class WaitQueue<W extends Waiter> {
  private first: Place<W> | undefined = undefined;
  private last: Place<W> | undefined = undefined;

  /** Adds a waiter, which is rejected and removed if its signal aborts. */
  push(waiter: W): void {
    const place: Place<W> = { waiter, previous: this.last, next: undefined, onAbort: undefined };
    waiter.signal?.addEventListener('abort', (place.onAbort = () => this.abort(place)));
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

  private remove({ waiter, previous, next, onAbort }: Place<W>): W {
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    if (onAbort) waiter.signal?.removeEventListener('abort', onAbort);
    return waiter;
  }
}
