import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { Runner } from '../dist/runner.js';

const DONE = { status: 'done', primes: 25 };

/** Submits all the jobs at once, shuts down, and returns each `[id, outcome]` as it came. */
async function run(jobs, { workers = 1, backlog = 100 } = {}) {
  const outcomes = [];
  const onOutcome = ({ id }, outcome) => outcomes.push([id, outcome]);
  const runner = new Runner({ workers, backlog, onOutcome });
  const submitted = jobs.map((job, id) => runner.submit({ id, priority: 0, below: 100, ...job }));
  await Promise.all([...submitted, runner.shutDown()]);
  return { outcomes, started: runner.workersStarted };
}

it('runs the most urgent jobs first', async () => {
  const { outcomes } = await run([3, 1, 2, 1].map((priority) => ({ priority })));
  expect(outcomes).toEqual([1, 3, 2, 0].map((id) => [id, DONE]));
});

it('survives workers that die, and gives up only the job that keeps killing them', async () => {
  expect(await run([{}, { crashes: 1 }, { crashes: Infinity }, { below: -1 }, {}])).toEqual({
    started: 4,
    outcomes: [
      [0, DONE],
      [1, DONE],
      [2, { status: 'failed', error: 'It killed 2 workers' }],
      [3, { status: 'failed', error: expect.stringContaining('RangeError') }],
      [4, DONE],
    ],
  });
});

it('finishes the queued jobs at a shutdown, and refuses those that were still waiting', async () => {
  const { outcomes } = await run(Array(40).fill({}), { workers: 2, backlog: 10 });
  // Each worker's feeder takes a batch of 8, and 10 more fit the backlog.
  expect(outcomes.sort(([a], [b]) => a - b)).toEqual(
    Array.from({ length: 40 }, (_, id) => [id, id < 26 ? DONE : { status: 'refused' }]),
  );
});

it('accounts for every job of the program, which then exits by itself', async () => {
  const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [main], { timeout: 50_000 });
  expect(stdout).toContain('Job 200 failed: It killed 2 workers\n399 done, 1 failed, 0 refused');
});
