import { Channel } from '@coll/ring-queue';
import { describe, expect, it } from 'vitest';
import { countSurvivors } from '../../../tooling/conformance/suite/assertions.js';

describe('Channel lets go of what', () => {
  const quiet = (promise) => promise.catch(() => {});
  const aborted = (call) => {
    const controller = new AbortController();
    const calling = call({ signal: controller.signal });
    controller.abort('stop');
    return quiet(calling);
  };
  const lasting = new AbortController().signal;

  it.each([
    ['was received', {}, (c, item) => (c.send(item), c.receive(), c.receive())],
    [
      'was iterated',
      { limit: 2 },
      (c, item) => (c.send(item), c.receive(), c[Symbol.asyncIterator]().next()),
    ],
    [
      'waited under a lasting signal',
      {},
      (c, item) => (c.send(item, { signal: lasting }), c.receive(), c.receive()),
    ],
    ['was dropped as oldest', { overflow: 'drop-oldest' }, (c, item) => (c.send(item), c.send(1))],
    ['was replaced', { overflow: 'replace-newest' }, (c, item) => (c.send(item), c.send(1))],
    ['was dropped on arrival', { overflow: 'drop-incoming' }, (c, item) => c.send(item)],
    [
      'was aborted between others',
      {},
      (c, item) => (c.send(1), aborted((options) => [c.send(item, options), c.send(2)][0])),
    ],
    [
      'was cut by a lower limit',
      { limit: 2, overflow: 'drop-incoming' },
      (c, item) => (c.send(item), (c.limit = 1)),
    ],
    [
      'was received in a batch, by priority',
      { limit: 2, priority: () => 1 },
      (c, item) => (c.send(item), c.receiveMany({ max: 2 })),
    ],
    [
      'waited under a long timeout',
      {},
      (c, item) => (c.send(item, { timeout: 1e6 }), c.receive(), c.receive()),
    ],
    ['was refused by close', {}, (c, item) => (quiet(c.send(item)), c.close())],
  ])('%s', async (_, options, act) => {
    const channel = new Channel({ limit: 1, ...options });
    channel.trySend(0);
    const ref = new WeakRef({});
    act(channel, ref.deref());
    expect(await countSurvivors([ref])).toBe(0);
    expect(channel.length).toBeLessThanOrEqual(channel.limit);
  });

  it('is the signal of an aborted receive, without waiting for the next send', async () => {
    const channel = new Channel({ limit: 0 });
    const first = channel.receive();
    const refs = [];
    for (let i = 0; i < 100; i++) {
      aborted((options) => (refs.push(new WeakRef(options.signal)), channel.receive(options)));
    }
    expect(await countSurvivors(refs)).toBe(0);
    expect([channel.trySend(1), channel.trySend(2), await first]).toEqual([true, false, 1]);
  });
});
