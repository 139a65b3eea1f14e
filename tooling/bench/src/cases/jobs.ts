import { createRequire } from 'node:module';
import { AsyncPool } from '@coll/pool';
import { Channel, PriorityQueue } from '@coll/ring-queue';
import FastPriorityQueue from 'fastpriorityqueue';
import FlatQueue from 'flatqueue';
import { createPool } from 'generic-pool';
import type * as Mnemonist from 'mnemonist';
import { Pool as TarnPool } from 'tarn';
import TinyQueue from 'tinyqueue';
import { type Case, type Contestant, forEach, type Item, makeItems, random } from '../case.js';

// mnemonist offers its single modules to `require` only.
const MnemonistHeap: typeof Mnemonist.Heap = createRequire(import.meta.url)('mnemonist/heap');

interface Job {
  priority: number;
}

/** One order, in the forms that the libraries take. */
interface Order {
  priority(job: Job): number;
  compare(a: Job, b: Job): number;
  less(a: Job, b: Job): boolean;
}

const ASCENDING: Order = {
  priority: (job) => job.priority,
  compare: (a, b) => a.priority - b.priority,
  less: (a, b) => a.priority < b.priority,
};

/** What the rest of a mixed program queues by, so that no library sees only one callback. */
const OTHER_ORDERS: Order[] = [
  {
    priority: (job) => -job.priority,
    compare: (a, b) => b.priority - a.priority,
    less: (a, b) => b.priority < a.priority,
  },
  {
    priority: (job) => (job.priority % 7) / 2,
    compare: (a, b) => ((a.priority % 7) - (b.priority % 7)) / 2,
    less: (a, b) => a.priority % 7 < b.priority % 7,
  },
];

/** Pushes jobs of random priorities, then shifts them all. The checksum depends on their order. */
function ordering<Q>(
  make: (order: Order) => Q,
  push: (queue: Q, job: Job) => unknown,
  shift: (queue: Q) => Job | undefined,
): Contestant {
  return (size, mode) => {
    const next = random();
    const jobs = Array.from({ length: size }, () => ({ priority: next() >>> 2 }));
    const run = (order: Order): number => {
      const queue = make(order);
      for (let i = 0; i < size; i++) push(queue, jobs[i]);
      let total = 0;
      for (let i = 0; i < size; i++) {
        total = (Math.imul(total, 31) + (shift(queue) as Job).priority) | 0;
      }
      return total;
    };
    if (mode === 'mixed') OTHER_ORDERS.forEach(run);
    return () => run(ASCENDING);
  };
}

const ours = (option: 'priority' | 'compare'): Contestant =>
  ordering(
    (order) => new PriorityQueue<Job>([], { [option]: order[option] }),
    (queue, job) => queue.push(job),
    (queue) => queue.shift(),
  );

/** The heaps that take a comparator. None of them keeps equals in order. */
const COMPARING: Record<string, Contestant> = {
  tinyqueue: ordering(
    ({ compare }) => new TinyQueue<Job>([], compare),
    (queue, job) => queue.push(job),
    (queue) => queue.pop(),
  ),
  fastpriorityqueue: ordering(
    ({ less }) => new FastPriorityQueue<Job>(less),
    (queue, job) => queue.add(job),
    (queue) => queue.poll(),
  ),
  mnemonist: ordering(
    ({ compare }) => new MnemonistHeap<Job>(compare),
    (queue, job) => queue.push(job),
    (queue) => queue.pop(),
  ),
};

interface Resource {
  uses: number;
}

interface Lending {
  acquire(): Promise<Resource>;
  release(item: Resource): unknown;
  close(): Promise<unknown>;
}

const TASKS = 32;
const RESOURCES = 4;
const create = async (): Promise<Resource> => ({ uses: 0 });
const destroy = async (): Promise<void> => {};

const POOLS: Record<string, () => Lending> = {
  coll() {
    const pool = new AsyncPool({ create, limit: RESOURCES });
    return {
      acquire: () => pool.acquire(),
      release: (item) => pool.release(item),
      close: () => pool.dispose(),
    };
  },
  'generic-pool'() {
    const pool = createPool({ create, destroy }, { max: RESOURCES });
    return {
      acquire: () => pool.acquire(),
      release: (item) => pool.release(item),
      close: () => pool.drain().then(() => pool.clear()),
    };
  },
  tarn() {
    const pool = new TarnPool<Resource>({ create, destroy, min: 0, max: RESOURCES });
    return {
      acquire: () => pool.acquire().promise,
      release: (item) => pool.release(item),
      close: () => pool.destroy(),
    };
  },
};

const BATCH = 100;

export const JOB_CASES: Case[] = [
  {
    id: 'priority-number',
    title: 'PriorityQueue: push and shift 100k, by priority',
    size: 100_000,
    rows: [
      { rivals: ['flatqueue'], target: 0.8 },
      { rivals: Object.keys(COMPARING), target: 1.3 },
    ],
    scalesBeside: 'flatqueue',
    contestants: {
      coll: ours('priority'),
      flatqueue: ordering(
        () => new FlatQueue<Job>(),
        (queue, job) => queue.push(job, job.priority),
        (queue) => queue.pop(),
      ),
      ...COMPARING,
    },
  },
  {
    id: 'priority-compare',
    title: 'PriorityQueue: push and shift 100k, by compare',
    size: 100_000,
    rows: [{ rivals: Object.keys(COMPARING), target: 0.8 }],
    contestants: { coll: ours('compare'), ...COMPARING },
  },
  {
    id: 'async-pool',
    title: `AsyncPool: ${TASKS} tasks on ${RESOURCES} items`,
    size: 32_000,
    rows: [{ rivals: ['generic-pool', 'tarn'], target: 2 }],
    contestants: forEach(POOLS, (make) => (size) => async () => {
      const pool = make();
      let loans = 0;
      const task = async (): Promise<void> => {
        for (let i = 0; i < size / TASKS; i++) {
          const item = await pool.acquire();
          await item.uses++;
          loans++;
          pool.release(item);
        }
      };
      await Promise.all(Array.from({ length: TASKS }, task));
      await pool.close();
      return loans;
    }),
  },
  {
    id: 'channel-batches',
    title: `Channel: 200k items in batches of ${BATCH}, limit 1,000`,
    size: 200_000,
    rows: [{ rivals: ['coll for await'], target: 2 }],
    contestants: forEach<(channel: Channel<Item>) => Promise<number>>(
      {
        async coll(channel) {
          let total = 0;
          for await (const batch of channel.batches({ max: BATCH })) {
            for (const item of batch) total += item.id;
          }
          return total;
        },
        async 'coll for await'(channel) {
          let total = 0;
          for await (const item of channel) total += item.id;
          return total;
        },
      },
      (consume) => (size) => {
        const items = makeItems(size);
        return () => {
          const channel = new Channel<Item>({ limit: 1000 });
          void (async () => {
            for (const item of items) if (!channel.trySend(item)) await channel.send(item);
            channel.close();
          })();
          return consume(channel);
        };
      },
    ),
  },
];
