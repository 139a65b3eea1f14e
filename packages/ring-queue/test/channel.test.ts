import { getEventListeners } from 'node:events';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { Channel, ChannelClosedError } from '@coll/ring-queue';
import { describe, expect, it, vi } from 'vitest';
import { collect, filled, takeAll } from './channels.js';

const boom = new Error('boom');
const DONE = { value: undefined, done: true };
const closedError = (action, options?) =>
  new ChannelClosedError(`Cannot ${action} after close: expected an open channel`, options);

describe('Channel', () => {
  it('holds a sender back until there is room', async () => {
    const channel = filled([1, 2]);
    const sent = vi.fn();
    channel.send(3).then(sent);
    await setImmediate();
    expect([sent.mock.calls, channel.length, channel.limit, channel.trySend(4)]).toEqual([
      [],
      2,
      2,
      false,
    ]);
    expect(await channel.receive()).toBe(1);
    expect([sent.mock.calls.length, takeAll(channel)]).toEqual([1, [2, 3]]);
  });

  it('hands items straight over at limit 0', async () => {
    const channel = filled([]);
    expect(channel.trySend(1)).toBe(false);
    const receiving = channel.receive();
    expect([channel.trySend(2), await receiving]).toEqual([true, 2]);
    const sending = channel.send(3);
    expect([channel.length, channel.tryReceive(), await sending]).toEqual([
      0,
      { value: 3 },
      undefined,
    ]);
  });

  it('carries any value', async () => {
    const items = [undefined, null, NaN, 0, '', false];
    const channel = filled(items, { limit: Infinity });
    channel.close();
    expect(await collect(channel)).toEqual(items);
  });

  it('awaits a promise in receive only', async () => {
    const item = Promise.resolve('inner');
    const channel = filled([item, item, item]);
    const iterator = channel[Symbol.asyncIterator]();
    expect(await channel.receive()).toBe('inner');
    expect(channel.tryReceive().value).toBe(item);
    expect((await iterator.next()).value).toBe(item);
    const step = iterator.next();
    channel.trySend(item);
    expect((await step).value).toBe(item);
  });

  it.each([
    [undefined, new TypeError('Cannot use undefined as option "limit": expected a number')],
    [{ limit: -1 }, new RangeError('Cannot set limit to -1: expected 0 to Infinity')],
    [{ limit: 0.5 }, RangeError],
    [
      { limit: 1, onDrop: 1 },
      new TypeError('Cannot use 1 as option "onDrop": expected a function'),
    ],
    [
      { limit: 1, overflow: 1 },
      new TypeError('Cannot use 1 as option "overflow": expected a string'),
    ],
    [{ limit: 1, overflow: 'throw' }, 'Cannot use "throw" as option "overflow": expected wait, '],
  ])('refuses the options %o', (options, error) => {
    expect(() => new Channel(options)).toThrow(error);
  });

  it.each([
    [{ signal: {} }, 'Cannot use [object] as option "signal": expected an AbortSignal'],
    [
      { signal: { aborted: false, addEventListener() {} } },
      'Cannot use [object] as option "signal": expected an AbortSignal',
    ],
    [{ signal: 0 }, 'Cannot use 0 as option "signal": expected an object'],
    [{ timeOut: 5 }, 'Cannot use option "timeOut": expected signal, timeout'],
    [{ timeout: '5' }, 'Cannot use "5" as option "timeout": expected a number'],
  ])('rejects a call with %o, and changes nothing', async (options, message) => {
    const channel = filled([1], { limit: 2 });
    await expect(channel.send(2, options)).rejects.toThrow(new TypeError(message));
    await expect(channel.receive(options)).rejects.toThrow(new TypeError(message));
    expect(takeAll(channel)).toEqual([1]);
  });
});

