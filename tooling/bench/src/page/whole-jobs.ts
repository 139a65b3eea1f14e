import type { SpeedRow } from '../measure.js';
import type { Report } from '../report.js';

/**
 * What the speed page and the README lead with: the id of a case, and its job in a user's words.
 * A job is here because users have it, whether coll wins or loses.
 */
export const WHOLE_JOBS: Record<string, string> = {
  'live-table-tanstack': 'Keep a sorted page and a total live, over 10,000 rows',
  'live-table-100k': 'The same over 100,000 rows',
  'query-new-filter': 'Filter those sorted rows anew',
  'keyed-reconcile': 'Take in a fresh copy of 100,000 rows, of which 100 differ',
  'keyed-upsert-sorted': 'Keep 100,000 scores ranked as they change',
  'keyed-upsert-group': 'Keep 100,000 items grouped as they change',
  'keyed-churn': 'Delete by key from an ordered list of 100,000',
  'keyed-churn-map': 'The same, when you need no positions',
  'order-book': 'Keep an order book, and read its top ten levels',
  'dijkstra-grid': 'Find shortest paths on a grid of 250,000',
  timers: 'Keep 20,000 timers, and cancel nine in ten',
  'cache-hits': 'Read a cache of 10,000 that always hits',
  'cache-zipf': 'Cache the popular 10,000 of 100,000 keys',
  'replay-seph-blog1': 'Replay the editing of a long blog post',
  'deque-steady': 'Run a steady queue',
  channel: 'Stream items between two tasks',
  'async-pool': 'Share 4 resources among 32 tasks',
  'shared-records': 'Pass records between two threads',
};

export interface WholeJob {
  job: string;
  /** Its place in the `speed` of a report. */
  index: number;
  row: SpeedRow;
}

/** Those that a report has, each beside its strongest rival. A run with no traces lacks the replay. */
export function wholeJobsIn({ speed }: Report): WholeJob[] {
  return Object.entries(WHOLE_JOBS).flatMap(([id, job]) => {
    const [row] = speed.filter((each) => each.id === id).sort((a, b) => worseOf(a) - worseOf(b));
    return row ? { job, index: speed.indexOf(row), row } : [];
  });
}

/** The lower of a row's clean and mixed ratios. */
export const worseOf = ({ ratios }: SpeedRow): number =>
  Math.min(...Object.values(ratios).map(({ ratio }) => ratio));

export const rivalOf = ({ rivals }: SpeedRow): string =>
  rivals.length > 1 ? `the best of ${new Intl.ListFormat('en-GB').format(rivals)}` : rivals[0];
