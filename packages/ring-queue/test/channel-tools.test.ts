import { setImmediate } from 'node:timers/promises';
import { Channel } from '@coll/ring-queue';
import { effect, reactive } from '@vue/reactivity';
import cloneDeep from 'lodash/cloneDeep.js';
import { describe, expect, it } from 'vitest';
import { deepFreeze, FREEZES } from '../../core/test/deep-freeze.js';
import { filled, takeAll } from './channels.js';

describe.each([
  ['in order', {}],
  ['by priority', { priority: Number }],
  ['that drops', { overflow: 'drop-incoming' }],
])('a channel %s', (_, options) => {
  const CALLS = {
    send: (channel) => void channel.send(7).catch(() => {}),
    trySend: (channel) => channel.trySend(7),
    receive: (channel) => channel.receive({ timeout: 0 }),
    tryReceive: (channel) => channel.tryReceive(),
    receiveMany: (channel) => channel.receiveMany({ max: 9, linger: 1, timeout: 0 }),
    next: (channel) => channel.length && channel[Symbol.asyncIterator]().next(),
    close: (channel) => channel.close(),
    lower: (channel) => (channel.limit = 1),
    raise: (channel) => (channel.limit = 9),
  };

  /** A channel of limit 2 that has been sent these items, and a look at all that became of them. */
  function after(items) {
    const channel = new Channel({ limit: 2, ...options });
    const sent = [];
    for (const item of items) channel.send(item).then(() => sent.push(item), String);
    const look = async () => {
      await setImmediate();
      return [channel.limit, channel.closed, takeAll(cloneDeep(channel)), [...sent]];
    };
    return { channel, look };
  }

  describe.each(FREEZES)('that is %s', (_, freeze) => {
    it.each(Object.keys(CALLS))('does all of %s or none', async (name) => {
      for (const items of [[], [1], [1, 2, 3]]) {
        const [frozen, twin] = [after(items), after(items)];
        const before = await frozen.look();
        const outcome = async (channel) => {
          try {
            return await (name === 'send' && items.length < 2
              ? channel.send(7)
              : CALLS[name](channel));
          } catch (error) {
            return error.name;
          }
        };
        const result = await outcome(freeze(frozen.channel));
        if (result === 'TypeError') expect(await frozen.look()).toEqual(before);
        else
          expect([result, await frozen.look()]).toEqual([
            await outcome(twin.channel),
            await twin.look(),
          ]);
      }
    });
  });

  it('has a deep clone with its items, and without its waiting calls', async () => {
    const { channel, look } = after([1, 2, 3]);
    const before = await look();
    const copy = cloneDeep(channel);
    expect(takeAll(copy)).toEqual([1, 2]);
    const receiving = copy.receive();
    await copy.send(4);
    copy.close();
    expect([await receiving, await look()]).toEqual([4, before]);
  });

  it('works behind Vue, where its length is reactive', async () => {
    const raw = new Channel({ limit: 2, ...options });
    const channel = reactive(raw);
    let length;
    effect(() => (length = channel.length));
    const receiving = raw.receiveMany({ max: 2, linger: Infinity });
    await channel.send(1);
    expect(length).toBe(1);
    await channel.send(2);
    expect([await receiving, length]).toEqual([[1, 2], 0]);
  });
});

it("keeps a channel's receiver from its deep clone", async () => {
  const channel = filled([], { limit: 1 });
  const receiving = channel.receive();
  cloneDeep(channel).trySend('copy');
  channel.trySend('original');
  expect(await receiving).toBe('original');
});

it('still aborts and times out the calls of a channel that was frozen while they waited', async () => {
  const channel = filled([]);
  const controller = new AbortController();
  const calls = [channel.receive({ signal: controller.signal }), channel.receive({ timeout: 1 })];
  deepFreeze(channel);
  controller.abort('stop');
  await expect(calls[0]).rejects.toBe('stop');
  await expect(calls[1]).rejects.toHaveProperty('name', 'TimeoutError');
});

it("leaves a channel's subclass its own names, and calls its overrides as before", async () => {
  const seen = [];
  class Mine extends Channel {
    buffer = 'mine';
    senders = 'mine';
    reason = 'mine';
    receiveMany = undefined;
    trySend(item) {
      seen.push('send');
      return super.trySend(item);
    }
    tryReceive() {
      seen.push('receive');
      return super.tryReceive();
    }
  }
  const channel = new Mine({ limit: 2 });
  await Promise.all([channel.send(1), channel.send(2)]);
  channel.close();
  expect([await channel.receive(), (await channel.batches({ max: 2 }).next()).value]).toEqual([
    1,
    [2],
  ]);
  expect([seen, channel.reason]).toEqual([['send', 'send', 'receive'], 'mine']);
});
