import {
  callEach,
  checkBound,
  checkOptions,
  checkWait,
  describe,
  Guarded,
  type Refusals,
  showCounts,
  type WaitArgument,
} from '@coll/core/kit';
import { checkOverflow, type Overflow } from '../overflow.js';
import { readPriority } from '../priority/priority.js';
import { newBatch, type Place, type Receiver } from './channel-calls.js';
import { channelIterator } from './channel-iterator.js';
import { Exchange } from './exchange.js';

export interface ChannelOptions<T> {
  /** The most items to buffer, from 0 to `Infinity`. With 0, each is handed straight over. */
  limit: number;
  /**
   * What `send` does when the channel is full. Default `'wait'`. At a limit of 0, every dropping policy
   * drops the incoming item unless a receiver is waiting.
   */
  overflow?: 'wait' | Overflow | undefined;
  /** Is called with each item that `overflow` drops. If it throws, the drop stands and `send` rejects. */
  onDrop?: ((item: T) => void) | undefined;
  /**
   * Read as an item is sent. The least buffered item leaves first, and equals in order. Waiting senders
   * still enter the buffer in the order they came. A priority that is `NaN` or no number is a
   * `TypeError`. `overflow` must be `'wait'` or `'drop-incoming'`.
   */
  priority?: ((item: T) => number) | undefined;
}

/**
 * A queue between tasks, with backpressure. Any number may send and receive, and each side is
 * served in order. Sending, receiving and aborting are O(1), or O(log n) with a `priority`.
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
export class Channel<T> extends Guarded implements AsyncIterable<T> {
  private readonly _exchange: Exchange<T>;
  private readonly _onDrop: ((item: T) => void) | undefined;
  private readonly _priority: ((item: T) => number) | undefined;

  constructor(options: ChannelOptions<T>) {
    super();
    checkOptions(options, {
      limit: 'number!',
      overflow: 'string',
      onDrop: 'function',
      priority: 'function',
    });
    const { limit, overflow, onDrop, priority } = options;
    checkBound('limit', limit, 0);
    const policy = checkOverflow(overflow, 'wait');
    if (priority && policy !== 'wait' && policy !== 'drop-incoming') {
      throw new TypeError(
        `Cannot use ${describe(overflow)} as option "overflow" with a priority: expected wait, drop-incoming`,
      );
    }
    this._onDrop = onDrop;
    this._priority = priority;
    this._exchange = new Exchange(limit, policy, priority !== undefined);
  }

  /** How many items are buffered. Those of waiting senders do not count. */
  get length(): number {
    return this._exchange.buffer.length;
  }

  get closed(): boolean {
    return this._exchange.closed;
  }

  /**
   * Raising it lets waiting senders in. Lowering it below the length drops nothing under `'wait'`,
   * the oldest items under `'drop-oldest'`, and otherwise the newest, or with a `priority` those that
   * would leave last. `onDrop` gets them in the order they came.
   */
  get limit(): number {
    return this._exchange.limit;
  }

  set limit(limit: number) {
    checkBound('limit', limit, 0);
    const dropped = this._exchange.setLimit(limit);
    if (this._onDrop) callEach(dropped, this._onDrop);
  }

  /**
   * Resolves once the item is buffered, received, or dropped by the policy. Rejects, having sent
   * nothing, with the signal's reason, a `TimeoutError` or a `ChannelClosedError`.
   */
  send(item: T, options?: WaitArgument): Promise<void> {
    try {
      // First, since the user's function may abort the signal, which would then never be heard.
      const priority = this._priorityOf(item);
      if (options !== undefined) checkWait(options);
      const exchange = this._exchange;
      const sent = priority === undefined ? this.trySend(item) : exchange.offer(item, priority);
      if (sent) return Promise.resolve();
      if (exchange.closed) throw exchange.sendError();
      if (exchange.overflow === 'wait') return exchange.waitToSend(item, priority, options);
      const dropped = exchange.displace(item);
      this._onDrop?.(dropped);
      return Promise.resolve();
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /**
   * Resolves with the next item; one that is a promise is awaited, even past the `timeout`. Rejects,
   * having taken nothing, with the signal's reason or a `TimeoutError`, or once the channel is closed
   * and empty, with the reason for that or else a `ChannelClosedError`. To wait on several channels,
   * use `receiveAny`: under `Promise.race`, the call that lost still takes an item.
   */
  receive(options?: WaitArgument): Promise<T> {
    return new Promise((resolve, reject) => {
      checkWait(options);
      const taken = this.tryReceive();
      if (taken) resolve(taken.value);
      else this._waitToReceive({ resolve, reject, batch: undefined, end: undefined }, options);
    });
  }

  /**
   * Resolves with 1 to `max` items. It waits for a first one for at most `timeout`, and then up to
   * `linger` milliseconds for more. Only then does it take any. It rejects as `receive` does.
   *
   * `linger` is 0 by default. It ends early once `max` items are buffered, or the channel is full or
   * closed. Receivers behind this one wait meanwhile. If a lower `limit` drops every item, it waits for
   * a first one again.
   */
  receiveMany(options: { max: number; linger?: number | undefined } & WaitArgument): Promise<T[]> {
    return new Promise((resolve, reject) => {
      checkOptions(options, {
        max: 'number!',
        linger: 'number',
        signal: 'any',
        timeout: 'number',
      });
      const batch = newBatch(options.max, options.linger);
      const wait = { signal: options.signal, timeout: options.timeout };
      checkWait(wait);
      this._waitToReceive({ resolve, reject, batch, end: undefined }, wait);
    });
  }

  /** Sends at once, or returns `false` if the channel is full or closed. It drops nothing. */
  trySend(item: T): boolean {
    return this._exchange.offer(item, this._priorityOf(item));
  }

  /** Takes the next item at once. Gives `undefined` if there is none, or a receiver is waiting. */
  tryReceive(): { value: T } | undefined {
    return this._exchange.poll();
  }

  /**
   * Rejects the waiting sends and all later ones. Buffered items can still be received, and after
   * them receivers get `reason`, if there is one. Only the first call counts.
   */
  close(reason?: unknown): void {
    this._exchange.close(reason);
  }

  /**
   * Receives until the channel is closed and empty, then throws the reason, if there is one. Leaving
   * early does not close the channel, and a step that is still waiting then takes nothing.
   *
   * If you call `next` by hand, end with `await iterator.return?.()` in a `finally`.
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return channelIterator(this._exchange, () => this.tryReceive());
  }

  /** Like `for await` over the channel, but each step is a `receiveMany`. */
  batches(options: { max: number; linger?: number | undefined }): AsyncIterableIterator<T[]> {
    checkOptions(options, { max: 'number!', linger: 'number' });
    const batch = newBatch(options.max, options.linger);
    return channelIterator<T[]>(this._exchange, () => undefined, batch);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return showCounts<Channel<T>>(this, 'length', 'limit', 'closed');
  }

  protected _refusals(): Refusals {
    return {
      send: 'rejects',
      receive: 'rejects',
      receiveMany: 'rejects',
      trySend: false,
      tryReceive: undefined,
      close: undefined,
      batches: 'throws',
      [Symbol.asyncIterator]: 'throws',
      _waitToReceive: 'throws',
    };
  }

  private _priorityOf(item: T): number | undefined {
    return this._priority === undefined ? undefined : readPriority(this._priority, item);
  }

  /** `receiveAny` comes in here too, so this is guarded as the public edits are. */
  private _waitToReceive(receiver: Receiver, options: WaitArgument | undefined): Place {
    return this._exchange.waitToReceive(receiver, options);
  }
}