describe.each([
  ['drop-oldest', [2, 3, 4], 1],
  ['replace-newest', [1, 2, 4], 3],
  ['drop-incoming', [1, 2, 3], 4],
])('a full channel with %s', (overflow, kept, dropped) => {
  it('drops one item on send, and none on trySend', async () => {
    const channel = filled([1, 2, 3], { overflow });
    expect(channel.trySend(9)).toBe(false);
    await channel.send(4);
    expect(takeAll(channel)).toEqual(kept);
  });

  it('keeps the change when onDrop throws', async () => {
    const onDrop = vi.fn(() => {
      throw boom;
    });
    const channel = filled([1, 2, 3], { overflow, onDrop });
    await expect(channel.send(4)).rejects.toBe(boom);
    expect([takeAll(channel), onDrop.mock.calls]).toEqual([kept, [[dropped]]]);
  });

  it('lets onDrop use the channel, which has already changed', async () => {
    const seen = [];
    const onDrop = (item) => (seen.push(...takeAll(channel)), channel.send(item));
    const channel = filled([1, 2, 3], { overflow, onDrop });
    await channel.send(4);
    expect([seen, takeAll(channel)]).toEqual([kept, [dropped]]);
  });
});

describe('an abort', () => {
  it('that came first rejects even a call that need not wait', async () => {
    const channel = filled([1], { limit: 2 });
    const signal = AbortSignal.abort(boom);
    await expect(channel.send(2, { signal })).rejects.toBe(boom);
    await expect(channel.receive({ signal })).rejects.toBe(boom);
    expect(takeAll(channel)).toEqual([1]);
  });

  it('wins over an item sent by an earlier listener of the same signal', async () => {
    const channel = filled([], { limit: 1 });
    const controller = new AbortController();
    const { signal } = controller;
    signal.addEventListener('abort', () => channel.trySend(1), { once: true });
    const receiving = channel.receive({ signal });
    controller.abort(boom);
    await expect(receiving).rejects.toBe(boom);
    expect([takeAll(channel), getEventListeners(signal, 'abort')]).toEqual([[1], []]);
  });

  it('by a timeout takes nothing', async () => {
    const channel = filled([], { limit: 1 });
    await expect(channel.receive({ signal: AbortSignal.timeout(1) })).rejects.toHaveProperty(
      'name',
      'TimeoutError',
    );
    await channel.send(1);
    expect(channel.length).toBe(1);
  });
});

describe('close', () => {
  it('rejects waiting and later sends, and receives once the buffer is empty', async () => {
    const channel = filled([1]);
    const waiting = channel.send(2);
    expect(channel.closed).toBe(false);
    channel.close();
    channel.close(boom);
    await expect(waiting).rejects.toThrow(closedError('send'));
    expect([channel.closed, await channel.receive(), channel.trySend(3)]).toEqual([true, 1, false]);
    await expect(channel.send(3)).rejects.toThrow(closedError('send'));
    const error = await channel.receive().catch((error) => error);
    expect([String(error), 'cause' in error]).toEqual([
      'ChannelClosedError: Cannot receive after close: expected an open channel',
      false,
    ]);
  });

  it.each([boom, null, 0])('with the reason %s gives it to receivers', async (reason) => {
    const channel = filled([]);
    const waiting = [channel.receive(), collect(channel)];
    channel.close(reason);
    const calls = await Promise.allSettled([...waiting, channel.receive(), collect(channel)]);
    expect(calls).toEqual(Array(4).fill({ status: 'rejected', reason }));
    await expect(channel.send(1)).rejects.toMatchObject({
      name: 'ChannelClosedError',
      cause: reason,
    });
  });
});

describe('iterating', () => {
  it('leaves the channel open on break', async () => {
    const channel = filled([1, 2]);
    for await (const item of channel[Symbol.asyncIterator]()) if (item === 1) break;
    expect([channel.closed, takeAll(channel)]).toEqual([false, [2]]);
  });

  it.each([
    ['items', (channel) => channel[Symbol.asyncIterator]()],
    ['batches', (channel) => channel.batches({ max: 2 })],
  ])('over %s is ended by Symbol.asyncDispose, as `await using` does', async (_, iterate) => {
    const channel = filled([], { limit: 1 });
    const iterator = iterate(channel);
    const step = iterator.next();
    expect(await iterator[Symbol.asyncDispose]()).toBeUndefined();
    channel.trySend(1);
    expect([await step, await iterator.next(), takeAll(channel)]).toEqual([DONE, DONE, [1]]);
  });

  it("withdraws its own waiting steps on return, and no one else's", async () => {
    const channel = filled([], { limit: 1 });
    const [mine, other] = [channel[Symbol.asyncIterator](), channel[Symbol.asyncIterator]()];
    const calls = [mine.next(), channel.receive(), mine.next(), other.next(), mine.next()];
    expect(await mine.return('end')).toEqual({ value: 'end', done: true });
    [1, 2, 3].forEach((item) => channel.trySend(item));
    expect(await Promise.all(calls)).toEqual([DONE, 1, DONE, { value: 2, done: false }, DONE]);
    expect([await mine.next(), takeAll(channel)]).toEqual([DONE, [3]]);
  });
});

