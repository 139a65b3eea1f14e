import { MemoryCache } from '@coll/cache';
import { LRUCache } from 'lru-cache';
import { type Case, forEach, kept, random } from '../case.js';
import type { Probe } from '../probes.js';

interface Row {
  id: number;
}

interface Cache {
  get(key: string): Row | undefined;
  set(key: string, row: Row): unknown;
}

type Makers = Record<string, (limit: number) => Cache>;

const LIMIT = 10_000;
const REQUESTS = 200_000;
const HOUR = 3_600_000;

/** Draws ranks under `count`, each in proportion to its rank to the power of `-skew`. */
function zipf(count: number, skew: number): () => number {
  const roll = random();
  let total = 0;
  const upTo = Float64Array.from({ length: count }, (_, rank) => (total += (rank + 1) ** -skew));
  return () => {
    const target = (roll() / 2 ** 32) * total;
    let low = 0;
    for (let high = count - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (upTo[middle] < target) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}

/** Asks a cache that is in use for one key after another, and stores each that it lacks. */
function requests(makers: Makers, keysPerEntry: number, skew: number): Case['contestants'] {
  return forEach(makers, (make) => (size) => {
    const limit = Math.ceil((size * LIMIT) / REQUESTS);
    const rows = Array.from({ length: limit * keysPerEntry }, (_, id) => ({ id }));
    const keys = rows.map(({ id }) => `user:${id}`);
    const asked = Int32Array.from({ length: size }, zipf(rows.length, skew));
    const cache = (kept.value = make(limit));
    for (let id = 0; id < limit; id++) cache.set(keys[id], rows[id]);
    return () => {
      let total = 0;
      for (let i = 0; i < size; i++) {
        const id = asked[i];
        let row = cache.get(keys[id]);
        if (row === undefined) cache.set(keys[id], (row = rows[id]));
        total = (total + row.id) | 0;
      }
      return total;
    };
  });
}

function cacheCases(
  id: string,
  title: string,
  options: { ttl?: number },
  [hitsTarget, zipfTarget]: number[] = [],
): Case[] {
  const makers: Makers = {
    coll: (limit) => new MemoryCache<string, Row>({ limit, ...options }),
    'lru-cache': (max) => new LRUCache<string, Row>({ max, ttl: options.ttl }),
  };
  return [
    {
      id: `${id}-hits`,
      title: `${title}: all hits`,
      size: REQUESTS,
      rows: [{ rivals: ['lru-cache'], target: hitsTarget }],
      contestants: requests(makers, 1, 0),
    },
    {
      id: `${id}-zipf`,
      title: `${title}: get, and set on a miss, Zipf 0.9 over 100k keys`,
      size: REQUESTS,
      rows: [{ rivals: ['lru-cache'], target: zipfTarget }],
      contestants: requests(makers, 10, 0.9),
    },
  ];
}

export const CACHE_CASES = [
  ...cacheCases('cache', 'MemoryCache of 10k', {}, [1.15, 1]),
  ...cacheCases('cache-ttl', 'MemoryCache of 10k with a ttl', { ttl: HOUR }),
];

const afterBacklog = (id: string, title: string, onDrop?: () => void): Probe => ({
  id: `cache-backlog${id}`,
  title: `MemoryCache${title}: one set after 1M entries have expired`,
  unit: 'ms',
  isCleanOnly: true,
  measure(scale) {
    let time = 0;
    const limit = 1_000_000 * scale;
    const cache = new MemoryCache<string, number>({ limit, ttl: HOUR, now: () => time, onDrop });
    for (let id = 0; id < limit; id++) cache.set(`user:${id}`, id);
    time += 2 * HOUR;
    const start = performance.now();
    cache.set('late', 0);
    return performance.now() - start;
  },
});

export const CACHE_PROBES = [
  afterBacklog('', ''),
  afterBacklog('-heard', ' with onDrop', () => {}),
];
