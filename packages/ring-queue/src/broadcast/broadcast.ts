import { GrowthBuffer } from '@coll/core';
import {
  checkInteger,
  checkOptions,
  checkSignal,
  MAX_LENGTH,
  Opaque,
  type WaitArgument,
} from '@coll/core/kit';
import { closedError } from '../channel/channel-closed-error.js';
import { BroadcastReader, type Message, type Stream } from './broadcast-reader.js';

/**
 * One stream for any number of readers, each of which gets every item. It keeps the latest `limit`
 * items, and a reader has only a position among them. So a slow reader holds up nobody and costs no
 * memory, and one that is not waiting can simply be dropped.
 *
 * @example
 * ```ts
 * import { Broadcast } from '@coll/ring-queue';
 *
 * const news = new Broadcast<string>({ limit: 2 });
 * const reader = news.read();
 * news.publish('rain'); // => 1
 * (await reader.next()).value; // => { id: 1, value: 'rain', missed: 0 }
 *
 * for (const word of ['hail', 'snow', 'sun']) news.publish(word);
 * (await reader.next()).value; // => { id: 3, value: 'snow', missed: 1 }
 * ```
 */
export class Broadcast<T> extends Opaque {
  private readonly _stream: Stream<T>;

  /** @param options `limit` is how many of the latest items it keeps, from 1. */
  constructor(options: { limit: number }) {
    super();
    checkOptions(options, { limit: 'number!' });
    const { limit } = options;
    checkInteger('set limit to', limit, 1, MAX_LENGTH);
    this._stream = {
      limit,
      ring: new GrowthBuffer(),
      lastId: 0,
      closed: false,
      reason: undefined,
      waiting: [],
    };
  }

  get limit(): number {
    return this._stream.limit;
  }

  /** The id of the latest item, or 0 before the first. */
  get lastId(): number {
    return this._stream.lastId;
  }

  get closed(): boolean {
    return this._stream.closed;
  }

  /**
   * Adds an item without waiting, and returns its id: 1, 2, 3… O(1), plus O(1) for each reader that is
   * waiting. After `close` it throws a `ChannelClosedError`.
   */
  publish(item: T): number {
    const stream = this._stream;
    const { ring, limit, lastId } = stream;
    if (stream.closed) throw closedError('publish', stream.reason);
    if (lastId < limit) ring.reserve(lastId + 1, limit);
    ring.slots[lastId % limit] = item;
    stream.lastId++;
    this._wake();
    return lastId + 1;
  }

  /**
   * A reader of the items whose ids are above `after`, which is from 0 to `lastId`, and by default
   * `lastId`. One that has fallen behind goes on with the oldest item that is kept, whose `missed` says
   * how many it lost. An item that is a promise is not awaited.
   *
   * An abort rejects its next step with the signal's reason, and `return()` ends the steps that wait.
   * A reader that has thrown is done.
   */
  read(
    options?: { after?: number | undefined } & Pick<WaitArgument, 'signal'>,
  ): AsyncIterableIterator<Message<T>> {
    checkOptions(options, { after: 'number', signal: 'any' });
    const { lastId } = this._stream;
    const { after = lastId, signal } = options ?? {};
    checkInteger('read after id', after, 0, lastId);
    if (!signal?.aborted) checkSignal(signal);
    return new BroadcastReader(this._stream, after, signal);
  }

  /**
   * Ends the stream. Each reader gets what is left and then ends, or throws `reason` if there is one.
   * Only the first call counts.
   */
  close(reason?: unknown): void {
    const stream = this._stream;
    if (stream.closed) return;
    stream.closed = true;
    stream.reason = reason;
    this._wake();
  }

  private _wake(): void {
    const { waiting } = this._stream;
    if (waiting.length === 0) return;
    // A reader that has another step joins the new list.
    this._stream.waiting = [];
    for (const reader of waiting) reader.wake();
  }
}
