import { AsyncPool } from '@coll/pool';
import { Channel, ChannelClosedError } from '@coll/ring-queue';
import type { Attempt, Job, Outcome } from './job.js';
import { Thread } from './thread.js';

const BATCH = { max: 8, linger: 5 };
const IDLE_TIMEOUT = 10_000;
/** A job that has killed this many workers is given up. */
const MAX_DEATHS = 2;

export interface RunnerOptions {
  workers: number;
  /** The most jobs to queue before `submit` waits. */
  backlog: number;
  onOutcome: (job: Job, outcome: Outcome) => void;
}

/** Runs jobs on worker threads, the most urgent first, and reports one outcome for each. */
export class Runner {
  workersStarted = 0;
  private readonly queue: Channel<Job>;
  private readonly threads: AsyncPool<Thread>;
  private readonly report: RunnerOptions['onOutcome'];
  private readonly feeding: Promise<unknown>;

  constructor({ workers, backlog, onOutcome }: RunnerOptions) {
    this.report = onOutcome;
    this.queue = new Channel({ limit: backlog, priority: (job) => job.priority });
    this.threads = new AsyncPool({
      limit: workers,
      create: () => {
        this.workersStarted++;
        return Thread.start();
      },
      validate: (thread) => thread.isAlive,
      dispose: (thread) => thread.stop(),
      idleTimeout: IDLE_TIMEOUT,
    });
    // One feeder for each worker, so that jobs wait in the channel, where an urgent one can overtake.
    this.feeding = Promise.all(Array.from({ length: workers }, () => this.feed()));
  }

  /** Resolves once the job is queued or refused, so it holds a producer to the workers' pace. */
  async submit(job: Job): Promise<void> {
    try {
      await this.queue.send(job);
    } catch (error) {
      if (!(error instanceof ChannelClosedError)) throw error;
      this.report(job, { status: 'refused' });
    }
  }

  /** Refuses new jobs, finishes the queued ones, and then stops the workers. */
  async shutDown(): Promise<void> {
    this.queue.close();
    await this.feeding;
    await this.threads.dispose();
  }

  private async feed(): Promise<void> {
    for await (const jobs of this.queue.batches(BATCH)) {
      let batch = jobs.map((job) => ({ job, deaths: 0 }));
      while (batch.length > 0) batch = await this.attempt(batch);
    }
  }

  /** Gives a batch to one worker, and returns what is left for another if that one dies. */
  private async attempt(batch: Attempt[]): Promise<Attempt[]> {
    const outcomes = await this.threads
      .use((thread) => thread.run(batch))
      .catch((error) => batch.map((): Outcome => ({ status: 'failed', error: String(error) })));
    outcomes.forEach((outcome, i) => this.report(batch[i].job, outcome));

    const [killer, ...untried] = batch.slice(outcomes.length);
    if (!killer) return [];
    if (++killer.deaths < MAX_DEATHS) return [killer, ...untried];
    this.report(killer.job, { status: 'failed', error: `It killed ${MAX_DEATHS} workers` });
    return untried;
  }
}
