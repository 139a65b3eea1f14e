import { MemoryCache } from '@coll/cache';
import { conformAsMap } from '../suite/maps/index.js';

const FEATURES = { keys: 'any', values: 'any', order: 'none', loops: 'live', takesEntries: false };

// The second has every column that a cache can have.
for (const options of [{}, { policy: 'lru', weigh: () => 2, ttl: 1e9, refreshAfter: 1e9 }]) {
  conformAsMap({
    ...FEATURES,
    name: 'MemoryCache',
    make(entries) {
      const cache = new MemoryCache({ limit: 1_000_000, ...options });
      for (const [key, value] of entries) cache.set(key, value);
      return cache;
    },
  });
}