describe('as the source of a stream', () => {
  const items = Array.from({ length: 50 }, (_, i) => i);

  function producing(reason?) {
    const channel = new Channel({ limit: 2 });
    void (async () => {
      for (const item of items) await channel.send(item);
      channel.close(reason);
    })();
    return channel;
  }

  it('feeds Readable.from, pipeline and a web ReadableStream', async () => {
    expect(await Readable.from(producing()).toArray()).toEqual(items);
    expect(await pipeline(producing(), collect)).toEqual(items);
    expect(await collect(ReadableStream.from(producing()))).toEqual(items);
  });

  it('fails them with the reason for closing', async () => {
    await expect(pipeline(Readable.from(producing(boom)), collect)).rejects.toBe(boom);
    await expect(collect(ReadableStream.from(producing(boom)))).rejects.toBe(boom);
  });

  it('lets a pipeline from Readable.from be aborted, and keeps what is sent afterwards', async () => {
    const channel = filled(['written'], { limit: 1 });
    const written = [];
    const sink = new Writable({
      objectMode: true,
      write: (item, _, done) => (written.push(item), done()),
    });
    const controller = new AbortController();
    const piping = pipeline(Readable.from(channel), sink, { signal: controller.signal });
    await setImmediate();
    controller.abort();
    await expect(piping).rejects.toHaveProperty('name', 'AbortError');
    await channel.send('x');
    await setImmediate();
    expect([written, takeAll(channel)]).toEqual([['written'], ['x']]);
  });

  it('loses no item to a stream that has been stopped', async () => {
    const channel = filled([], { limit: 1 });
    const stream = Readable.from(channel).resume();
    const reader = ReadableStream.from(channel).getReader();
    const reading = reader.read();
    await setImmediate();
    stream.destroy();
    await reader.cancel();
    channel.trySend(1);
    expect([await reading, takeAll(channel)]).toEqual([DONE, [1]]);
  });
});

it('still hears a signal for one call after another that shared it has been served', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const [served, waiting] = [new Channel({ limit: 1 }), new Channel({ limit: 1 })];
  const calls = [served.receive({ signal }), waiting.receive({ signal })];
  served.trySend(1);
  await calls[0];
  controller.abort(boom);
  await expect(calls[1]).rejects.toBe(boom);
});

it('takes a signal of null as none, as fetch does', async () => {
  const channel = new Channel({ limit: 0 });
  const options = { signal: null };
  const received = [channel.receive(options), channel.receiveMany({ max: 2, ...options })];
  for (const item of [1, 2]) await channel.send(item, options);
  const sending = channel.send(3, options);
  expect(await Promise.all([...received, channel.receive(), sending])).toEqual([
    1,
    [2],
    3,
    undefined,
  ]);
});

it.each([
  ['drop-oldest', 2997],
  ['replace-newest', 0],
])('keeps its order through a burst of many blocks, cut by %s', (overflow, first) => {
  const dropped = [];
  const channel = new Channel({ limit: 20_000, overflow, onDrop: (item) => dropped.push(item) });
  const items = Array.from({ length: 20_000 }, (_, i) => i);
  for (const item of items) channel.trySend(item);
  channel.limit = 17_003;
  const received = Array.from({ length: channel.length }, () => channel.tryReceive().value);
  expect(received).toEqual(items.splice(first, 17_003));
  expect(dropped).toEqual(items);
});
