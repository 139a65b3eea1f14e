import {
  callEach,
  checkBound,
  checkOptions,
  checkWait,
  describe,
  Unshared,
  type WaitOptions,
} from '@coll/core/kit';
import {
  type Batch,
  newBatch,
  newCalls,
  type Receiver,
  type Senders,
  setLingering,
} from './channel-calls.js';
import { ChannelClosedError } from './channel-closed-error.js';
import { dropOne, dropPast } from './channel-drops.js';
import { channelIterator } from './channel-iterator.js';
import { Deque } from '../deque/deque.js';
import { Heap } from '../priority/heap.js';
import { checkOverflow, type Overflow } from '../overflow.js';
import { readPriority } from '../priority/priority.js';

export interface ChannelOptions<T> {
  /** The most items to buffer, from 0 to `Infinity`. With 0, each is handed straight over. */
  limit: number;
  /** What `send` does when the channel is full. Default `'wait'`. */
  overflow?: 'wait' | Overflow;
  /** Hears each item that `overflow` drops. If it throws, the drop stands and `send` rejects. */
  onDrop?: (item: T) => void;
  /** Read as an item is sent. The least buffered item leaves first, and equals in order. */
  priority?: (item: T) => number;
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
export class Channel<T> implements AsyncIterable<T> {
  private _limit: number;
  private readonly _overflow: 'wait' | Overflow;
  private readonly _onDrop: ((item: T) => void) | undefined;
  private readonly _priority: ((item: T) => number) | undefined;
  /** A heap if there is a priority. It is changed before a call is settled, in case it is frozen. */
  private readonly _buffer: Deque<T> | Heap<T>;
  private readonly _calls = new Unshared(newCalls<T>);
  private _closed = false;
  private _reason: unknown = undefined;

  constructor(options: ChannelOptions<T>) {
    checkOptions(options, {
      limit: 'number!',
      overflow: 'string',
      onDrop: 'function',
      priority: 'function',
    });
    const { limit, overflow, onDrop, priority } = options;
    checkBound('limit', limit, 0);
    this._limit = limit;
    this._overflow = checkOverflow(overflow, 'wait');
    if (priority && this._overflow !== 'wait' && overflow !== 'drop-incoming') {
      throw new TypeError(
        `Cannot use ${describe(overflow)} as option "overflow" with a priority: expected wait, drop-incoming`,
      );
    }
    this._onDrop = onDrop;
    this._priority = priority;
    this._buffer = priority ? new Heap() : new Deque();
  }

  /** How many items are buffered. Those of waiting senders do not count. */
  get length(): number {
    return this._buffer.length;
  }

  get closed(): boolean {
    return this._closed;
  }

  /**
   * Raising it lets waiting senders in. Lowering it below the length drops nothing under `'wait'`,
   * and otherwise drops by the policy.
   */
  get limit(): number {
    return this._limit;
  }

  set limit(limit: number) {
    checkBound('limit', limit, 0);
    this._limit = limit;
    const dropped = this._overflow === 'wait' ? [] : dropPast(this._buffer, this._overflow, limit);
    this._admit(this._calls.get().senders);
    this._serve();
    if (this._onDrop) callEach(dropped, this._onDrop);
  }

