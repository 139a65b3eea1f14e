/** The id of a case, its job in a user's words, and the rival where the case has several rows. */
export type Job = [id: string, job: string, rival?: string];

/** The README's jobs. A job is here because users have it, whether coll wins or loses. */
export const HEADLINE_JOBS: Job[] = [
  ['live-table-10k', 'Update a live table of 10,000 rows', 'Map + sorted-btree'],
  ['live-table-10k', 'The same', 'TanStack DB'],
  ['table-1M-sort-number', 'Sort a million rows anew'],
  ['keyed-churn-map', 'Delete and add by key'],
  ['dijkstra-grid', 'Find shortest paths'],
  ['cache-zipf', 'Cache popular keys'],
  ['cache-ttl-zipf', 'The same, with a `ttl`'],
  ['deque-steady', 'Run a queue'],
  ['async-pool', 'Pool connections'],
];

/** Those of `docs/performance.md`. Every other row is in `docs/benchmarks.md`. */
export const FURTHER_JOBS: Job[] = [
  ['table-100k-search', 'Search 100,000 sorted rows'],
  ['keyed-reconcile', 'Take in a fresh copy of them'],
  ['keyed-upsert-sorted', 'Keep 100,000 scores ranked'],
  ['keyed-upsert-group', 'Keep 100,000 items grouped'],
  ['keyed-churn', 'Delete by key, keeping positions'],
  ['channel', 'Stream items between tasks'],
];
