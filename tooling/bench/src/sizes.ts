import { gzipSync } from 'node:zlib';
import type { BUNDLERS } from './bundlers.js';

export interface Budget {
  /** An export, or several with commas between. */
  name: string;
  from: string;
  /** The most bytes that it may take when esbuild bundles it alone, minified and gzipped. */
  atMost: number;
}

export interface SizeRow extends Budget {
  bytes: Record<keyof typeof BUNDLERS, number>;
}

/** Rails against a sibling slipping in. Where clear code passes one, raise it. */
export const BUDGETS: Budget[] = [
  { name: 'ObjectPool', from: '@coll/pool', atMost: 2900 },
  { name: 'AsyncPool', from: '@coll/pool', atMost: 4200 },
  { name: 'PriorityMap', from: '@coll/ring-queue', atMost: 4900 },
  { name: 'PriorityQueue', from: '@coll/ring-queue', atMost: 5300 },
  { name: 'SortedMap', from: '@coll/keyed', atMost: 6900 },
  { name: 'BoundedQueue', from: '@coll/ring-queue', atMost: 7400 },
  { name: 'Deque', from: '@coll/ring-queue', atMost: 7800 },
  { name: 'List', from: '@coll/list', atMost: 8100 },
  { name: 'MemoryCache', from: '@coll/cache', atMost: 8500 },
  { name: 'SortedList', from: '@coll/list', atMost: 10_100 },
  { name: 'Collection', from: '@coll/list', atMost: 12_900 },
  { name: 'Channel', from: '@coll/ring-queue', atMost: 12_400 },
  { name: 'KeyedCollection', from: '@coll/keyed', atMost: 20_000 },
  { name: 'KeyedCollection, Query, Totals, select', from: '@coll/keyed', atMost: 26_500 },
];

/** The most that another bundler may make of a class, as a multiple of esbuild's bytes. */
export const TOLERANCE = 1.15;

export async function measureSize(budget: Budget): Promise<SizeRow> {
  // Loaded late, since webpack alone would add half a second to every filtered run.
  const { BUNDLERS } = await import('./bundlers.js');
  const entry = `export { ${budget.name} } from '${budget.from}';`;
  const sizes = Object.entries(BUNDLERS).map(async ([name, bundle]) => [
    name,
    gzipSync(await bundle(entry, 'minified')).length,
  ]);
  return { ...budget, bytes: Object.fromEntries(await Promise.all(sizes)) };
}
