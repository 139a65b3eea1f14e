import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { Channel, ChannelClosedError } from '@coll/ring-queue';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Model } from './channel-model.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => vi.useRealTimers());

async function step(iterator, call) {
  call.leave = () => iterator.return();
  return (await iterator.next()).value ?? 'closed';
}

/** Makes a call on the real channel, and tells what it came to. */
const CALLS = {
  send: (channel, { id, signal, timeout }) =>
    channel.send(id, { signal, timeout }).then(() => 'sent'),
  trySend: async (channel, { id }) =>
    channel.trySend(id) ? 'sent' : channel.closed ? 'closed' : 'full',
  receive: (channel, { signal, timeout }) => channel.receive({ signal, timeout }),
  receiveMany: (channel, { max, linger, signal, timeout }) =>
    channel.receiveMany({ max, linger, signal, timeout }),
  tryReceive: async (channel) => channel.tryReceive()?.value ?? 'empty',
  next: (channel, call) => step(channel[Symbol.asyncIterator](), call),
  batch: (channel, call) => step(channel.batches({ max: call.max, linger: call.linger }), call),
};

const LIMITS = [0, 1, 2, 3, 5, Infinity];

async function play(limit, { overflow, priority }, steps) {
  const dropped = [];
  const channel = new Channel({ limit, overflow, priority, onDrop: (item) => dropped.push(item) });
  const model = new Model(limit, overflow, priority);
  const calls = [];

  const start = (kind, { abortable, timeout, max, linger } = {}) => {
    const call = { kind, id: calls.length, actual: 'waiting' };
    if (['send', 'receive', 'receiveMany'].includes(kind)) {
      call.controller = abortable ? new AbortController() : undefined;
      Object.assign(call, { timeout, signal: call.controller?.signal });
    }
    if (['receiveMany', 'batch'].includes(kind)) Object.assign(call, { max, linger });
    calls.push(call);
    CALLS[kind](channel, call).then(
      (result) => (call.actual = result),
      (error) =>
        (call.actual = error instanceof ChannelClosedError ? 'closed' : (error.name ?? error)),
    );
    model[/send/i.test(kind) ? 'send' : 'receive'](call);
  };
  const giveUp = (call) => {
    if (call?.controller) call.controller.abort('aborted');
    else if (call?.leave) call.leave();
    else return;
    model.giveUp(call, call.leave ? 'closed' : 'aborted');
  };
  const compare = async () => {
    await setImmediate();
    expect(calls.map((call) => call.actual)).toEqual(calls.map((call) => call.expected));
    expect([channel.length, dropped]).toEqual([model.buffer.length, model.dropped]);
    expect(vi.getTimerCount()).toBe(model.timed.length);
    const listening = calls.filter(
      ({ signal }) => signal && getEventListeners(signal, 'abort').length > 0,
    );
    expect(listening).toEqual(calls.filter(({ signal, actual }) => signal && actual === 'waiting'));
  };
  const close = () => [channel, model].forEach((each) => each.close());

  for (const { kind, n, ...options } of steps) {
    if (kind in CALLS) start(kind, options);
    else if (kind === 'give up') giveUp([...model.receivers, ...model.senders][n % 3]);
    else if (kind === 'limit') model.setLimit((channel.limit = LIMITS[n % LIMITS.length]));
    else if (kind === 'tick')
      [vi.advanceTimersByTime, (ms) => model.advance(ms)].forEach((go) => go(n % 5));
    else if (n === 7) close();
    else await compare();
  }
  close();
  while (channel.length > 0) start('receive');
  await compare();

  // Whatever the model says: each item that was sent was received or dropped, and just once.
  const sent = calls.filter((call) => call.actual === 'sent').map((call) => call.id);
  const received = calls.flatMap((call) => call.actual).filter(Number.isInteger);
  if (!priority) expect(received).toEqual(received.toSorted((a, b) => a - b));
  expect([...received, ...dropped].sort((a, b) => a - b)).toEqual(sent);
}

const priority = (id) => (id * 7) % 4;

it.each([
  { overflow: 'wait' },
  { overflow: 'wait', priority },
  { overflow: 'drop-oldest' },
  { overflow: 'replace-newest' },
  { overflow: 'drop-incoming' },
  { overflow: 'drop-incoming', priority },
])('a channel with %o accounts for every item under random schedules', async (options) => {
  const others = ['give up', 'limit', 'tick', 'tick', 'pause or close'];
  const delay = fc.constantFrom(undefined, 0, 1, 3, 6, Infinity);
  const steps = fc.record({
    kind: fc.constantFrom(...Object.keys(CALLS), ...Array(5).fill('send'), ...others),
    n: fc.nat(17),
    abortable: fc.boolean(),
    timeout: delay,
    linger: delay,
    max: fc.integer({ min: 1, max: 4 }),
  });
  const property = fc.asyncProperty(
    fc.constantFrom(...LIMITS),
    fc.array(steps, { maxLength: 80, size: 'max' }),
    (limit, steps) => (vi.clearAllTimers(), play(limit, options, steps)),
  );
  await fc.assert(property, { seed: 5, numRuns: 150 });
});
