import { getEventListeners } from 'node:events';
import { Channel, ChannelClosedError, receiveAny } from '@coll/ring-queue';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { countSurvivors } from '../../../tooling/conformance/suite/assertions.js';
import { deepFreeze } from '../../core/test/deep-freeze.js';
import { filled, takeAll } from './channels.js';

const boom = new Error('boom');
const empty = (limit = 2) => new Channel({ limit });
const closed = (reason?, items = []) => {
  const channel = filled(items);
  channel.close(reason);
  return channel;
};
/** At a limit of 0, a channel takes an item only if a receiver waits. */
const isWaitedOn = (channel) => channel.trySend('probe');

describe('receiveAny', () => {
  it('takes one item, from the first channel in the list that has one', async () => {
    const channels = [empty(), filled([undefined, 'b']), filled(['c'])];
    expect(await receiveAny(channels)).toStrictEqual({ index: 1, value: undefined });
    expect(channels.map(takeAll)).toEqual([[], ['b'], ['c']]);
  });

  it('gives one item when two channels get one in the same tick, and the other stays', async () => {
    const [a, b] = [empty(), empty()];
    const receiving = receiveAny([a, b]);
    void b.send('first');
    void a.send('second');
    expect(await receiving).toEqual({ index: 1, value: 'first' });
    expect([takeAll(a), takeAll(b)]).toEqual([['second'], []]);
  });

  it('takes from a sender that waits at a limit of 0', async () => {
    const channel = empty(0);
    const sending = channel.send('handed');
    expect(await receiveAny([empty(), channel])).toEqual({ index: 1, value: 'handed' });
    await sending;
  });

  it('waits its turn in each channel', async () => {
    const [a, b] = [empty(), empty()];
    const calls = [a.receive(), receiveAny([a, b]), a.receive(), receiveAny([b, a])];
    for (const item of [1, 2, 3, 4]) a.trySend(item);
    expect(await Promise.all(calls)).toEqual([
      1,
      { index: 0, value: 2 },
      3,
      { index: 1, value: 4 },
    ]);
  });

  it('leaves alone the items that an earlier receiver lingers over', async () => {
    const a = filled([1], { limit: 9 });
    const batch = a.receiveMany({ max: 2, linger: Infinity });
    expect(await receiveAny([a, filled(['b'])])).toEqual({ index: 1, value: 'b' });
    const behind = receiveAny([a, empty()]);
    for (const item of [2, 3]) a.trySend(item);
    expect([await batch, await behind]).toEqual([[1, 2], { index: 0, value: 3 }]);
  });

  it('counts a channel that is listed twice at its first place, and takes once', async () => {
    const [a, b] = [empty(), empty()];
    const receiving = receiveAny([a, b, b]);
    for (const item of [1, 2, 3]) b.trySend(item);
    expect(await receiving).toEqual({ index: 1, value: 1 });
    expect(await receiveAny([b, a, b])).toEqual({ index: 0, value: 2 });
    expect(takeAll(b)).toEqual([3]);
  });

  it('does not await an item that is a promise', async () => {
    const never = new Promise(() => {});
    expect((await receiveAny([filled([never])])).value).toBe(never);
  });

  it('is not misled when the list is changed while it waits', async () => {
    const [a, b] = [empty(0), empty(0)];
    const list = [a, b];
    const receiving = receiveAny(list);
    list.length = 0;
    b.trySend(1);
    expect([await receiving, isWaitedOn(a)]).toEqual([{ index: 1, value: 1 }, false]);
  });

  it("goes through a subclass's tryReceive, as receive does", async () => {
    class Loud extends Channel {
      tryReceive() {
        return { value: super.tryReceive().value.toUpperCase() };
      }
    }
    const channel = new Loud({ limit: 1 });
    channel.trySend('a');
    expect(await receiveAny([channel])).toEqual({ index: 0, value: 'A' });
  });

  it('leaves the other channels if one that was frozen cannot give its item', async () => {
    const [a, b] = [filled([1], { limit: 9 }), empty(0)];
    const controller = new AbortController();
    const batch = a.receiveMany({ max: 2, linger: Infinity, signal: controller.signal });
    const receiving = receiveAny([a, b]);
    deepFreeze(a);
    controller.abort(boom);
    await expect(batch).rejects.toBe(boom);
    await expect(receiving).rejects.toThrow(TypeError);
    expect([a.length, isWaitedOn(b)]).toEqual([1, false]);
  });

  it('lets go of its item, while a channel that gave none lives on', async () => {
    const [quiet, busy] = [empty(), empty()];
    const earlier = quiet.receive();
    const refs = Array.from({ length: 100 }, () => {
      const item = {};
      void receiveAny([quiet, busy]);
      busy.trySend(item);
      return new WeakRef(item);
    });
    expect(await countSurvivors(refs)).toBe(0);
    quiet.trySend('last');
    expect(await earlier).toBe('last');
  });

  it.each([
    [[], new RangeError('Cannot receive from an empty list: expected a channel or more')],
    [undefined, new TypeError('Cannot read items from undefined: expected an iterable')],
    [empty(), new TypeError('Cannot read items from [object]: expected an iterable')],
  ])('rejects the list %o', async (list, error) => {
    await expect(receiveAny(list)).rejects.toStrictEqual(error);
  });

  it.each([
    [[null], undefined, new TypeError('Cannot receive from null: expected a Channel')],
    [[{}], undefined, new TypeError('Cannot receive from [object]: expected a Channel')],
    [[], { timeout: -1 }, new RangeError('Cannot set timeout to -1: expected 0 to Infinity')],
    [[], { max: 1 }, new TypeError('Cannot use option "max": expected signal, timeout, fair')],
    [[], { signal: AbortSignal.abort(boom) }, boom],
  ])('takes nothing when it is also given %o and %o', async (others, options, error) => {
    const channel = filled([1]);
    await expect(receiveAny([channel, ...others], options)).rejects.toStrictEqual(error);
    expect(takeAll(channel)).toEqual([1]);
  });
});

