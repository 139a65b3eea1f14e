// Compiled against the built types, and never run. Each marked line must fail.
import { type CacheDump, MemoryCache, type MemoryCacheOptions } from '@coll/cache';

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

const tokens = new MemoryCache({
  limit: 9,
  ttl: (token: { life: number }, key: string) => token.life + key.length,
});
export const dump: CacheDump<string, { life: number }> = tokens.dump();
tokens.set('a', { life: 1 }, 5).set('a', { life: 1 }, { ttl: ({ life }) => life });
export const doubled = ({ ttl = 0 }: MemoryCacheOptions<string, string>): number => ttl * 2;
export const made = (options: MemoryCacheOptions<string, Date>): MemoryCache<string, Date> =>
  new MemoryCache(options);

const pages = new MemoryCache<string, Response>({ limit: 9, loadTimeout: 10 });
void pages.load('/', fetch);
void pages.load('/', (url, { signal }) => fetch(url, { signal }));
void pages.load('/', (url: string, retries: number = 3) => fetch(url + retries));
// @ts-expect-error The signal is typed.
void pages.load('/', (url, { signal }) => fetch(signal.url));

/** Written against the signatures of 1.0.0. */
export class Logged<K, V> extends MemoryCache<K, V> {
  override set(key: K, value: V, options?: { ttl?: number }): this {
    return super.set(key, value, options);
  }

  override load(
    key: K,
    loader: (key: K) => V | PromiseLike<V>,
    options?: { ttl?: number; timeout?: number },
  ): Promise<V> {
    return super.load(key, loader, options);
  }
}

// A stub gets the types of its parameters from the method.
inferred.load = async (key, loader) => loader(key);
