import type { AbortSignalLike } from './signal.js';
import { startTimer } from './timer.js';
import type { WaitOptions } from './wait-options.js';

/** A call that is waiting for its turn. */
export interface Waiter {
  reject(reason: unknown): void;
}

/** The ways in which a waiter may leave before its turn. */
interface Exits extends WaitOptions {
  stopTimer?: (() => void) | undefined;
}

/** A waiter's place in the queue. */
interface Place<W> {
  readonly waiter: W;
  /** Absent for a call with no options. Keeping these apart spares a plain channel 5%. */
  exits: Exits | undefined;
  previous: Place<W> | undefined;
  next: Place<W> | undefined;
}

/** The places of the waiters that share a signal, and its one listener. */
interface Watch<W> {
  readonly places: Set<Place<W>>;
  readonly onAbort: () => void;
}

/**
 * Waiters in order of arrival. They are linked, so that one that is aborted or times out leaves in
 * O(1). However it leaves, its timer and its listener go with it.
 */
export class WaitQueue<W extends Waiter> {
  /** Is called after each timer and each abort event, since the first waiter may now be served. */
  onEvent: (() => void) | undefined = undefined;
  private _first: Place<W> | undefined = undefined;
  private _last: Place<W> | undefined = undefined;
  private _length = 0;
  /** One listener for each signal: in Node, adding one costs O(listeners), and the 11th warns. */
  private readonly _watches = new Map<AbortSignalLike, Watch<W>>();

  /** The two words are for a timeout's message, such as "receive" and "an item". */
  constructor(
    private readonly _action: string,
    private readonly _awaited: string,
  ) {}

  get length(): number {
    return this._length;
  }

  /** Adds a waiter, which is rejected and removed if its signal aborts or its timeout passes. */
  push(waiter: W, options?: WaitOptions): void {
    const place: Place<W> = { waiter, exits: undefined, previous: this._last, next: undefined };
    if (options !== undefined) this._openExits(place, options);
    if (this._last !== undefined) this._last.next = place;
    else this._first = place;
    this._last = place;
    this._length++;
  }

  /** The longest waiting. */
  first(): W | undefined {
    return this._head()?.waiter;
  }

  /** Removes the longest waiting, which the caller must then settle. */
  shift(): W | undefined {
    const place = this._head();
    return place === undefined ? undefined : this._remove(place);
  }

  /** Removes the waiters that match, which the caller must then settle. O(n). */
  removeWhere(predicate: (waiter: W) => boolean): W[] {
    const removed: W[] = [];
    for (let place = this._first; place; place = place.next) {
      if (predicate(place.waiter)) removed.push(this._remove(place));
    }
    return removed;
  }

  /** Gives the first waiter, which must exist, another timer in place of its timeout. */
  replaceTimeout(delay: number, callback: () => void): void {
    this._setTimer(this._first as Place<W>, delay, callback);
  }

  /** Undoes `replaceTimeout`. The timeout starts anew. */
  restoreTimeout(): void {
    this._startTimeout(this._first as Place<W>);
  }

  private _head(): Place<W> | undefined {
    // A signal is aborted before its listeners run, and an earlier one may have led us here.
    while (this._first?.exits?.signal?.aborted) this._abort(this._first);
    return this._first;
  }

  private _openExits(place: Place<W>, { signal, timeout }: WaitOptions): void {
    place.exits = { signal, timeout };
    this._startTimeout(place);
    if (signal) this._watch(signal).places.add(place);
  }

  private _closeExits(place: Place<W>, { signal, stopTimer }: Exits): void {
    stopTimer?.();
    if (signal) this._unwatch(signal, place);
  }

  private _startTimeout(place: Place<W>): void {
    const timeout = place.exits?.timeout ?? Infinity;
    this._setTimer(place, timeout, () => {
      const message = `Cannot ${this._action}: expected ${this._awaited} within ${timeout} ms`;
      this._remove(place).reject(Object.assign(new Error(message), { name: 'TimeoutError' }));
    });
  }

  private _setTimer(place: Place<W>, delay: number, callback: () => void): void {
    const exits = (place.exits ??= {});
    exits.stopTimer?.();
    exits.stopTimer = startTimer(delay, () => {
      callback();
      this.onEvent?.();
    });
  }

  private _abort(place: Place<W>): void {
    this._remove(place).reject(place.exits?.signal?.reason);
  }

  private _remove(place: Place<W>): W {
    const { previous, next } = place;
    if (previous !== undefined) previous.next = next;
    else this._first = next;
    if (next !== undefined) next.previous = previous;
    else this._last = previous;
    this._length--;
    if (place.exits !== undefined) this._closeExits(place, place.exits);
    return place.waiter;
  }

  private _watch(signal: AbortSignalLike): Watch<W> {
    let watch = this._watches.get(signal);
    if (!watch) {
      const places = new Set<Place<W>>();
      const onAbort = (): void => {
        for (const place of places) this._abort(place);
        this.onEvent?.();
      };
      watch = { places, onAbort };
      signal.addEventListener('abort', onAbort);
      this._watches.set(signal, watch);
    }
    return watch;
  }

  private _unwatch(signal: AbortSignalLike, place: Place<W>): void {
    const { places, onAbort } = this._watch(signal);
    places.delete(place);
    if (places.size > 0) return;
    signal.removeEventListener('abort', onAbort);
    this._watches.delete(signal);
  }
}
