// Compiled against the built types, and never run. Each marked line must fail.
import { MemoryCache } from '@coll/cache';

const inferred = new MemoryCache({
  limit: 10,
  weigh: (text: string, id: number) => text.length + id,
});
export const asMap: ReadonlyMap<number, string> = inferred;
export const loaded: Promise<string> = inferred.load(1, async (id) => id.toFixed(), {
  ttl: 10,
  signal: new AbortController().signal,
});

// @ts-expect-error A loader gives the cache's type of value.
void inferred.load(1, () => 1);
// @ts-expect-error The limit is required.
new MemoryCache({ ttl: 10 });
// @ts-expect-error Of the numbers, only the limit may be set.
inferred.weight = 1;
