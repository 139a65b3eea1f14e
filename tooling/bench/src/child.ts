// One contestant or one probe, in a process of its own. The job comes as JSON in the argument.
import { type Case, kept, type Mode, type Run } from './case.js';
import { allCases } from './cases/index.js';
import { weighKept } from './heap.js';
import { mix } from './mix.js';
import { pinThread } from './pin.js';
import { type Probe, PROBES } from './probes.js';

export interface Job {
  id: string;
  /** Absent for a probe. */
  contestant?: string;
  mode: Mode;
  /** Multiplies the size. */
  scale: number;
  traces?: string;
  env?: Case['env'];
}

/** Each is answered with a number. A number asks for the mean time of runs over so many ms. */
export type Request = 'checksum' | 'weigh' | 'probe' | { warmUp: number } | number;

const job: Job = JSON.parse(process.argv[2]);
let run: Run;
let firstRunTime: number;

/** A first run that takes this many times the warm-up has warmed up by itself. */
const LONG_RUN = 4;

async function meanTime(milliseconds: number): Promise<number> {
  const start = performance.now();
  for (let runs = 1; ; runs++) {
    await run();
    const elapsed = performance.now() - start;
    if (elapsed >= milliseconds) return elapsed / runs;
  }
}

async function answer(request: Request): Promise<number> {
  if (request === 'probe')
    return (PROBES.find(({ id }) => id === job.id) as Probe).measure(job.scale);
  if (request === 'weigh') return kept.value ? weighKept() : 0;
  if (request === 'checksum') {
    const { size, contestants } = allCases(job.traces).find(({ id }) => id === job.id) as Case;
    run = await contestants[job.contestant as string](Math.ceil(size * job.scale), job.mode);
    pinThread(0);
    const start = performance.now();
    const checksum = await run();
    firstRunTime = performance.now() - start;
    return checksum;
  }
  if (typeof request === 'number') return meanTime(request);
  return firstRunTime > request.warmUp * LONG_RUN ? firstRunTime : meanTime(request.warmUp);
}

const ready = job.mode === 'mixed' ? mix(job.contestant ?? 'coll') : undefined;
process.on('message', async (request: Request) => {
  await ready;
  process.send?.(await answer(request));
});
// A writer thread would keep the process alive.
process.on('disconnect', () => process.exit());
