import { fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import type { Job, Request } from './child.js';

export interface Child {
  ask(request: Request): Promise<number>;
  /**
   * Keeps its main thread on the first core, where `taskset` exists. The cores of a virtual machine
   * change speed independently, so only times from the same one compare. The threads that it has
   * started by then, the collector's among them, still use every core.
   */
  pin(): void;
}

/** Starts a process for each job, lends them to `use`, and then ends them. */
export async function withChildren<R>(
  jobs: Job[],
  use: (children: Child[]) => Promise<R>,
): Promise<R> {
  const started = jobs.map(start);
  try {
    return await use(started);
  } finally {
    await Promise.all(started.map(({ stop }) => stop()));
  }
}

function start(job: Job): Child & { stop(): Promise<unknown> } {
  const child = fork(new URL('./child.js', import.meta.url), [JSON.stringify(job)], {
    execArgv: ['--expose-gc', '--max-old-space-size=4096'],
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
    pin: () => void spawnSync('taskset', ['--pid', '--cpu-list', '0', String(child.pid)]),
    stop() {
      if (child.connected) child.disconnect();
      return ended;
    },
  };
}
