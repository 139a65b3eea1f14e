// Three ways to get the same quotes to a market.
import { once } from 'node:events';
import { GCProfiler } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { RingPool, SharedRingPool } from '@coll/pool';
import { Market, type Summary } from './market.js';
import type { ProducerData } from './producer.js';
import { type Quote, QUOTE_FIELDS, simulate } from './quotes.js';

const RING_LIMIT = 8192;

export interface Run {
  summaries: Summary[];
  seconds: number;
  /** Garbage collections on the reading thread. */
  collections: number;
}

/** One thread: the producer fills a ring of reused objects, and the reader empties it. */
export function viaRingPool(count: number, seed: number): Promise<Run> {
  const ring = new RingPool({
    create: () => ({ symbol: 0, price: 0, size: 0 }),
    limit: RING_LIMIT,
  });
  const next = simulate(seed);
  return measure((market) => {
    for (let sent = 0; sent < count;) {
      for (let quote; sent < count && (quote = ring.obtain()); sent++) {
        next(quote);
        ring.commit();
      }
      for (let quote; (quote = ring.peek()); ring.release()) {
        market.update(quote.symbol, quote.price, quote.size);
      }
    }
  });
}

/** Two threads: a record is a slot in shared memory. */
export async function viaSharedRingPool(count: number, seed: number): Promise<Run> {
  const buffer = SharedRingPool.create(QUOTE_FIELDS, { limit: RING_LIMIT });
  const reader = SharedRingPool.reader(buffer, QUOTE_FIELDS);
  const { symbol, price, size } = reader.columns;
  const drain = (market: Market): void => {
    for (let slot; (slot = reader.peek()) !== undefined; reader.release()) {
      market.update(symbol[slot], price[slot], size[slot]);
    }
  };
  const worker = await startProducer({ count, seed, buffer });
  return measure(async (market) => {
    worker.postMessage('start');
    while ((await reader.wait()) === 'ready') drain(market);
  });
}

/** Two threads: a record is a message. */
export async function viaPostMessage(count: number, seed: number): Promise<Run> {
  const worker = await startProducer({ count, seed });
  return measure(
    (market) =>
      new Promise((resolve) => {
        worker.on('message', (quote: Quote | null) =>
          quote ? market.update(quote.symbol, quote.price, quote.size) : resolve(),
        );
        worker.postMessage('start');
      }),
  );
}

async function startProducer(workerData: ProducerData): Promise<Worker> {
  const worker = new Worker(new URL('./producer.js', import.meta.url), { workerData });
  await once(worker, 'message');
  return worker;
}

async function measure(feed: (market: Market) => void | Promise<void>): Promise<Run> {
  const market = new Market();
  const profiler = new GCProfiler();
  profiler.start();
  const start = performance.now();
  await feed(market);
  const seconds = (performance.now() - start) / 1000;
  const collections = profiler.stop().statistics.length;
  return { summaries: market.summarize(), seconds, collections };
}
