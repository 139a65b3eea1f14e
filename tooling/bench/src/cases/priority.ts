import { PriorityQueue } from '@coll/ring-queue';
import { type Case, type Contestant, random } from '../case.js';
import { FastPriorityQueue, FlatQueue, MnemonistHeap, TinyQueue } from '../peers.js';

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

/**
 * Pushes jobs of random priorities, then shifts them all, with a new queue for each `length` of them.
 * The checksum depends on their order.
 */
function ordering<Q>(
  make: (order: Order) => Q,
  push: (queue: Q, job: Job) => unknown,
  shift: (queue: Q) => Job | undefined,
  length: number = Infinity,
): Contestant {
  return (size, mode) => {
    const next = random();
    const jobs = Array.from({ length: size }, () => ({ priority: next() >>> 2 }));
    const run = (order: Order): number => {
      let total = 0;
      for (let start = 0; start < size; start += length) {
        const end = Math.min(start + length, size);
        const queue = make(order);
        for (let i = start; i < end; i++) push(queue, jobs[i]);
        for (let i = start; i < end; i++) {
          total = (Math.imul(total, 31) + (shift(queue) as Job).priority) | 0;
        }
      }
      return total;
    };
    if (mode === 'mixed') OTHER_ORDERS.forEach(run);
    return () => run(ASCENDING);
  };
}

const ours = (option: 'priority' | 'compare', length?: number): Contestant =>
  ordering(
    (order) =>
      new PriorityQueue<Job>(
        [],
        option === 'priority' ? { priority: order.priority } : { compare: order.compare },
      ),
    (queue, job) => queue.push(job),
    (queue) => queue.shift(),
    length,
  );

const flatqueue = (length?: number): Contestant =>
  ordering(
    () => new FlatQueue<Job>(),
    (queue, job) => queue.push(job, job.priority),
    (queue) => queue.pop(),
    length,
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

export const PRIORITY_CASES: Case[] = [
  {
    id: 'priority-small',
    title: 'PriorityQueue: many queues, each made for 10 items',
    size: 100_000,
    rows: [{ rivals: ['flatqueue'], target: 0.5 }],
    contestants: { coll: ours('priority', 10), flatqueue: flatqueue(10) },
  },
  {
    id: 'priority-number',
    title: 'PriorityQueue: push and shift 100k, by priority',
    size: 100_000,
    rows: [{ rivals: ['flatqueue'], target: 0.8 }],
    scalesBeside: 'flatqueue',
    contestants: { coll: ours('priority'), flatqueue: flatqueue() },
  },
  {
    id: 'priority-compare',
    title: 'PriorityQueue: push and shift 100k, by compare',
    size: 100_000,
    rows: [{ rivals: Object.keys(COMPARING), target: 0.8 }],
    contestants: { coll: ours('compare'), ...COMPARING },
  },
];
