import { fork, type Serializable } from 'node:child_process';
import { once } from 'node:events';
import type { Job, Request } from './child.js';

export type Ask = (request: Request) => Promise<number>;

/** Starts a process for each job, lends `use` a way to ask each one, and then ends them. */
export async function withChildren<R>(
  jobs: Job[],
  use: (children: Ask[]) => Promise<R>,
): Promise<R> {
  const started = jobs.map((job) =>
    startChild<Request, number>('child.js', job, ['--expose-gc', '--max-old-space-size=4096']),
  );
  try {
    return await use(started.map(({ ask }) => ask));
  } finally {
    await Promise.all(started.map(({ stop }) => stop()));
  }
}

/** Starts a built script that takes its job as JSON, and answers each message with one. */
export function startChild<Q extends Serializable, A>(
  script: string,
  job: Pick<Job, 'id' | 'env'>,
  execArgv: string[],
): { ask(request: Q): Promise<A>; stop(): Promise<unknown> } {
  const child = fork(new URL(script, import.meta.url), [JSON.stringify(job)], {
    execArgv,
    env: { ...process.env, ...job.env },
    silent: true,
  });
  let errors = '';
  child.stderr?.on('data', (text) => (errors += text));
  const ended = Promise.all([once(child, 'exit'), child.stderr && once(child.stderr, 'end')]);
  return {
    async ask(request) {
      child.send(request);
      const reply = await Promise.race([once(child, 'message'), ended.then(() => undefined)]);
      if (reply) return reply[0];
      throw new Error(
        `Cannot measure ${job.id}: ${/^\w*Error: (.*)/m.exec(errors)?.[1] ?? errors}`,
      );
    },
    stop() {
      if (child.connected) child.disconnect();
      return ended;
    },
  };
}
