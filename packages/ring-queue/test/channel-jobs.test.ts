import { ChannelClosedError } from '@coll/ring-queue';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { collect, filled, takeAll } from './channels.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const boom = new Error('boom');
const tick = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);

/** An object whose `result` becomes what the promise comes to. */
function follow(promise) {
  const call = { result: 'waiting' };
  const note = (result) => (call.result = result);
  promise.then(note, note);
  return call;
}

describe('a priority', () => {
  const priority = Math.floor;

  it('hands out the least buffered item, and lets senders in as they came', async () => {
    const channel = filled([5.2, 5.1, 3], { priority });
    const sends = [9, 1].map((item) => channel.send(item));
    expect(takeAll(channel)).toEqual([3, 5.2, 1, 5.1, 9]);
    await Promise.all(sends);
  });

  it('is read once, when send is called', () => {
    const [first, second, late] = [{ rank: 1 }, { rank: 2 }, { rank: 3 }];
    const read = vi.fn(({ rank }) => rank);
    const channel = filled([first, second], { priority: read });
    void channel.send(late);
    late.rank = 0;
    expect(takeAll(channel)).toEqual([first, second, late]);
    expect(read.mock.calls).toEqual([[first], [second], [late]]);
  });

  it('that aborts the signal of its own send has that send rejected', async () => {
    const controller = new AbortController();
    const channel = filled([], { limit: 0, priority: () => (controller.abort(boom), 1) });
    const sending = follow(channel.send('late', { signal: controller.signal }));
    await tick();
    expect([sending.result, channel.tryReceive()]).toEqual([boom, undefined]);
  });

  it('that is no number is refused, even if a receiver waits', async () => {
    const error = new TypeError('Cannot use NaN as a priority: expected a number');
    const channel = filled([], { priority });
    const receiving = channel.receive();
    expect(() => channel.trySend('x')).toThrow(error);
    await expect(channel.send('x')).rejects.toThrow(error);
    expect([channel.trySend(0), await receiving]).toEqual([true, 0]);
  });

  it.each(['drop-oldest', 'replace-newest'])('cannot go with %s', (overflow) => {
    expect(() => filled([], { priority, overflow })).toThrow(
      new TypeError(
        `Cannot use "${overflow}" as option "overflow" with a priority: expected wait, drop-incoming`,
      ),
    );
  });
});

describe('a timeout', () => {
  it.each([
    ['receive', (channel, timeout) => channel.receive({ timeout }), 'receive: expected an item'],
    ['send', (channel, timeout) => channel.send(1, { timeout }), 'send: expected room'],
    [
      'receiveMany',
      (channel, timeout) => channel.receiveMany({ max: 2, timeout }),
      'receive: expected an item',
    ],
  ])('ends %s when it passes, even past 2^31, and not before', async (_, start, words) => {
    for (const timeout of [50, 2 ** 31 - 1, 2 ** 32 + 5]) {
      const channel = filled([]);
      const call = follow(start(channel, timeout));
      await tick(timeout - 1);
      expect(call.result).toBe('waiting');
      await tick(1);
      expect(String(call.result)).toBe(`TimeoutError: Cannot ${words} within ${timeout} ms`);
      expect([channel.trySend(2), channel.tryReceive()]).toEqual([false, undefined]);
    }
  });

  it('of 0 lets through a call that need not wait, and one of Infinity sets no timer', async () => {
    const channel = filled([], { limit: 1 });
    await channel.send(1, { timeout: 0 });
    expect(await channel.receive({ timeout: 0 })).toBe(1);
    void channel.receive({ timeout: Infinity });
    expect(vi.getTimerCount()).toBe(0);
  });

  it.each([-1, -0.5, NaN])(
    'of %s is a RangeError, even where no wait is needed',
    async (timeout) => {
      const channel = filled([1], { limit: 2 });
      await expect(channel.send(2, { timeout })).rejects.toThrow(RangeError);
      await expect(channel.receive({ timeout })).rejects.toThrow(
        `Cannot set timeout to ${timeout}`,
      );
      await expect(channel.receiveMany({ max: 1, timeout })).rejects.toThrow(RangeError);
      expect(takeAll(channel)).toEqual([1]);
    },
  );
});