describe('a closed channel under receiveAny', () => {
  const ALL_CLOSED = 'Cannot receive after close: expected an open channel';

  it('still gives its items, and is passed over once it is empty', async () => {
    const channels = [closed(), closed(boom, [1]), filled([2])];
    expect(await receiveAny(channels)).toEqual({ index: 1, value: 1 });
    expect(await receiveAny(channels)).toEqual({ index: 2, value: 2 });
  });

  it('does not end the wait for the others', async () => {
    const [a, b] = [empty(), empty()];
    const receiving = receiveAny([closed(), a, a, b]);
    a.close();
    b.trySend(1);
    expect(await receiving).toEqual({ index: 3, value: 1 });
  });

  it('rejects with the first reason in the list, if no other has an item', async () => {
    const [before, after] = [empty(0), empty(0)];
    const channels = [closed(), before, closed(boom), closed('later'), after];
    await expect(receiveAny(channels)).rejects.toBe(boom);
    expect([before, after].map(isWaitedOn)).toEqual([false, false]);
  });

  it('rejects with a reason that comes during the wait', async () => {
    const [a, b] = [empty(0), empty(0)];
    const receiving = receiveAny([a, b]);
    b.close(null);
    expect(isWaitedOn(a)).toBe(false);
    await expect(receiving).rejects.toBe(null);
  });

  it('gives a ChannelClosedError when it is the last to close', async () => {
    const channel = empty();
    const receiving = receiveAny([closed(), channel, channel]);
    channel.close();
    await expect(receiving).rejects.toThrow(ChannelClosedError);
    await expect(receiveAny([closed(), channel])).rejects.toThrow(ALL_CLOSED);
  });
});

