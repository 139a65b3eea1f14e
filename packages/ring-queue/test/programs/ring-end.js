// A worker that writes or reads 0, 1, 2… in batches of changing sizes, and reports how many.
import { parentPort, workerData } from 'node:worker_threads';
import { SharedRing } from '@coll/ring-queue';
import { STALLS } from '../../../core/test/threads/stalls.js';

const { role, buffer, stall, count } = workerData;
const end = SharedRing[role](buffer, Float64Array);
const batch = new Float64Array(23);
let next = 0;

function write(size) {
  for (let i = 0; i < size; i++) batch[i] = next + i;
  return end.write(batch, 0, Math.min(size, count - next));
}

function read(size) {
  const taken = end.read(batch, 0, size);
  for (let i = 0; i < taken; i++) {
    if (batch[i] !== next + i) throw new Error(`Value ${next + i} arrived as ${batch[i]}`);
  }
  return taken;
}

const move = role === 'writer' ? write : read;
while (next !== count && !end.closed) {
  const moved = move(1 + (next % batch.length));
  next += moved;
  const waiting = moved === 0 && STALLS[stall](end);
  if (waiting) await waiting;
}
end.close();
parentPort.postMessage(next);
