import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { Channel, ChannelClosedError } from '@coll/ring-queue';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout'] }));
afterEach(() => vi.useRealTimers());

/** The rules of a channel on plain arrays. It writes what each call should come to on the call. */
class Model {
  buffer = [];
  senders = [];
  receivers = [];
  dropped = [];
  closed = false;

  constructor(
    readonly limit,
    readonly overflow,
  ) {}

  send(call) {
    if (this.closed) return void (call.expected = 'closed');
    call.expected = 'sent';
    if (this.receivers.length > 0) this.receivers.shift().expected = call.id;
    else if (this.buffer.length < this.limit) this.buffer.push(call.id);
    else if (call.kind === 'trySend') call.expected = 'full';
    else if (this.overflow === 'wait') this.wait(this.senders, call);
    else {
      this.buffer.push(call.id);
      const fromEnd = { 'drop-incoming': 1, 'replace-newest': 2 }[this.overflow] ?? Infinity;
      this.dropped.push(...this.buffer.splice(-fromEnd, 1));
    }
  }

  receive(call) {
    if (this.senders.length > 0) {
      this.buffer.push(this.senders[0].id);
      this.senders.shift().expected = 'sent';
    }
    if (this.buffer.length > 0) call.expected = this.buffer.shift();
    else if (call.kind === 'tryReceive') call.expected = 'empty';
    else if (this.closed) call.expected = 'closed';
    else this.wait(this.receivers, call);
  }

  wait(queue, call) {
    call.expected = 'waiting';
    queue.push(call);
  }

  abort(call) {
    for (const queue of [this.senders, this.receivers]) {
      if (queue.includes(call)) queue.splice(queue.indexOf(call), 1)[0].expected = 'aborted';
    }
  }

  close() {
    this.closed = true;
    for (const call of [...this.senders.splice(0), ...this.receivers.splice(0)])
      call.expected = 'closed';
  }
}

/** Makes a call on the real channel, and tells what it came to. */
const CALLS = {
  send: (channel, { id, signal }) => channel.send(id, { signal }).then(() => 'sent'),
  trySend: async (channel, { id }) =>
    channel.trySend(id) ? 'sent' : channel.closed ? 'closed' : 'full',
  receive: (channel, { signal }) => channel.receive({ signal }),
  tryReceive: async (channel) => channel.tryReceive()?.value ?? 'empty',
  next: async (channel) => (await channel[Symbol.asyncIterator]().next()).value ?? 'closed',
};

async function play(limit, overflow, steps) {
  const dropped = [];
  const channel = new Channel({ limit, overflow, onDrop: (item) => dropped.push(item) });
  const model = new Model(limit, overflow);
  const calls = [];

  const start = (kind, n) => {
    const call = { kind, id: calls.length, actual: 'waiting' };
    if (n % 3 > 0 && (kind === 'send' || kind === 'receive')) {
      const controller = new AbortController();
      call.signal = controller.signal;
      call.abort = () => (controller.abort('aborted'), model.abort(call));
      if (n % 3 === 2) setTimeout(call.abort, n % 10);
    }
    calls.push(call);
    model[/send/i.test(kind) ? 'send' : 'receive'](call);
    CALLS[kind](channel, call).then(
      (result) => (call.actual = result),
      (error) => (call.actual = error instanceof ChannelClosedError ? 'closed' : error),
    );
  };
  const compare = async () => {
    await setImmediate();
    expect(calls.map((call) => call.actual)).toEqual(calls.map((call) => call.expected));
    expect([channel.length, dropped]).toEqual([model.buffer.length, model.dropped]);
    const listening = calls.filter(
      ({ signal }) => signal && getEventListeners(signal, 'abort').length > 0,
    );
    expect(listening).toEqual(calls.filter(({ signal, actual }) => signal && actual === 'waiting'));
  };
  const close = () => [channel, model].forEach((each) => each.close());

  for (const [kind, n] of steps) {
    if (kind in CALLS) start(kind, n);
    else if (kind === 'abort') calls.at(-1 - (n % 5))?.abort?.();
    else if (kind === 'tick') vi.advanceTimersByTime(n % 5);
    else if (n % 8 === 7) close();
    else await compare();
  }
  close();
  while (channel.length > 0) start('receive', 0);
  await compare();
  vi.clearAllTimers();

  // Whatever the model says: each item that was sent was received or dropped, and just once.
  const sent = calls.filter((call) => call.actual === 'sent').map((call) => call.id);
  const received = calls.map((call) => call.actual).filter(Number.isInteger);
  expect(received).toEqual(received.toSorted((a, b) => a - b));
  expect([...received, ...dropped].sort((a, b) => a - b)).toEqual(sent);
}

it.each(['wait', 'drop-oldest', 'replace-newest', 'drop-incoming'])(
  'a channel with %s accounts for every item under random schedules',
  async (overflow) => {
    const kinds = [
      ...Object.keys(CALLS),
      'send',
      'send',
      'receive',
      'abort',
      'tick',
      'pause or close',
    ];
    const steps = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat()), {
      maxLength: 80,
      size: 'max',
    });
    const limits = fc.constantFrom(0, 1, 2, 3, Infinity);
    const property = fc.asyncProperty(limits, steps, (limit, steps) =>
      play(limit, overflow, steps),
    );
    await fc.assert(property, { seed: 5, numRuns: overflow === 'wait' ? 150 : 40 });
  },
);
