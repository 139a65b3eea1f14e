import { type AbortSignalLike, onAbort, reasonOf } from './signal.js';
import { timeoutError } from './time-limit.js';
import { startTimer } from './timer.js';
import type { WaitArgument, WaitOptions } from './wait-options.js';

/** A call that is waiting for its turn. */
export interface Waiter {
  reject(reason: unknown): void;
}

/** What may cancel a wait, and how to stop each once the waiter has left. */
interface Exits extends WaitOptions {
  stopTimer?: (() => void) | undefined;
  stopListening?: (() => void) | undefined;
}

/** A waiter's place in the queue. */
interface Place<W> {
  readonly waiter: W;
  /** Absent for a call with no options, whose place is then quicker to make. */
  exits: Exits | undefined;
  previous: Place<W> | undefined;
  next: Place<W> | undefined;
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

  /** The two words are for a timeout's message, such as "receive" and "an item". */
  constructor(
    private readonly _action: string,
    private readonly _awaited: string,
  ) {}

  get length(): number {
    return this._length;
  }

  /**
   * Adds a waiter, which is rejected and removed if its signal aborts or its timeout passes. Returns
   * its place, for `remove`.
   */
  push(waiter: W, options?: WaitArgument): Place<W> {
    const place: Place<W> = {
      waiter,
      exits: undefined,
      previous: this._last,
      next: undefined,
    };
    if (options !== undefined) this._makeCancellable(place, options);
    if (this._last !== undefined) this._last.next = place;
    else this._first = place;
    this._last = place;
    this._length++;
    return place;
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

  /** Removes a waiter without settling it, unless it has left already. O(1). */
  remove(place: Place<W>): void {
    if (place.previous !== undefined || place === this._first) this._remove(place);
  }

  /** Removes the waiters that match, which the caller must then settle. O(n). */
  removeWhere(predicate: (waiter: W) => boolean): W[] {
    const removed: W[] = [];
    for (let place = this._first, next; place; place = next) {
      next = place.next;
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

  private _makeCancellable(place: Place<W>, { signal, timeout }: WaitArgument): void {
    const exits: Exits = {
      signal: signal ?? undefined,
      timeout,
      stopTimer: undefined,
      stopListening: undefined,
    };
    place.exits = exits;
    if (timeout !== undefined) this._startTimeout(place);
    if (!signal) return;
    exits.stopListening = onAbort(signal, () => {
      this._abort(place);
      this.onEvent?.();
    });
  }

  private _startTimeout(place: Place<W>): void {
    const timeout = place.exits?.timeout ?? Infinity;
    this._setTimer(place, timeout, () => {
      this._remove(place).reject(timeoutError(this._action, this._awaited, timeout));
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
    this._remove(place).reject(reasonOf(place.exits?.signal as AbortSignalLike));
  }

  private _remove(place: Place<W>): W {
    const { previous, next, exits } = place;
    if (previous !== undefined) previous.next = next;
    else this._first = next;
    if (next !== undefined) next.previous = previous;
    else this._last = previous;
    place.previous = place.next = undefined;
    this._length--;
    exits?.stopTimer?.();
    exits?.stopListening?.();
    return place.waiter;
  }
}
