/* global Worker */

import { List } from '@coll/list';
import { SharedRing } from '@coll/ring-queue';

export const sorted = (items) => new List(items).sort().toArray();

/** Has a worker count up to `count` through a small ring, and returns what arrives. */
export async function receiveFromWorker(count) {
  const buffer = SharedRing.create(Float64Array, { limit: 100 });
  const reader = SharedRing.reader(buffer, Float64Array);
  const worker = new Worker('/worker.js', { type: 'module' });
  worker.onerror = () => reader.close();
  worker.postMessage({ buffer, count });

  const received = [];
  const batch = new Float64Array(64);
  while ((await reader.wait()) === 'ready') received.push(...batch.subarray(0, reader.read(batch)));
  return received;
}
