// Measures of memory and of pauses. Each runs in a process of its own.
import { List, ReadonlyGrid } from '@coll/list';
import { ObjectPool, RingPool, SharedRingPool } from '@coll/pool';
import { BoundedQueue, Deque, SharedRing } from '@coll/ring-queue';
import { makeItems } from './case.js';
import { CACHE_PROBES } from './cases/cache.js';
import { QUERY_PROBES } from './cases/first-read.js';
import { KEYED_PROBES } from './cases/keyed-probes.js';
import { BUILDERS, makeRows, stringKey } from './cases/keyed.js';
import { FIFOS } from './cases/queues.js';
import { countCollections, weigh } from './heap.js';
import { QUOTE } from './transports.js';

export interface Probe {
  id: string;
  title: string;
  unit: string;
  atMost?: number;
  /** For one that times something, or that is slow to set up. */
  isCleanOnly?: boolean;
  /** `scale` is 1, or less in a quick pass. */
  measure(scale: number): number | Promise<number>;
}

function steady(name: string, prepare: () => (i: number) => unknown): Probe {
  return {
    id: `gc-${name}`,
    title: `${name}: 10M operations`,
    unit: 'collections',
    atMost: 0,
    measure(scale) {
      const operate = prepare();
      const loop = (count: number): void => {
        for (let i = 0; i < count; i++) operate(i);
      };
      for (let i = 0; i < 100; i++) loop(50_000 * scale);
      return countCollections(() => loop(10_000_000 * scale));
    },
  };
}

function beside(
  id: string,
  title: string,
  atMost: number,
  builds: (size: number) => (() => unknown)[],
  size: number,
): Probe {
  return {
    id,
    title,
    unit: 'times',
    atMost,
    measure(scale) {
      const [ours, theirs] = builds(size * scale).map(weigh);
      return ours / theirs;
    },
  };
}

function keyedMemory(keys: string, toKey: (n: number) => string | number, atMost: number): Probe {
  return beside(
    `memory-keyed-${keys}`,
    `KeyedCollection of 100k, ${keys} keys, to a Map beside an Array`,
    atMost,
    (size) => {
      const rows = makeRows(size, toKey);
      return Object.values(BUILDERS).map((build) => () => build(rows));
    },
    100_000,
  );
}

function queueMemory(library: string, title: string, atMost?: number): Probe {
  return {
    id: `memory-queue-${library}`,
    title,
    atMost,
    unit: 'bytes an item',
    measure(scale) {
      const { make, push } = FIFOS[library];
      const item = { id: 0 };
      const count = 1_000_000 * scale;
      const bytes = weigh(() => {
        const queue = make();
        for (let i = 0; i < count; i++) push(queue, item);
        return queue;
      });
      return bytes / count;
    },
  };
}

export const PROBES: Probe[] = [
  steady('BoundedQueue', () => {
    const [queue, items] = [
      new BoundedQueue({ limit: 1000, overflow: 'drop-oldest' }),
      makeItems(8),
    ];
    return (i) => queue.push(items[i & 7]);
  }),
  steady('Deque', () => {
    const queue = new Deque(makeItems(5000));
    return () => queue.push(queue.shift() as { id: number });
  }),
  steady('RingPool', () => {
    const ring = new RingPool({ create: () => ({ id: 0 }), limit: 64 });
    return () => ring.obtain() && (ring.commit(), ring.peek(), ring.release());
  }),
  steady('ObjectPool', () => {
    const pool = new ObjectPool({ create: () => ({ id: 0 }) });
    return () => pool.release(pool.acquire());
  }),
  steady('SharedRing', () => {
    const buffer = SharedRing.create(Float64Array, { limit: 100 });
    const [writer, reader] = [
      SharedRing.writer(buffer, Float64Array),
      SharedRing.reader(buffer, Float64Array),
    ];
    const batch = new Float64Array(7).fill(0.5);
    return () => writer.write(batch) + reader.read(batch);
  }),
  steady('SharedRingPool', () => {
    const buffer = SharedRingPool.create(QUOTE, { limit: 100 });
    const [writer, reader] = [
      SharedRingPool.writer(buffer, QUOTE),
      SharedRingPool.reader(buffer, QUOTE),
    ];
    return () => (writer.obtain(), writer.commit(), reader.peek(), reader.release());
  }),
  steady('ReadonlyGrid', () => {
    const [line, plane, cube] = [[4], [4, 4], [4, 4, 4]].map((shape) =>
      ReadonlyGrid.generate(shape, (i) => i),
    );
    return (i) => line.get(i & 3) + plane.get(i & 3, 1) + cube.get(1, i & 3, 2);
  }),
  {
    id: 'memory-deque-drained',
    title: 'Deque after a burst of 1M is drained',
    unit: 'kB',
    atMost: 30,
    measure(scale) {
      const drained = (): Deque<unknown> => {
        const queue = new Deque(makeItems(1_000_000 * scale));
        while (queue.length > 0) queue.shift();
        return queue;
      };
      // Several, so that the heap's own small changes do not show.
      return weigh(() => Array.from({ length: 10 }, drained)) / 10 / 1000;
    },
  },
  beside(
    'memory-list-trimmed',
    'List of 1M after trim, to an exact Array',
    1.01,
    (size) => [
      () => {
        const list = new List<number>();
        for (let i = 0; i < size; i++) list.push(i);
        list.trim();
        return list;
      },
      () => new Array(size).fill(1),
    ],
    1_000_000,
  ),
  keyedMemory('string', stringKey, 1.35),
  keyedMemory('integer', (n) => n, 0.65),
  ...KEYED_PROBES,
  ...QUERY_PROBES,
  ...CACHE_PROBES,
  queueMemory('coll', 'A queue of 1M on arrays (Deque)', 8.2),
  queueMemory('yocto-queue', 'A queue of 1M on a linked list (yocto-queue)'),
];
