import { type AbortSignalLike, checkInteger, checkOptions, checkSignal } from '@coll/core/kit';
import { ChannelClosedError } from './channel-closed-error.js';
import { Deque } from './deque.js';
import { checkOverflow, type Overflow } from './overflow.js';
import { type Waiter, WaitQueue } from './wait-queue.js';

export interface ChannelOptions<T> {
  /** The most items to buffer, from 0 to `Infinity`. With 0, each is handed straight over. */
  limit: number;
  /** What `send` does when the channel is full. Default `'wait'`. */
  overflow?: 'wait' | Overflow;
  /** Hears each item that `overflow` drops. If it throws, the drop stands and `send` rejects. */
  onDrop?: (item: T) => void;
}

interface Sender<T> extends Waiter {
  readonly item: T;
  resolve(): void;
}

interface Receiver<T> extends Waiter {
  resolve(item: T): void;
  /** Set for a step of an iterator, which the channel's close may end without an error. */
  readonly step: { readonly iterator: object; end(): void } | undefined;
}

/**
 * A queue between tasks, with backpressure. Any number may send and receive, and each side is
 * served in order. Sending, receiving and aborting are O(1).
 *
 * @example
 * ```ts
 * import { Channel } from '@coll/ring-queue';
 *
 * const channel = new Channel<number>({ limit: 2 });
 * void (async () => {
 *   for (const n of [1, 2, 3, 4]) await channel.send(n); // waits while two are buffered
 *   channel.close();
 * })();
 *
 * let sum = 0;
 * for await (const n of channel) sum += n;
 * sum; // => 10
 * ```
 */
export class Channel<T> implements AsyncIterable<T> {
  readonly limit: number;
  private readonly overflow: 'wait' | Overflow;
  private readonly onDrop: ((item: T) => void) | undefined;
  private readonly buffer = new Deque<T>();
  /** Senders wait only while the channel is open, the buffer is full and no receiver waits. */
  private readonly senders = new WaitQueue<Sender<T>>();
  /** Receivers wait only while the channel is open, the buffer is empty and no sender waits. */
  private readonly receivers = new WaitQueue<Receiver<T>>();
  private isClosed = false;
  private reason: unknown = undefined;

  constructor(options: ChannelOptions<T>) {
    checkOptions(options, { limit: 'number!', overflow: 'string', onDrop: 'function' });
    const { limit, overflow, onDrop } = options;
    if (limit !== Infinity) checkInteger('set limit to', limit, 0, Infinity);
    this.limit = limit;
    this.overflow = checkOverflow(overflow, 'wait');
    this.onDrop = onDrop;
  }

  /** How many items are buffered. Those of waiting senders do not count. */
  get length(): number {
    return this.buffer.length;
  }

  get closed(): boolean {
    return this.isClosed;
  }

  /**
   * Resolves once the item is buffered, received, or dropped by the policy. Rejects, having sent
   * nothing, with the signal's reason or a `ChannelClosedError`.
   */
  send(item: T, options?: { signal?: AbortSignalLike }): Promise<void> {
    try {
      const signal = readSignal(options);
      if (this.trySend(item)) return Promise.resolve();
      if (this.isClosed) throw this.closedError('send');
      if (this.overflow === 'wait') return this.waitToSend(item, signal);
      this.drop(item);
      return Promise.resolve();
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /**
   * Resolves with the oldest item; one that is a promise is awaited. Rejects, having taken nothing,
   * with the signal's reason, or once the channel is closed and empty, with the reason for that or
   * else a `ChannelClosedError`.
   */
  receive(options?: { signal?: AbortSignalLike }): Promise<T> {
    return new Promise((resolve, reject) => {
      const signal = readSignal(options);
      const taken = this.tryReceive();
      if (taken) resolve(taken.value);
      else this.waitToReceive({ resolve, reject, signal, step: undefined });
    });
  }

  /** Sends at once, or returns `false` if the channel is full or closed. It drops nothing. */
  trySend(item: T): boolean {
    if (this.isClosed) return false;
    const receiver = this.receivers.shift();
    if (receiver) receiver.resolve(item);
    else if (this.buffer.length < this.limit) this.buffer.push(item);
    else return false;
    return true;
  }

  /** Takes the oldest item at once, or returns `undefined` if there is none. */
  tryReceive(): { value: T } | undefined {
    const sender = this.senders.shift();
    sender?.resolve();
    if (this.buffer.length === 0) return sender && { value: sender.item };
    const value = this.buffer.shift() as T;
    if (sender) this.buffer.push(sender.item);
    return { value };
  }

  /**
   * Rejects the waiting sends and all later ones. Buffered items can still be received, and after
   * them receivers get `reason`, if there is one. Only the first call counts.
   */
  close(reason?: unknown): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.reason = reason;
    for (let sender; (sender = this.senders.shift());) sender.reject(this.closedError('send'));
    for (let receiver; (receiver = this.receivers.shift());) this.turnAway(receiver);
  }

  /**
   * Receives until the channel is closed and empty, then throws the reason, if there is one. Leaving
   * early does not close the channel, and a step that is still waiting then takes nothing.
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    let left = false;
    const iterator: AsyncIterableIterator<T> = {
      [Symbol.asyncIterator]: () => iterator,
      next: () => {
        if (left) return Promise.resolve({ value: undefined, done: true });
        const taken = this.tryReceive();
        if (taken) return Promise.resolve({ value: taken.value, done: false });
        return this.waitForStep(iterator);
      },
      return: async (value) => {
        left = true;
        const waiting = this.receivers.removeWhere(({ step }) => step?.iterator === iterator);
        for (const { step } of waiting) step?.end();
        return { value, done: true };
      },
    };
    return iterator;
  }

  private waitToSend(item: T, signal: AbortSignalLike | undefined): Promise<void> {
    return new Promise((resolve, reject) => this.senders.push({ item, resolve, reject, signal }));
  }

  private waitForStep(iterator: object): Promise<IteratorResult<T>> {
    return new Promise((resolve, reject) =>
      this.waitToReceive({
        resolve: (value) => resolve({ value, done: false }),
        reject,
        signal: undefined,
        step: { iterator, end: () => resolve({ value: undefined, done: true }) },
      }),
    );
  }

  private waitToReceive(receiver: Receiver<T>): void {
    if (this.isClosed) this.turnAway(receiver);
    else this.receivers.push(receiver);
  }

  /** Tells a receiver that no item will come. */
  private turnAway(receiver: Receiver<T>): void {
    if (this.reason !== undefined) receiver.reject(this.reason);
    else if (receiver.step) receiver.step.end();
    else receiver.reject(this.closedError('receive'));
  }

  /** Makes the policy's choice between `incoming` and the items of a full buffer. */
  private drop(incoming: T): void {
    let dropped = incoming;
    if (this.overflow !== 'drop-incoming' && this.limit > 0) {
      dropped = (this.overflow === 'drop-oldest' ? this.buffer.shift() : this.buffer.pop()) as T;
      this.buffer.push(incoming);
    }
    this.onDrop?.(dropped);
  }

  private closedError(action: string): ChannelClosedError {
    const options = this.reason === undefined ? undefined : { cause: this.reason };
    return new ChannelClosedError(
      `Cannot ${action} after close: expected an open channel`,
      options,
    );
  }
}

/** Throws for bad options, and the reason of a signal that is already aborted. */
function readSignal(options?: { signal?: AbortSignalLike }): AbortSignalLike | undefined {
  if (options === undefined) return undefined;
  checkOptions(options, { signal: 'object' });
  checkSignal(options.signal);
  return options.signal;
}
