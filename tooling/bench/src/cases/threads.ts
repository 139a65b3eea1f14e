import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { asReleased, type Case, type Contestant } from '../case.js';
import { TRANSPORTS } from '../transports.js';

function acrossThreads(): Record<string, Contestant> {
  const entries = Object.entries(TRANSPORTS).map(([name, transport]): [string, Contestant] => [
    name,
    async (size, mode) => {
      const buffer = transport.create() as SharedArrayBuffer;
      const worker = new Worker(new URL('./writer-thread.js', import.meta.url), {
        workerData: { name, mode, buffer },
      });
      await once(worker, 'message');
      const read = transport.reader(buffer, worker);
      return () => {
        worker.postMessage(size);
        return read(size);
      };
    },
  ]);
  return Object.fromEntries(entries);
}

export const THREAD_CASES: Case[] = [
  {
    id: 'shared-records',
    title: 'SharedRingPool: one record at a time, two threads',
    size: 100_000,
    rows: [
      { rivals: ['ringbuf.js'], target: asReleased(2.9) },
      { rivals: ['postMessage'], target: asReleased(48.3) },
    ],
    contestants: acrossThreads(),
  },
];
