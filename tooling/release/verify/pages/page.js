/* global AudioContext, AudioWorkletNode, Worker */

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

/** Has an AudioWorklet wait on a ring in each way, and returns its report. */
export async function waitInWorklet() {
  const buffer = SharedRing.create(Float32Array, { limit: 8 });
  const writer = SharedRing.writer(buffer, Float32Array);
  const context = new AudioContext();
  await context.audioWorklet.addModule('/worklet.js');
  const node = new AudioWorkletNode(context, 'waiter', { processorOptions: { buffer } });
  node.connect(context.destination);
  return new Promise((resolve) => {
    node.port.onmessage = ({ data }) => {
      if (data !== 'asleep') return resolve(data);
      writer.write([1, 2, 3]);
      writer.close();
    };
  });
}
