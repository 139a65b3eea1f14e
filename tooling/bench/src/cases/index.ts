import type { Case } from '../case.js';
import { ASYNC_POOL_CASES } from './async-pool.js';
import { BATCH_CASES } from './batches.js';
import { BROADCAST_CASES } from './broadcast.js';
import { CACHE_CASES } from './cache.js';
import { FIRST_READ_CASES } from './first-read.js';
import { JOIN_CASES } from './joins.js';
import { KEYED_EDIT_CASES } from './keyed-edits.js';
import { KEYED_CASES } from './keyed.js';
import { LIST_CASES } from './lists.js';
import { LIVE_TABLE_CASES } from './live-table.js';
import { POOL_CASES } from './pools.js';
import { PRIORITY_MAP_CASES } from './priority-map.js';
import { PRIORITY_CASES } from './priority.js';
import { QUEUE_CASES } from './queues.js';
import { RECONCILE_CASES } from './reconcile.js';
import { RETURNING_KEY_CASES } from './returning-key.js';
import { ROW_STORE_CASES } from './row-stores.js';
import { SORTED_MAP_CASES } from './sorted-maps.js';
import { SORTED_CASES } from './sorted.js';
import { SORT_CASES } from './sorts.js';
import { THREAD_CASES } from './threads.js';
import { traceCases } from './traces.js';
import { UNDO_CASES } from './undo.js';

export function allCases(traces: string | undefined): Case[] {
  const replays = traces === undefined ? [] : traceCases(traces);
  return [
    QUEUE_CASES,
    BROADCAST_CASES,
    LIST_CASES,
    replays,
    SORT_CASES,
    KEYED_CASES,
    KEYED_EDIT_CASES,
    BATCH_CASES,
    SORTED_CASES,
    SORTED_MAP_CASES,
    LIVE_TABLE_CASES,
    FIRST_READ_CASES,
    ROW_STORE_CASES,
    JOIN_CASES,
    RECONCILE_CASES,
    UNDO_CASES,
    CACHE_CASES,
    POOL_CASES,
    ASYNC_POOL_CASES,
    PRIORITY_CASES,
    PRIORITY_MAP_CASES,
    RETURNING_KEY_CASES,
    THREAD_CASES,
  ].flat();
}
