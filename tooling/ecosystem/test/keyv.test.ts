import { MemoryCache } from '@coll/cache';
import Keyv5 from 'keyv';
import Keyv4 from 'keyv-4';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe.each([
  [4, Keyv4],
  [5, Keyv5],
])('a MemoryCache behind Keyv %i', (_, Keyv) => {
  it("keeps each value for Keyv's lifetime, or else its own", async () => {
    const store = new MemoryCache({ limit: 10, ttl: 300 });
    const keyv = new Keyv({ store, ttl: 200 });
    await Promise.all([keyv.set('a', { n: 1 }, 100), keyv.set('b', 2), keyv.set('c', 3, 0)]);
    expect(await keyv.get(['a', 'b', 'c'])).toEqual([{ n: 1 }, 2, 3]);
    expect([...store.keys()].map((key) => store.ttlOf(key))).toEqual([100, 200, 300]);
    vi.advanceTimersByTime(100);
    expect([store.size, await keyv.get('a'), await keyv.has('b')]).toEqual([2, undefined, true]);
  });

  it('evicts, deletes and clears', async () => {
    const store = new MemoryCache({ limit: 2 });
    const keyv = new Keyv({ store });
    for (const key of 'abc') await keyv.set(key, key, null);
    expect(await keyv.get(['a', 'b', 'c'])).toEqual([undefined, 'b', 'c']);
    expect([await keyv.delete('b'), await keyv.delete('b')]).toEqual([true, false]);
    await keyv.clear();
    expect(store.size).toBe(0);
  });
});
