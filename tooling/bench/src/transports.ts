// Ways to pass numbers from a writing to a reading thread. Ends that share memory spin.
import type { MessagePort, Worker } from 'node:worker_threads';
import { SharedRingPool } from '@coll/pool';
import { RingBuffer } from './peers.js';

interface Transport {
  create(): SharedArrayBuffer | undefined;
  /** Returns a function that sends `count` records. */
  writer(buffer: SharedArrayBuffer, port: MessagePort): (count: number) => void;
  /** Returns a function that receives as many, and sums them. */
  reader(buffer: SharedArrayBuffer, worker: Worker): (count: number) => number | Promise<number>;
}

export const QUOTE = { symbol: Uint32Array, price: Float64Array, size: Uint32Array };
const RECORDS = 1024;

const sharedRingPool: Transport = {
  create: () => SharedRingPool.create(QUOTE, { limit: RECORDS }),
  writer(buffer) {
    const writer = SharedRingPool.writer(buffer, QUOTE);
    const { symbol, price, size } = writer.columns;
    return (count) => {
      for (let i = 0; i < count;) {
        const slot = writer.obtain();
        if (slot === undefined) continue;
        symbol[slot] = i & 63;
        price[slot] = i + 0.5;
        size[slot] = i++;
        writer.commit();
      }
    };
  },
  reader(buffer) {
    const reader = SharedRingPool.reader(buffer, QUOTE);
    const { symbol, price, size } = reader.columns;
    return (count) => {
      let total = 0;
      for (let i = 0; i < count;) {
        const slot = reader.peek();
        if (slot === undefined) continue;
        total += symbol[slot] + price[slot] + size[slot];
        reader.release();
        i++;
      }
      return total;
    };
  },
};

// Its room is a multiple of 3 and both ends move by 3, so a record moves whole or not at all.
const ringbufRecords: Transport = {
  create: () => RingBuffer.getStorageForCapacity(RECORDS * 3, Float64Array),
  writer(buffer) {
    const ring = new RingBuffer(buffer, Float64Array);
    const record = new Float64Array(3);
    return (count) => {
      for (let i = 0; i < count;) {
        record[0] = i & 63;
        record[1] = i + 0.5;
        record[2] = i;
        if (ring.push(record) > 0) i++;
      }
    };
  },
  reader(buffer) {
    const ring = new RingBuffer(buffer, Float64Array);
    const record = new Float64Array(3);
    return (count) => {
      let total = 0;
      for (let i = 0; i < count;) {
        if (ring.pop(record) === 0) continue;
        total += record[0] + record[1] + record[2];
        i++;
      }
      return total;
    };
  },
};

const postMessage: Transport = {
  create: () => undefined,
  writer: (_, port) => (count) => {
    for (let i = 0; i < count; i++) port.postMessage({ symbol: i & 63, price: i + 0.5, size: i });
  },
  reader: (_, worker) => (count) =>
    new Promise((resolve) => {
      let total = 0;
      let left = count;
      worker.on('message', function receive({ symbol, price, size }) {
        total += symbol + price + size;
        if (--left > 0) return;
        worker.off('message', receive);
        resolve(total);
      });
    }),
};

export const TRANSPORTS: Record<string, Transport> = {
  coll: sharedRingPool,
  'ringbuf.js': ringbufRecords,
  postMessage,
};
