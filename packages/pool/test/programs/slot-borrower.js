// A worker that borrows slots in pairs, and counts each loan in the slot with no atomic step.
import { parentPort, threadId, workerData } from 'node:worker_threads';
import { SharedSlotPool } from '@coll/pool';
import { STALLS } from '../../../core/test/threads/stalls.js';

const { buffer, loans, arrivals, threads } = workerData;
const pool = SharedSlotPool.attach(buffer, { owner: Int32Array, uses: Float64Array });
const { owner, uses } = pool.columns;

function borrow() {
  const slot = pool.acquire();
  if (slot === undefined) return STALLS.spin();
  if (owner[slot] !== 0) throw new Error(`Slot ${slot} has two owners`);
  owner[slot] = threadId;
  return slot;
}

function giveBack(slot) {
  if (slot === undefined) return 0;
  if (owner[slot] !== threadId) throw new Error(`Slot ${slot} has two owners`);
  owner[slot] = 0;
  uses[slot]++;
  pool.release(slot);
  return 1;
}

Atomics.add(arrivals, 0, 1);
while (Atomics.load(arrivals, 0) < threads) STALLS.spin();
let served = 0;
while (served < loans) {
  const [a, b] = [borrow(), borrow()];
  served += giveBack(a) + giveBack(b);
}
parentPort.postMessage(served);
