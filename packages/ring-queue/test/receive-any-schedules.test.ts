import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { Channel, ChannelClosedError, receiveAny } from '@coll/ring-queue';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Model } from './channel-model.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => vi.useRealTimers());

/** The rules of several channels, each by its own model, on one clock. */
class Models {
  constructor(readonly all) {}

  receiveAny(call) {
    const listed = call.list.map((at) => this.all[at]);
    const ready = listed.findIndex((model) => model.receivers.length === 0 && model.hasItem);
    if (ready >= 0) return void (call.expected = { index: ready, value: listed[ready].take() });
    const open = new Set(listed.filter((model) => !model.closed));
    const reason = listed.find((model) => model.reason)?.reason;
    if (reason || open.size === 0) return void (call.expected = reason ?? 'closed');

    call.expected = 'waiting';
    const standIns = new Map();
    call.settle = (outcome) => {
      call.expected = outcome;
      for (const [model, standIn] of standIns) {
        if (standIn.expected === 'waiting')
          model.receivers.splice(model.receivers.indexOf(standIn), 1);
      }
    };
    for (const model of open) {
      const standIn = { timeout: call.timeout, call };
      standIn.onServed = () => {
        const value = standIn.expected;
        if (value !== 'closed') call.settle({ index: listed.indexOf(model), value });
        else if (model.reason) call.settle(model.reason);
        else if (open.delete(model) && open.size === 0) call.settle('closed');
      };
      standIns.set(model, standIn);
      model.receive(standIn);
    }
  }

  giveUp(call, outcome) {
    if (call.expected !== 'waiting') return;
    if (call.settle) call.settle(outcome);
    else this.all[call.list[0]].giveUp(call, outcome);
  }

  /** Timers fire in order of time, and then of starting, whichever channel they are on. */
  advance() {
    for (const model of this.all) model.now++;
    for (let next; (next = this.#due()[0]);) {
      const [model, call] = next;
      if (call.lingers) call.linger = 0;
      else this.giveUp(call.call ?? call, 'TimeoutError');
      model.serve();
    }
  }

  #due() {
    return this.all
      .flatMap((model) => model.timed.filter(({ due }) => due <= model.now).map((c) => [model, c]))
      .sort(([, a], [, b]) => a.due - b.due || a.timer - b.timer);
  }
}

const CALLS = {
  send: ([channel], { id, signal, timeout }) =>
    channel.send(id, { signal, timeout }).then(() => 'sent'),
  receive: ([channel], { signal, timeout }) => channel.receive({ signal, timeout }),
  receiveMany: ([channel], { max, linger, signal, timeout }) =>
    channel.receiveMany({ max, linger, signal, timeout }),
  receiveAny: (channels, { signal, timeout }) => receiveAny(channels, { signal, timeout }),
};

async function play(settings, steps) {
  const channels = settings.map((options) => new Channel(options));
  const models = new Models(settings.map((s) => new Model(s.limit, 'wait', s.priority)));
  let timers = 0;
  for (const model of models.all) {
    Object.defineProperty(model, 'timers', { get: () => timers, set: (next) => (timers = next) });
  }
  const calls = [];

  const start = (kind, { list, timeout, max, linger }) => {
    const controller = new AbortController();
    const call = { kind, id: calls.length, list, timeout, controller, signal: controller.signal };
    if (kind === 'receiveMany') Object.assign(call, { max, linger });
    calls.push(Object.assign(call, { actual: 'waiting' }));
    const listed = list.map((at) => channels[at]);
    CALLS[kind](listed, call).then(
      (result) => (call.actual = result),
      (error) => {
        // A model of one channel knows no reasons, and calls them all "closed".
        const isClosed = error instanceof ChannelClosedError || /^broken/.test(error);
        const isTold = kind === 'receiveAny' && typeof error === 'string';
        call.actual = isClosed && !isTold ? 'closed' : (error.name ?? error);
      },
    );
    if (kind === 'receiveAny') models.receiveAny(call);
    else models.all[list[0]][kind === 'send' ? 'send' : 'receive'](call);
  };
  const close = (at, reason?) => {
    channels[at].close(reason);
    if (!models.all[at].closed) Object.assign(models.all[at], { reason }).close();
  };
  const abort = (n) => {
    const waiting = calls.filter(({ expected }) => expected === 'waiting');
    const call = waiting[n % waiting.length];
    call?.controller.abort('aborted');
    if (call) models.giveUp(call, 'aborted');
  };
  const tick = () => {
    vi.advanceTimersByTime(1);
    models.advance();
  };
  const compare = async () => {
    await setImmediate();
    expect(calls.map((call) => call.actual)).toEqual(calls.map((call) => call.expected));
    expect(channels.map(({ length }) => length)).toEqual(models.all.map((m) => m.buffer.length));
    const listening = calls.filter(({ signal }) => getEventListeners(signal, 'abort').length > 0);
    expect(listening).toEqual(calls.filter(({ actual }) => actual === 'waiting'));
  };

  for (const { kind, n, ...options } of steps) {
    if (kind in CALLS) start(kind, options);
    else if (kind === 'abort') abort(n);
    else if (kind === 'tick') tick();
    else if (n < 6) close(options.list[0], n < 2 ? `broken ${options.list[0]}` : undefined);
    else await compare();
  }
  channels.forEach((_, at) => close(at));
  while (channels.some(({ length }) => length > 0)) start('receiveAny', { list: [0, 1, 2] });
  await compare();
  expect(vi.getTimerCount()).toBe(0);

  // Whatever the model says: each item that was sent was received, and just once.
  const sent = calls.filter(({ actual }) => actual === 'sent').map(({ id }) => id);
  const received = calls.flatMap(({ actual }) => actual.value ?? actual).filter(Number.isInteger);
  expect(received.sort((a, b) => a - b)).toEqual(sent);
}

it.each([
  ['with room', [1, 2, 5, Infinity], undefined],
  ['at a limit of 0', [0], undefined],
  ['with priorities', [0, 1, 3, 5], (id) => (id * 7) % 4],
])('receiveAny loses and repeats nothing beside other calls, %s', async (_, limits, priority) => {
  const kinds = ['receive', 'receiveMany', 'abort', 'tick', 'tick', 'pause or close'];
  const delay = fc.constantFrom(undefined, 1, 2, 4, Infinity);
  const step = fc.record({
    kind: fc.constantFrom(...Array(3).fill('receiveAny'), ...Array(5).fill('send'), ...kinds),
    list: fc.array(fc.nat(2), { minLength: 1, maxLength: 4 }),
    n: fc.nat(17),
    timeout: delay,
    linger: delay,
    max: fc.integer({ min: 1, max: 4 }),
  });
  const settings = fc.constantFrom(...limits).map((limit) => ({ limit, priority }));
  const property = fc.asyncProperty(
    fc.tuple(settings, settings, settings),
    fc.array(step, { maxLength: 80, size: 'max' }),
    (settings, steps) => (vi.clearAllTimers(), play(settings, steps)),
  );
  await fc.assert(property, { seed: 22, numRuns: 150 });
});
