import { MemoryCache } from '@coll/cache';

const dropped: string[] = [];
const prices = new MemoryCache<string, number>({
  limit: 2,
  policy: 'lru',
  onDrop: (_, key, reason) => void dropped.push(`${key} ${reason}`),
});
prices.set('nut', 1).set('bolt', 2).get('nut');
prices.set('screw', 3);
// @ts-expect-error The keys are strings.
prices.has(1);
const loaded: Promise<number> = prices.load('nut', async (key) => key.length);

export const result = [...dropped, ...[...prices.keys()].sort(), loaded instanceof Promise];
