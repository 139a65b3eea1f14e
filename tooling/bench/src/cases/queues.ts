import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { BoundedQueue, Channel, Deque } from '@coll/ring-queue';
import { asReleased, type Case, forEach, type Item, ITEM_MASK, makeItems } from '../case.js';
import {
  CircularBuffer,
  Denque,
  FastFifo,
  FixedBuffer,
  Repeater,
  SdslDeque,
  YoctoQueue,
} from '../peers.js';

interface Fifo<Q = unknown> {
  make(): Q;
  push(queue: Q, item: Item): unknown;
  shift(queue: Q): Item | undefined;
}

const plain = (
  make: () => { push(item: Item): unknown; shift(): Item | undefined },
): Fifo<ReturnType<typeof make>> => ({
  make,
  push: (queue, item) => queue.push(item),
  shift: (queue) => queue.shift(),
});

export const FIFOS: Record<string, Fifo> = {
  coll: plain(() => new Deque<Item>()),
  denque: plain(() => new Denque<Item>()),
  'fast-fifo': plain(() => new FastFifo<Item>()),
  'js-sdsl': {
    make: () => new SdslDeque<Item>(),
    push: (queue, item) => queue.pushBack(item),
    shift: (queue) => queue.popFront(),
  } satisfies Fifo<SdslDeque<Item>>,
  'yocto-queue': {
    make: () => new YoctoQueue<Item>(),
    push: (queue, item) => queue.enqueue(item),
    shift: (queue) => queue.dequeue(),
  } satisfies Fifo<YoctoQueue<Item>>,
};

const FOUR = ['denque', 'fast-fifo', 'js-sdsl', 'yocto-queue'];
const QUEUED = 1000;
const CHANNEL_LIMIT = 64;

async function sum(items: AsyncIterable<Item>): Promise<number> {
  let total = 0;
  for await (const item of items) total += item.id;
  return total;
}

export const QUEUE_CASES: Case[] = [
  {
    id: 'deque-steady',
    title: 'Deque: shift + push, 1,000 queued',
    size: 2_000_000,
    rows: [{ rivals: FOUR, target: 1 }],
    contestants: forEach(FIFOS, ({ make, push, shift }) => (size) => {
      const items = makeItems(QUEUED);
      return () => {
        const queue = make();
        for (const item of items) push(queue, item);
        let total = 0;
        for (let i = 0; i < size; i++) {
          const item = shift(queue) as Item;
          total = (total + item.id) | 0;
          push(queue, item);
        }
        return total;
      };
    }),
  },
  {
    id: 'deque-burst',
    title: 'Deque: push 1M objects, shift them all',
    size: 1_000_000,
    rows: [
      { rivals: FOUR, target: 1 },
      { rivals: ['yocto-queue'], target: asReleased(1.98) },
    ],
    contestants: forEach(FIFOS, ({ make, push, shift }) => (size) => {
      const items = makeItems(size);
      return () => {
        const queue = make();
        for (let i = 0; i < size; i++) push(queue, items[i & ITEM_MASK]);
        let total = 0;
        for (let i = 0; i < size; i++) total = (total + (shift(queue) as Item).id) | 0;
        return total;
      };
    }),
  },
  {
    id: 'bounded-window',
    title: 'BoundedQueue: sliding window of 1,000',
    size: 2_000_000,
    rows: [{ rivals: ['mnemonist'], target: asReleased(0.9) }],
    contestants: forEach<
      () => { push(n: number): unknown; get(index: number): number | undefined }
    >(
      {
        // Both take their whole ring at the start.
        coll: () =>
          new BoundedQueue<number>({ limit: QUEUED, capacity: QUEUED, overflow: 'drop-oldest' }),
        mnemonist: () => new CircularBuffer<number>(Array, QUEUED),
      },
      (make) => (size) => () => {
        const window = make();
        let total = 0;
        for (let i = 0; i < size; i++) {
          window.push(i);
          total = (total + (window.get(0) as number)) | 0;
        }
        return total;
      },
    ),
  },
  {
    id: 'channel',
    title: 'Channel: 200k items, limit 64',
    size: 200_000,
    rows: [{ rivals: ['Repeater', 'stream'], target: asReleased(1.21) }],
    contestants: forEach<(items: Item[]) => AsyncIterable<Item>>(
      {
        // Each sender waits only when it is told that the buffer is full, where its API can tell.
        coll(items) {
          const channel = new Channel<Item>({ limit: CHANNEL_LIMIT });
          void (async () => {
            for (const item of items) if (!channel.trySend(item)) await channel.send(item);
            channel.close();
          })();
          return channel;
        },
        Repeater: (items) =>
          new Repeater<Item>(async (push, stop) => {
            for (const item of items) await push(item);
            stop();
          }, new FixedBuffer(CHANNEL_LIMIT)),
        stream(items) {
          // It has a buffer on each side.
          const stream = new PassThrough({ objectMode: true, highWaterMark: CHANNEL_LIMIT / 2 });
          void (async () => {
            for (const item of items) if (!stream.write(item)) await once(stream, 'drain');
            stream.end();
          })();
          return stream;
        },
      },
      (send) => (size) => {
        const items = makeItems(size);
        return () => sum(send(items));
      },
    ),
  },
];
