// A worker that writes or reads numbered records, starting at `first`, and reports where it got to.
import { parentPort, workerData } from 'node:worker_threads';
import { SharedRingPool } from '@coll/pool';
import { STALLS } from '../../../core/test/threads/stalls.js';

const { role, buffer, stall, count, first = 0, takeOver, dieAt } = workerData;
const end = SharedRingPool[role](buffer, { id: Uint32Array, half: Float64Array }, { takeOver });
const { id, half } = end.columns;
let next = first;

function write() {
  const slot = end.obtain();
  if (slot === undefined) return false;
  id[slot] = next;
  if (next === dieAt) throw new Error('Died in the middle of a record');
  half[slot] = next / 2;
  end.commit();
  return true;
}

function read() {
  const slot = end.peek();
  if (slot === undefined) return false;
  if (next === dieAt) throw new Error('Died in the middle of a record');
  if (id[slot] !== next || half[slot] !== next / 2) {
    throw new Error(`Record ${next} arrived as ${id[slot]} and ${half[slot]}`);
  }
  end.release();
  return true;
}

const move = role === 'writer' ? write : read;
while (next !== count) {
  if (move()) next++;
  else if (end.closed) break;
  else if (stall === 'wait') await end.wait();
  else STALLS[stall](end);
}
end.close();
parentPort.postMessage(next);