  /**
   * Resolves once the item is buffered, received, or dropped by the policy. Rejects, having sent
   * nothing, with the signal's reason, a `TimeoutError` or a `ChannelClosedError`.
   */
  send(item: T, options?: WaitOptions): Promise<void> {
    try {
      // First, since the user's function may abort the signal, which would then never be heard.
      const priority = this._priorityOf(item);
      if (options !== undefined) checkWait(options);
      const sent = priority === undefined ? this.trySend(item) : this._offer(item, priority);
      if (sent) return Promise.resolve();
      if (this._closed) throw this._closedError('send');
      if (this._overflow === 'wait') return this._waitToSend(item, priority, options);
      const dropped = dropOne(this._buffer, this._overflow, item);
      this._onDrop?.(dropped);
      return Promise.resolve();
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /**
   * Resolves with the next item; one that is a promise is awaited. Rejects, having taken nothing,
   * with the signal's reason or a `TimeoutError`, or once the channel is closed and empty, with the
   * reason for that or else a `ChannelClosedError`.
   */
  receive(options?: WaitOptions): Promise<T> {
    return new Promise((resolve, reject) => {
      checkWait(options);
      const taken = this.tryReceive();
      if (taken) resolve(taken.value);
      else this._waitToReceive({ resolve, reject, batch: undefined, step: undefined }, options);
    });
  }

  /**
   * Resolves with 1 to `max` items. It waits for a first one for at most `timeout`, and then up to
   * `linger` milliseconds for more. Only then does it take any. It rejects as `receive` does.
   */
  receiveMany(options: { max: number; linger?: number } & WaitOptions): Promise<T[]> {
    return new Promise((resolve, reject) => {
      checkOptions(options, {
        max: 'number!',
        linger: 'number',
        signal: 'object',
        timeout: 'number',
      });
      const batch = newBatch(options.max, options.linger);
      const wait = { signal: options.signal, timeout: options.timeout };
      checkWait(wait);
      this._waitToReceive({ resolve, reject, batch, step: undefined }, wait);
    });
  }

  /** Sends at once, or returns `false` if the channel is full or closed. It drops nothing. */
  trySend(item: T): boolean {
    return this._offer(item, this._priorityOf(item));
  }

  /** Takes the next item at once. Gives `undefined` if there is none, or a receiver is waiting. */
  tryReceive(): { value: T } | undefined {
    const { senders, receivers } = this._calls.get();
    if (receivers.length > 0) this._serve();
    if (receivers.length > 0) return undefined;
    if (this._buffer.length > 0) return { value: this._takeBuffered(senders) };
    return this._hasItem(senders) ? { value: this._take(senders) } : undefined;
  }

  /**
   * Rejects the waiting sends and all later ones. Buffered items can still be received, and after
   * them receivers get `reason`, if there is one. Only the first call counts.
   */
  close(reason?: unknown): void {
    if (this._closed) return;
    this._closed = true;
    this._reason = reason;
    const { senders } = this._calls.get();
    for (let sender; (sender = senders.shift());) sender.reject(this._closedError('send'));
    this._serve();
  }

  /**
   * Receives until the channel is closed and empty, then throws the reason, if there is one. Leaving
   * early does not close the channel, and a step that is still waiting then takes nothing.
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return channelIterator(
      (iterator) => {
        const taken = this.tryReceive();
        if (taken) return Promise.resolve({ value: taken.value, done: false });
        return this._waitForStep(iterator, undefined);
      },
      (iterator) => this._withdraw(iterator),
    );
  }

  /** Like `for await` over the channel, but each step is a `receiveMany`. */
  batches(options: { max: number; linger?: number }): AsyncIterableIterator<T[]> {
    checkOptions(options, { max: 'number!', linger: 'number' });
    const batch = newBatch(options.max, options.linger);
    return channelIterator(
      (iterator) => this._waitForStep(iterator, { ...batch }),
      (iterator) => this._withdraw(iterator),
    );
  }

  private _priorityOf(item: T): number | undefined {
    return this._priority === undefined ? undefined : readPriority(this._priority, item);
  }

  private _offer(item: T, priority: number | undefined): boolean {
    if (this._closed) return false;
    if (this._buffer.length >= this._limit) return this._limit === 0 && this._handOver(item);
    const { receivers } = this._calls.get();
    if (receivers.length > 0 && this._handOver(item)) return true;
    this._store(item, priority);
    if (receivers.length > 0) this._serve();
    return true;
  }

  /** Gives an item straight to the first in line, unless that one gathers a batch in the buffer. */
  private _handOver(item: T): boolean {
    const { receivers } = this._calls.get();
    const receiver = receivers.first();
    if (!receiver || this._buffer.length > 0 || (receiver.batch && this._limit > 0)) return false;
    receivers.shift();
    receiver.resolve(receiver.batch ? [item] : item);
    return true;
  }

  private _store(item: T, priority: number | undefined): void {
    if (priority === undefined) (this._buffer as Deque<T>).push(item);
    else (this._buffer as Heap<T>).push(item, priority);
  }

  private _hasItem(senders: Senders<T>): boolean {
    return this._buffer.length > 0 || senders.first() !== undefined;
  }

  /** Takes the next item, which must exist. */
  private _take(senders: Senders<T>): T {
    if (this._buffer.length > 0) return this._takeBuffered(senders);
    const sender = senders.shift();
    sender?.resolve();
    return sender?.item as T;
  }

  private _takeBuffered(senders: Senders<T>): T {
    const item = this._buffer.shift() as T;
    this._admit(senders);
    return item;
  }

  private _takeMany(senders: Senders<T>, max: number): T[] {
    const items: T[] = [];
    while (items.length < max && this._hasItem(senders)) items.push(this._take(senders));
    return items;
  }

  /** Lets waiting senders into the buffer while it has room. */
  private _admit(senders: Senders<T>): void {
    while (senders.length > 0 && this._buffer.length < this._limit) {
      const sender = senders.shift();
      if (sender === undefined) return;
      this._store(sender.item, sender.priority);
      sender.resolve();
    }
  }

  /** Settles the waiting receivers in order, up to the first that must go on waiting. */
  private _serve(): void {
    const { senders, receivers } = this._calls.get();
    for (let receiver; (receiver = receivers.first());) {
      const { batch } = receiver;
      const hasItem = this._hasItem(senders);
      const wantsMore = batch?.linger && this._buffer.length < Math.min(batch.max, this._limit);
      if (!this._closed && (wantsMore || !hasItem)) {
        if (batch) setLingering(receivers, batch, hasItem);
        return;
      }
      receivers.shift();
      try {
        if (hasItem)
          receiver.resolve(batch ? this._takeMany(senders, batch.max) : this._take(senders));
        else this._turnAway(receiver);
      } catch (error) {
        receiver.reject(error); // The buffer is frozen, and our caller may be a timer.
      }
    }
  }

  private _waitToSend(item: T, priority: number | undefined, options?: WaitOptions): Promise<void> {
    return new Promise((resolve, reject) =>
      this._calls.get().senders.push({ item, priority, resolve, reject }, options),
    );
  }

  private _waitToReceive(receiver: Receiver, options?: WaitOptions): void {
    const { receivers } = this._calls.get();
    receivers.onEvent ??= () => this._serve();
    receivers.push(receiver, options);
    // A receiver of one item has tried already.
    if (receiver.batch || this._closed) this._serve();
  }

  private _waitForStep<V>(iterator: object, batch: Batch | undefined): Promise<IteratorResult<V>> {
    return new Promise((resolve, reject) =>
      this._waitToReceive({
        resolve: (value: V) => resolve({ value, done: false }),
        reject,
        batch,
        step: { iterator, end: () => resolve({ value: undefined, done: true }) },
      }),
    );
  }

  private _withdraw(iterator: object): void {
    const { receivers } = this._calls.get();
    const waiting = receivers.removeWhere(({ step }) => step?.iterator === iterator);
    for (const { step } of waiting) step?.end();
    this._serve();
  }

  /** Tells a receiver that no item will come. */
  private _turnAway(receiver: Receiver): void {
    if (this._reason !== undefined) receiver.reject(this._reason);
    else if (receiver.step) receiver.step.end();
    else receiver.reject(this._closedError('receive'));
  }

  private _closedError(action: string): ChannelClosedError {
    const options = this._reason === undefined ? undefined : { cause: this._reason };
    return new ChannelClosedError(
      `Cannot ${action} after close: expected an open channel`,
      options,
    );
  }
}
