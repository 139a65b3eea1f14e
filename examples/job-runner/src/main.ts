import { Runner } from './runner.js';

const COUNT = 400;
/** By job id: one kills its first worker, and one kills every worker. */
const CRASHES: Record<number, number> = { 100: 1, 200: Infinity };

const tally = { done: 0, failed: 0, refused: 0 };
const runner = new Runner({
  workers: 2,
  backlog: 50,
  onOutcome({ id }, outcome) {
    tally[outcome.status]++;
    if (outcome.status === 'failed') console.log(`Job ${id} failed: ${outcome.error}`);
  },
});
process.once('SIGINT', () => void runner.shutDown());

console.log(`Running ${COUNT} jobs. Ctrl-C finishes those that are queued, and refuses the rest.`);
for (let id = 0; id < COUNT; id++) {
  await runner.submit({ id, priority: id % 3, below: 1000 * id, crashes: CRASHES[id] });
}
await runner.shutDown();

const { done, failed, refused } = tally;
console.log(
  `${done} done, ${failed} failed, ${refused} refused, by ${runner.workersStarted} workers`,
);
