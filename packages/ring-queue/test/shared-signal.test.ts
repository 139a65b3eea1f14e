import { getEventListeners } from 'node:events';
import { Channel } from '@coll/ring-queue';
import { expect, it } from 'vitest';

it('puts one listener on a signal that many calls share, and aborts those still waiting', async () => {
  const channel = new Channel({ limit: 1e9 });
  const controller = new AbortController();
  const { signal } = controller;
  const calls = Array.from({ length: 50 }, () =>
    channel.receive({ signal }).catch((reason) => reason),
  );
  channel.trySend('item');
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  controller.abort('stop');
  expect(await Promise.all(calls)).toEqual(['item', ...new Array(49).fill('stop')]);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});
