// The worker thread. It makes the quotes, and sends them by a shared ring or else by postMessage.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { SharedRingPool } from '@coll/pool';
import { QUOTE_FIELDS, simulate } from './quotes.js';

export interface ProducerData {
  count: number;
  seed: number;
  buffer?: SharedArrayBuffer;
}

const { count, seed, buffer } = workerData as ProducerData;
const port = parentPort as MessagePort;
const next = simulate(seed);
const quote = { symbol: 0, price: 0, size: 0 };

function writeToRing(buffer: SharedArrayBuffer): void {
  const writer = SharedRingPool.writer(buffer, QUOTE_FIELDS);
  const { symbol, price, size } = writer.columns;
  for (let sent = 0; sent < count;) {
    const slot = writer.obtain();
    if (slot === undefined) {
      if (writer.waitSync() === 'closed') break;
      continue;
    }
    next(quote);
    symbol[slot] = quote.symbol;
    price[slot] = quote.price;
    size[slot] = quote.size;
    writer.commit();
    sent++;
  }
  writer.close();
}

function postEach(): void {
  for (let sent = 0; sent < count; sent++) {
    next(quote);
    port.postMessage(quote);
  }
  port.postMessage(null);
}

// The main thread says when to start, so that starting a thread is not timed.
port.once('message', () => (buffer ? writeToRing(buffer) : postEach()));
port.postMessage('ready');