describe('a receiveAny that may give up', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  it.each([
    ['gets an item', (_, b) => b.trySend(1), { index: 1, value: 1 }],
    ['is aborted', (controller) => controller.abort('stop'), 'stop'],
    ['times out', () => vi.advanceTimersByTime(5), { name: 'TimeoutError' }],
    ['meets a reason', (_, b) => b.close('broken'), 'broken'],
  ])('leaves no timer, listener or place when it %s', async (_, end, outcome) => {
    const [a, b, controller] = [empty(0), empty(0), new AbortController()];
    const { signal } = controller;
    const receiving = receiveAny([a, b], { signal, timeout: 4.5 }).catch((error) => error);
    end(controller, b);
    expect([vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []]);
    expect([a, b].map(isWaitedOn)).toEqual([false, false]);
    expect([await receiving]).toMatchObject([outcome]);
  });

  it('keeps its timeout when a channel closes', async () => {
    const [a, b] = [empty(), empty()];
    const receiving = receiveAny([a, b], { timeout: 10 });
    vi.advanceTimersByTime(9);
    a.close();
    vi.advanceTimersByTime(1);
    await expect(receiving).rejects.toThrow('Cannot receive: expected an item within 10 ms');
  });

  it('takes nothing that an earlier listener of its signal sends', async () => {
    const [a, b, controller] = [empty(), empty(), new AbortController()];
    controller.signal.addEventListener('abort', () => b.trySend('kept'));
    const receiving = receiveAny([a, b], { signal: controller.signal });
    controller.abort(boom);
    await expect(receiving).rejects.toBe(boom);
    expect(takeAll(b)).toEqual(['kept']);
  });

  it('puts one listener on a signal, however many calls and channels there are', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const channels = Array.from({ length: 20 }, () => empty());
    const calls = channels.map(() => receiveAny(channels, { signal }).catch((reason) => reason));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    controller.abort('stop');
    expect(await Promise.all(calls)).toEqual(Array(20).fill('stop'));
  });
});

describe('the fair option', () => {
  const holding = (counts) =>
    counts.map((count, index) => {
      const channel = new Channel({ limit: Infinity });
      for (let i = 0; i < count; i++) channel.trySend(index);
      return channel;
    });

  it('chooses each channel that has an item as often, wherever the empty ones are', async () => {
    // Every way in which a shuffle of five can go, once each.
    const draws = Array.from({ length: 120 }, (_, n) => [
      0,
      (n % 2) / 2,
      (Math.floor(n / 2) % 3) / 3,
      (Math.floor(n / 6) % 4) / 4,
      Math.floor(n / 24) / 5,
    ]).flat();
    const random = vi.spyOn(Math, 'random').mockImplementation(() => draws.shift() + 0.01);
    const channels = holding([100, 0, 0, 100, 100]);
    const taking = Array.from({ length: 120 }, () => receiveAny(channels, { fair: true }));
    random.mockRestore();
    for (const { index, value } of await Promise.all(taking)) expect(value).toBe(index);
    expect(channels.map((channel) => channel.length)).toEqual([60, 0, 0, 60, 60]);
  });

  it.each([false, undefined])('prefers the first channel when it is %s', async (fair) => {
    const channels = holding([30, 30]);
    for (let i = 0; i < 30; i++) await receiveAny(channels, { fair, signal: null });
    expect(channels.map((channel) => channel.length)).toEqual([0, 30]);
  });

  it('waits for an item, or for its timeout', async () => {
    const channels = holding([0, 0]);
    await expect(receiveAny(channels, { fair: true, timeout: 1 })).rejects.toThrow('within 1 ms');
    const taking = receiveAny(channels, { fair: true });
    channels[1].trySend('a');
    expect(await taking).toEqual({ index: 1, value: 'a' });
  });

  it('must be a boolean, or nothing is taken', async () => {
    const channels = holding([1]);
    await expect(receiveAny(channels, { fair: 1 })).rejects.toStrictEqual(
      new TypeError('Cannot use 1 as option "fair": expected a boolean'),
    );
    expect(channels[0].length).toBe(1);
  });
});
