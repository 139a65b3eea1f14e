import { Unshared, type WaitArgument } from '@coll/core/kit';
import { BlockQueue } from '../deque/block-queue.js';
import type { Overflow } from '../overflow.js';
import { dropGreatest } from '../priority/drop-greatest.js';
import { Heap } from '../priority/heap.js';
import {
  newCalls,
  type Place,
  type Receiver,
  type Senders,
  setLingering,
} from './channel-calls.js';
import { closedError } from './channel-closed-error.js';

/**
 * The workings of a `Channel`: its buffer, its two lines of waiting calls, and who is served when.
 * It checks no argument and runs none of the user's callbacks.
 */
export class Exchange<T> {
  /** A heap if there are priorities. It is changed before a call is settled, in case it is frozen. */
  readonly buffer: BlockQueue<T> | Heap<T>;
  closed = false;
  private reason: unknown = undefined;
  private readonly calls = new Unshared(newCalls<T>);

  constructor(
    public limit: number,
    readonly overflow: 'wait' | Overflow,
    hasPriorities: boolean,
  ) {
    this.buffer = hasPriorities ? new Heap() : new BlockQueue();
  }

  /** Returns the items that the policy drops. */
  setLimit(limit: number): T[] {
    this.limit = limit;
    const dropped =
      this.overflow === 'wait' || this.buffer.length <= limit ? [] : this.dropExcess();
    this.admit(this.calls.get().senders);
    this.serve();
    return dropped;
  }

  /** Buffers an item or hands it over, and tells whether it could. */
  offer(item: T, priority: number | undefined): boolean {
    if (this.closed) return false;
    if (this.buffer.length >= this.limit) return this.limit === 0 && this.handOver(item);
    const { receivers } = this.calls.get();
    if (receivers.length > 0 && this.handOver(item)) return true;
    this.store(item, priority);
    if (receivers.length > 0) this.serve();
    return true;
  }

  /** Applies the dropping policy to an item that `offer` refused, and returns the one that is dropped. */
  displace(item: T): T {
    if (this.overflow === 'drop-incoming' || this.buffer.length === 0) return item;
    // A heap never comes with the other policies.
    const queue = this.buffer as BlockQueue<T>;
    const dropped = this.overflow === 'drop-oldest' ? queue.shift() : queue.pop();
    queue.push(item);
    return dropped;
  }

  /** Takes the next item, unless there is none or a receiver is waiting. */
  poll(): { value: T } | undefined {
    const { senders, receivers } = this.calls.get();
    if (receivers.length > 0) this.serve();
    if (receivers.length > 0) return undefined;
    if (this.buffer.length > 0) return { value: this.takeBuffered(senders) };
    return this.hasItem(senders) ? { value: this.take(senders) } : undefined;
  }

  waitToSend(item: T, priority: number | undefined, options?: WaitArgument): Promise<void> {
    return new Promise((resolve, reject) =>
      this.calls.get().senders.push({ item, priority, resolve, reject }, options),
    );
  }

  /** Puts a receiver in line. It may have been settled by the time that this returns. */
  waitToReceive(receiver: Receiver, options?: WaitArgument): Place {
    const { receivers } = this.calls.get();
    receivers.onEvent ??= () => this.serve();
    const place = receivers.push(receiver, options);
    // A receiver of one item has tried already.
    if (receiver.batch || this.closed) this.serve();
    return place;
  }

  /** Takes a receiver out of line, if it is still there. If it had a batch, call `serve` next. */
  withdraw(place: Place): void {
    this.calls.get().receivers.remove(place);
  }

  close(reason: unknown): void {
    if (this.closed) return;
    this.closed = true;
    this.reason = reason;
    const { senders } = this.calls.get();
    for (let sender; (sender = senders.shift());) sender.reject(this.sendError());
    this.serve();
  }

  /** What a send is rejected with, once the channel is closed. */
  sendError(): Error {
    return closedError('send', this.reason);
  }

  /** Settles the waiting receivers in order, up to the first that must go on waiting. */
  serve(): void {
    const { senders, receivers } = this.calls.get();
    for (let receiver; (receiver = receivers.first());) {
      const { batch } = receiver;
      const hasItem = this.hasItem(senders);
      const wantsMore = batch?.linger && this.buffer.length < Math.min(batch.max, this.limit);
      if (!this.closed && (wantsMore || !hasItem)) {
        if (batch) setLingering(receivers, batch, hasItem);
        return;
      }
      receivers.shift();
      try {
        if (!hasItem) this.tellClosed(receiver);
        else receiver.resolve(batch ? this.takeMany(senders, batch.max) : this.take(senders));
      } catch (error) {
        receiver.reject(error); // The buffer is frozen, and our caller may be a timer.
      }
    }
  }

  /** Removes the items that are past the limit, and returns them in the order they came. */
  private dropExcess(): T[] {
    const { buffer, limit } = this;
    if (buffer instanceof Heap) return dropGreatest(buffer, buffer.length - limit);
    const dropped: T[] = [];
    const fromFront = this.overflow === 'drop-oldest';
    while (buffer.length > limit) dropped.push(fromFront ? buffer.shift() : buffer.pop());
    return fromFront ? dropped : dropped.reverse();
  }

  /** Gives an item straight to the first in line, unless that one gathers a batch in the buffer. */
  private handOver(item: T): boolean {
    const { receivers } = this.calls.get();
    const receiver = receivers.first();
    if (!receiver || this.buffer.length > 0 || (receiver.batch && this.limit > 0)) return false;
    receivers.shift();
    receiver.resolve(receiver.batch ? [item] : item);
    return true;
  }

  private store(item: T, priority: number | undefined): void {
    if (priority === undefined) (this.buffer as BlockQueue<T>).push(item);
    else (this.buffer as Heap<T>).push(item, priority);
  }

  private hasItem(senders: Senders<T>): boolean {
    return this.buffer.length > 0 || senders.first() !== undefined;
  }

  /** Takes the next item, which must exist. */
  private take(senders: Senders<T>): T {
    if (this.buffer.length > 0) return this.takeBuffered(senders);
    const sender = senders.shift();
    sender?.resolve();
    return sender?.item as T;
  }

  private takeBuffered(senders: Senders<T>): T {
    const item = this.buffer.shift();
    this.admit(senders);
    return item;
  }

  private takeMany(senders: Senders<T>, max: number): T[] {
    const items: T[] = [];
    while (items.length < max && this.hasItem(senders)) items.push(this.take(senders));
    return items;
  }

  /** Lets waiting senders into the buffer while it has room. */
  private admit(senders: Senders<T>): void {
    while (senders.length > 0 && this.buffer.length < this.limit) {
      const sender = senders.shift();
      if (sender === undefined) return;
      this.store(sender.item, sender.priority);
      sender.resolve();
    }
  }

  /** Tells a receiver that no item will come. */
  private tellClosed(receiver: Receiver): void {
    if (this.reason !== undefined) receiver.reject(this.reason);
    else if (receiver.end) receiver.end();
    else receiver.reject(closedError('receive'));
  }
}
