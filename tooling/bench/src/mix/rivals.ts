import { PassThrough } from 'node:stream';
import * as peers from '../peers.js';
import {
  ARRAYS,
  CACHE_LIMIT,
  consume,
  COUNT,
  exercise,
  exerciseHeap,
  exerciseMap,
  exerciseSorted,
  KINDS,
  many,
  type Ranked,
  SHAPES,
} from './exercise.js';

/** Array, Map and the typed arrays have none: the engine keeps their feedback at each call site. */
export const RIVALS: Record<string, () => void | Promise<void>> = {
  denque: () => exercise(() => new peers.Denque(), 'push', 'peekAt', 'shift'),
  'fast-fifo': () => exercise(() => new peers.FastFifo(), 'push', undefined, 'shift'),
  'yocto-queue': () => exercise(() => new peers.YoctoQueue(), 'enqueue', undefined, 'dequeue'),
  'js-sdsl'() {
    exercise(() => new peers.SdslDeque(), 'pushBack', 'getElementByPos', 'popFront');
    exerciseSorted(
      () => new peers.SdslOrderedMap([], undefined, true),
      'setElement',
      'getElementByKey',
      'eraseElementByKey',
    );
  },
  'sorted-btree': () => exerciseSorted(() => new peers.BTree(), 'set', 'has', 'delete'),
  'lru-cache'() {
    for (const options of [{}, { ttl: 60_000 }])
      exerciseMap(() => new peers.LRUCache({ max: CACHE_LIMIT, ...options }));
  },
  flatqueue: () =>
    exerciseHeap(
      () => new peers.FlatQueue<unknown>(),
      (heap, { item, rank }) => heap.push(item, rank),
      (heap) => heap.pop(),
    ),
  tinyqueue: () =>
    exerciseHeap(
      (compare) => new peers.TinyQueue<Ranked>([], compare),
      (heap, entry) => heap.push(entry),
      (heap) => heap.pop(),
    ),
  fastpriorityqueue: () =>
    exerciseHeap(
      (compare) => new peers.FastPriorityQueue<Ranked>((a, b) => compare(a, b) < 0),
      (heap, entry) => heap.add(entry),
      (heap) => heap.poll(),
    ),
  mnemonist() {
    exerciseHeap(
      (compare) => new peers.MnemonistHeap(compare),
      (heap, entry) => heap.push(entry),
      (heap) => heap.pop(),
    );
    exercise(() => new peers.CircularBuffer(Array, COUNT / 2), 'push', 'get', 'shift');
    for (const type of ARRAYS)
      exercise(() => new peers.MnemonistVector(type, 0), 'push', 'get', 'pop', [Number]);
  },
  reusify() {
    for (const shape of SHAPES) {
      const pool = peers.reusify(function () {
        return { ...shape(0), next: null };
      } as unknown as new () => { next: null });
      for (let n = 0; n < COUNT; n++) pool.release(pool.get());
    }
  },
  'ringbuf.js'() {
    for (const type of ARRAYS as Float64ArrayConstructor[]) {
      const ring = new peers.RingBuffer(peers.RingBuffer.getStorageForCapacity(100, type), type);
      const batch = new type(7);
      for (let n = 0; n < COUNT; n++) ring.pop(batch, ring.push(batch));
    }
  },
  async Repeater() {
    for (const kind of KINDS) {
      await consume(
        new peers.Repeater(async (push, stop) => {
          for (const item of many(kind)) await push(item);
          stop();
        }),
      );
    }
  },
  async stream() {
    for (const kind of KINDS) {
      const stream = new PassThrough({ objectMode: true });
      for (const item of many(kind)) stream.write(item);
      await consume(stream.end());
    }
  },
};
