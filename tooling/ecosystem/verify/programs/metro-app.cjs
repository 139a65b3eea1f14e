/* eslint-disable @typescript-eslint/no-require-imports -- it runs with no transform */
const { MemoryCache } = require('@coll/cache');
const { KeyedCollection } = require('@coll/keyed');
const { List, readonlyView } = require('@coll/list');
const { ObjectPool } = require('@coll/pool');
const { Deque } = require('@coll/ring-queue');

const keyed = new KeyedCollection((n) => n, new List([2, 1]).sort());
const cache = new MemoryCache({ limit: 1 }).set('a', 3);
const pool = new ObjectPool({ create: () => ({ n: 4 }) });
console.log(`${new Deque(readonlyView(keyed))}`, cache.get('a'), pool.acquire().n);
