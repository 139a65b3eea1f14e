import { Channel } from '@coll/ring-queue';

export function filled(items, options = {}) {
  const channel = new Channel({ limit: items.length, ...options });
  items.forEach((item) => channel.trySend(item));
  return channel;
}

export function takeAll(channel) {
  const items = [];
  for (let taken; (taken = channel.tryReceive());) items.push(taken.value);
  return items;
}

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}
