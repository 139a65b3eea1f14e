import { checkBound, checkTime, type Waiter, WaitQueue } from '@coll/core/kit';

interface Sender<T> extends Waiter {
  readonly item: T;
  /** As it was when `send` was called. */
  readonly priority: number | undefined;
  resolve(): void;
}

export type Senders<T> = WaitQueue<Sender<T>>;

/** What a receiver of several items asks for, and how far it has got. */
export interface Batch {
  readonly max: number;
  /** It becomes 0 once it has passed. */
  linger: number;
  /** Whether its timer is running. Only that of the first in line can be. */
  lingering: boolean;
}

export interface Receiver extends Waiter {
  /** Takes an array if there is a `batch`, and otherwise an item. */
  resolve(value: unknown): void;
  readonly batch: Batch | undefined;
  /** If it is set, a close with no reason calls this rather than reject. */
  readonly end: (() => void) | undefined;
}

/** A receiver's place in line. */
export type Place = ReturnType<WaitQueue<Receiver>['push']>;

/** The calls that wait on one channel. */
export interface Calls<T> {
  /** They wait only while the channel is open, the buffer is full and no receiver waits. */
  readonly senders: Senders<T>;
  /** They wait only while the channel is open, and it has no item or the first of them lingers. */
  readonly receivers: WaitQueue<Receiver>;
}

export function newCalls<T>(): Calls<T> {
  return {
    senders: new WaitQueue('send', 'room'),
    receivers: new WaitQueue('receive', 'an item'),
  };
}

export function newBatch(max: number, linger: number = 0): Batch {
  checkBound('max', max, 1);
  checkTime('linger', linger);
  return { max, linger, lingering: false };
}

/**
 * Starts the linger of the first in line, which wants this batch, or stops it if a limit of 0 has
 * dropped what it was lingering over. Its timeout does not run meanwhile.
 */
export function setLingering(receivers: WaitQueue<Receiver>, batch: Batch, lingers: boolean): void {
  if (batch.lingering === lingers) return;
  batch.lingering = lingers;
  if (lingers) receivers.replaceTimeout(batch.linger, () => (batch.linger = 0));
  else receivers.restoreTimeout();
}
