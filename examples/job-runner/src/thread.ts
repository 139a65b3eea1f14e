import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Attempt, Outcome } from './job.js';

const START_TIMEOUT = 30_000;

/** A worker that runs one batch at a time. */
export class Thread {
  isAlive = true;

  private constructor(private readonly worker: Worker) {
    worker.on('error', (error) => console.error(error)); // An 'exit' follows.
    worker.on('exit', () => (this.isAlive = false));
  }

  /** A pool waits for its `create` however long that takes, so this has a deadline of its own. */
  static async start(): Promise<Thread> {
    const thread = new Thread(new Worker(new URL('./worker.js', import.meta.url)));
    try {
      await once(thread.worker, 'online', { signal: AbortSignal.timeout(START_TIMEOUT) });
      return thread;
    } catch (error) {
      await thread.stop();
      throw error;
    }
  }

  /** Resolves with the outcomes in order. If the worker dies, there are fewer than the attempts. */
  run(batch: Attempt[]): Promise<Outcome[]> {
    if (!this.isAlive) return Promise.resolve([]);
    return new Promise((resolve) => {
      const outcomes: Outcome[] = [];
      const finish = (): void => {
        this.worker.off('message', collect).off('exit', finish);
        resolve(outcomes);
      };
      const collect = (outcome: Outcome): void => {
        if (outcomes.push(outcome) === batch.length) finish();
      };
      this.worker.postMessage(batch);
      this.worker.on('message', collect).on('exit', finish);
    });
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}
