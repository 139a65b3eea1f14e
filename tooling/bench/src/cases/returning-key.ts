// A Map keeps a deleted entry in its bucket until it rehashes, so on a bare Map one key that leaves
// and returns costs more, the more other keys there are.
import { MemoryCache } from '@coll/cache';
import { GroupIndex, KeyedCollection, Totals, UniqueIndex } from '@coll/keyed';
import { ObjectPool } from '@coll/pool';
import { PriorityMap } from '@coll/ring-queue';
import type { Case, Run } from '../case.js';
import { keyOf, makeRows, type Row, stringKey } from './keyed.js';

const RETURNS = 2000;
const RIVAL = 'coll among 500';

/** Fills a collection, and gives a function in which the first row leaves and returns. That gives the size. */
type Returning = (rows: Row[]) => () => number;

const followed =
  (follow: (keyed: KeyedCollection<Row['key'], Row>) => () => number): Returning =>
  (rows) => {
    const keyed = new KeyedCollection(keyOf, rows);
    const read = follow(keyed);
    return () => (keyed.delete(rows[0].key), read(), keyed.push(rows[0]), read());
  };

const CLASSES: Record<string, Returning> = {
  KeyedCollection: followed((keyed) => () => keyed.length),
  UniqueIndex: followed((keyed) => {
    const index = new UniqueIndex(keyed, keyOf);
    return () => keyed.length * Number(index.has(stringKey(0)));
  }),
  GroupIndex: followed((keyed) => {
    const index = new GroupIndex(keyed, keyOf);
    return () => keyed.length * index.get(stringKey(0)).length;
  }),
  Totals: followed((keyed) => {
    const totals = new Totals(keyed, (row) => row.value, { groupBy: keyOf });
    return () => totals.get().count;
  }),
  PriorityMap(rows) {
    const timers = new PriorityMap(rows.map(({ key, value }) => [key, value] as const));
    return () => timers.set(timers.shift() as string, 0).size;
  },
  MemoryCache(rows) {
    const cache = new MemoryCache({ limit: 2 * rows.length });
    for (const row of rows) cache.set(row.key, row);
    return () => (cache.delete(rows[0].key), cache.set(rows[0].key, rows[0]).size);
  },
  'MemoryCache by expiry'(rows) {
    let time = 0;
    const cache = new MemoryCache({ limit: 2 * rows.length, now: () => time });
    for (const row of rows) cache.set(row.key, row);
    return () => (time++, cache.get(rows[0].key), cache.set(rows[0].key, 0, { ttl: 0.5 }).size);
  },
  ObjectPool(rows) {
    const pool = new ObjectPool({ create: () => ({}) });
    const lent = rows.map(() => pool.acquire());
    return () => (pool.release(lent[0]), (lent[0] = pool.acquire()), lent.length);
  },
};

export const RETURNING_KEY_CASES = Object.entries(CLASSES).map(([name, make]): Case => {
  const among = (size: number): Run => {
    const leaveAndReturn = make(makeRows(size, stringKey));
    return () => {
      let whole = 0;
      for (let i = 0; i < RETURNS; i++) whole += Number(leaveAndReturn() === size);
      return whole;
    };
  };
  return {
    id: `returning-${name.replaceAll(' ', '-')}`,
    title: `${name}: one key leaves and returns, among 70k`,
    size: 70_000,
    isCleanOnly: true,
    rows: [{ rivals: [RIVAL], target: 0.33 }],
    contestants: { coll: among, [RIVAL]: () => among(500) },
  };
});
