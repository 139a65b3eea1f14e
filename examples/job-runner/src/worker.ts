// Runs each batch that it is sent, and answers job by job, so that a death loses no finished work.
import { parentPort } from 'node:worker_threads';
import type { Attempt, Outcome } from './job.js';

function countPrimes(below: number): number {
  const isComposite = new Uint8Array(below);
  let count = 0;
  for (let n = 2; n < below; n++) {
    if (isComposite[n]) continue;
    count++;
    for (let multiple = n * n; multiple < below; multiple += n) isComposite[multiple] = 1;
  }
  return count;
}

function run({ job, deaths }: Attempt): Outcome {
  if (deaths < (job.crashes ?? 0)) process.exit(1);
  try {
    return { status: 'done', primes: countPrimes(job.below) };
  } catch (error) {
    return { status: 'failed', error: String(error) };
  }
}

parentPort?.on('message', (batch: Attempt[]) => {
  for (const attempt of batch) parentPort?.postMessage(run(attempt));
});