describe('receiveMany', () => {
  it('takes at once by default, from the buffer and from waiting senders', async () => {
    const channel = filled([1, 2]);
    [3, 4, 5].forEach((item) => channel.send(item));
    expect(await channel.receiveMany({ max: 4 })).toEqual([1, 2, 3, 4]);
    expect(await channel.receiveMany({ max: Infinity })).toEqual([5]);
  });

  it('leaves both items when it is aborted while it lingers over two', async () => {
    const channel = filled([1, 2], { limit: 9 });
    const controller = new AbortController();
    const call = follow(channel.receiveMany({ max: 5, linger: 100, signal: controller.signal }));
    await tick(50);
    expect(channel.tryReceive()).toBeUndefined();
    controller.abort(boom);
    await tick();
    expect([call.result, takeAll(channel), vi.getTimerCount()]).toEqual([boom, [1, 2], 0]);
  });

  it('lingers from its first item, and past its timeout', async () => {
    const channel = filled([], { limit: 9 });
    const call = follow(channel.receiveMany({ max: 5, linger: 100, timeout: 30 }));
    for (const item of [1, 2]) await tick(20).then(() => channel.send(item));
    await tick(79);
    expect(call.result).toBe('waiting');
    await tick(1);
    expect(call.result).toEqual([1, 2]);
  });

  it('yields to the next in line as soon as its signal is aborted', async () => {
    const channel = filled([1, 2], { limit: 9 });
    const controller = new AbortController();
    const { signal } = controller;
    let taken;
    signal.addEventListener('abort', () => (taken = channel.tryReceive()));
    const calls = [channel.receiveMany({ max: 5, linger: 9, signal }), channel.receive()].map(
      follow,
    );
    controller.abort(boom);
    await tick();
    expect([calls[0].result, calls[1].result, taken]).toEqual([boom, 1, { value: 2 }]);
  });

  it.each([
    [undefined, new TypeError('Cannot use undefined as option "max": expected a number')],
    [{ max: 0 }, new RangeError('Cannot set max to 0: expected 1 to Infinity')],
    [{ max: 1, linger: -1 }, new RangeError('Cannot set linger to -1: expected 0 to Infinity')],
    [{ max: 1, linger: '1' }, TypeError],
    [{ max: 1, wait: 1 }, 'Cannot use option "wait": expected max, linger'],
  ])('refuses %o, as batches does', async (options, error) => {
    const channel = filled([1]);
    await expect(channel.receiveMany(options)).rejects.toThrow(error);
    expect(() => channel.batches(options)).toThrow(error);
    expect(channel.length).toBe(1);
  });
});

describe('batches', () => {
  it('gives each step a linger of its own', async () => {
    const channel = filled([1], { limit: 9 });
    const call = follow(collect(channel.batches({ max: 3, linger: 10 })));
    for (const item of [2, 3, 4, 5, 6]) await tick(6).then(() => channel.send(item));
    channel.close();
    await tick();
    expect(call.result).toEqual([
      [1, 2],
      [3, 4],
      [5, 6],
    ]);
    await expect(channel.receiveMany({ max: 1 })).rejects.toThrow(ChannelClosedError);
  });

  it('throws the reason for closing after the last batch', async () => {
    const channel = filled([1, 2, 3]);
    channel.close(boom);
    const iterator = channel.batches({ max: 2, linger: Infinity });
    expect([(await iterator.next()).value, (await iterator.next()).value]).toEqual([[1, 2], [3]]);
    await expect(iterator.next()).rejects.toBe(boom);
  });
});

describe('setting the limit', () => {
  it.each([
    [{ overflow: 'drop-oldest' }, [1, 3], [4, 2]],
    [{ overflow: 'replace-newest' }, [4, 2], [1, 3]],
    [{ overflow: 'drop-incoming' }, [4, 2], [1, 3]],
    [{ overflow: 'drop-incoming', priority: Number }, [1, 2], [4, 3]],
    [{ overflow: 'wait' }, [4, 2, 1, 3], []],
  ])('lower with %o keeps %o, and onDrop hears %o', (options, kept, dropped) => {
    const onDrop = vi.fn();
    const channel = filled([4, 2, 1, 3], { ...options, onDrop });
    channel.limit = 2;
    expect([channel.limit, takeAll(channel), onDrop.mock.calls.flat()]).toEqual([2, kept, dropped]);
  });

  it('narrows a sliding window', async () => {
    const dropped = [];
    const channel = filled([2, 3, 4, 5], {
      overflow: 'drop-oldest',
      onDrop: (n) => dropped.push(n),
    });
    channel.limit = 2;
    await channel.send(6);
    expect([takeAll(channel), dropped]).toEqual([
      [5, 6],
      [2, 3, 4],
    ]);
  });

  it('tells onDrop of every item even if it throws, and keeps the change', () => {
    const onDrop = vi.fn(() => {
      throw boom;
    });
    const channel = filled([1, 2, 3], { overflow: 'drop-oldest', onDrop });
    expect(() => (channel.limit = 1)).toThrow(boom);
    expect([channel.limit, takeAll(channel), onDrop.mock.calls]).toEqual([1, [3], [[1], [2]]]);
  });

  it.each([
    [-1, RangeError],
    [1.5, RangeError],
    ['2', TypeError],
  ])('to %o is refused', (limit, error) => {
    const channel = filled([1], { overflow: 'drop-oldest' });
    expect(() => (channel.limit = limit)).toThrow(error);
    expect([channel.limit, channel.length]).toEqual([1, 1]);
  });
});
