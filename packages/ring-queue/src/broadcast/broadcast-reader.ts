import type { GrowthBuffer } from '@coll/core';
import { checkSignal, onAbort, Opaque, type WaitArgument } from '@coll/core/kit';

/** An item as a reader gets it. */
export type Message<T> = {
  id: number;
  value: T;
  /** How many items the reader lost just before this one. */
  missed: number;
};

/** What the readers of one `Broadcast` share. */
export interface Stream<T> {
  readonly limit: number;
  /** The item with an id is in slot `(id - 1) % limit`, until a later one takes that. */
  readonly ring: GrowthBuffer<T>;
  lastId: number;
  closed: boolean;
  reason: unknown;
  /** The readers that have a step waiting. Nothing else refers to a reader. */
  waiting: BroadcastReader<T>[];
}

/** A call of `next` that is not settled. */
interface Step<T> {
  readonly resolve: (result: IteratorResult<Message<T>>) => void;
  readonly reject: (reason: unknown) => void;
  next: Step<T> | undefined;
}

/** A position in a stream. */
export class BroadcastReader<T> extends Opaque implements AsyncIterableIterator<Message<T>> {
  private first: Step<T> | undefined = undefined;
  private last: Step<T> | undefined = undefined;
  /** Its index among the stream's waiting readers, or -1. */
  private place = -1;
  private stopListening: (() => void) | undefined = undefined;

  /** @param stream Dropped at the end, so that a finished reader stays finished. */
  constructor(
    private stream: Stream<T> | undefined,
    private lastId: number,
    private readonly signal: WaitArgument['signal'],
  ) {
    super();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<Message<T>>> {
    return new Promise((resolve, reject) => {
      const before = this.last;
      this.last = { resolve, reject, next: undefined };
      if (before) return void (before.next = this.last);
      this.first = this.last;
      this.serve();
    });
  }

  async return(value?: unknown): Promise<IteratorResult<Message<T>>> {
    this.end();
    return { value, done: true };
  }

  /** Is called once the stream has taken this reader off its list. */
  wake(): void {
    this.place = -1;
    this.serve();
  }

  /** Settles the steps in order, up to the first that must wait. */
  private serve(): void {
    const { stream } = this;
    if (!stream) return this.end();
    const { limit, lastId, reason } = stream;
    try {
      if (this.signal?.aborted) checkSignal(this.signal);
    } catch (error) {
      return this.fail(error);
    }
    while (this.first && this.lastId < lastId) {
      const missed = Math.max(lastId - limit - this.lastId, 0);
      const id = (this.lastId += missed + 1);
      const value = stream.ring.slots[(id - 1) % limit];
      this.shift().resolve({ value: { id, value, missed }, done: false });
    }
    if (!this.first) {
      // A loop asks again before this runs, and so keeps its listener. In Node, changing a signal's
      // listeners costs twenty times what a step does.
      if (this.stopListening) void Promise.resolve().then(() => this.first ?? this.release());
    } else if (!stream.closed) {
      if (this.place < 0) this.place = stream.waiting.push(this) - 1;
      if (this.signal) this.stopListening ??= onAbort(this.signal, () => this.serve());
    } else if (reason === undefined) this.end();
    else this.fail(reason);
  }

  /** Rejects the first step, if there is one, and ends the others. */
  private fail(reason: unknown): void {
    if (!this.first) return;
    this.shift().reject(reason);
    this.end();
  }

  private end(): void {
    if (this.stream && this.place >= 0) {
      // The last in the list takes its place.
      const { waiting } = this.stream;
      (waiting[this.place] = waiting[waiting.length - 1]).place = this.place;
      waiting.pop();
    }
    this.stream = undefined;
    this.release();
    while (this.first) this.shift().resolve({ value: undefined, done: true });
  }

  private release(): void {
    this.stopListening?.();
    this.stopListening = undefined;
  }

  private shift(): Step<T> {
    const step = this.first as Step<T>;
    this.first = step.next;
    if (!this.first) this.last = undefined;
    return step;
  }
}
