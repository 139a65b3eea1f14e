import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ENGINE_FLAGS } from '../everyday/engine.js';
import type { Commands, Entry, Past, Reply } from './child.js';
import type { Side } from './turns.js';

/** The built benchmark. */
export const DIST = dirname(fileURLToPath(import.meta.url));

export interface Start extends Past {
  /** A copy of the built benchmark to run instead, on other packages. */
  dist?: string;
}

export class Child {
  private readonly process: ChildProcess;
  private readonly ended: Promise<unknown>;
  private errors = '';
  /** A reply does not say which request it answers, so each request waits for the one before. */
  private last: Promise<unknown> = Promise.resolve();

  constructor({ dist = DIST, ...past }: Start) {
    this.process = fork(join(dist, 'child.js'), [JSON.stringify(past)], {
      execArgv: ['--expose-gc', ...(past.everyday ? ENGINE_FLAGS : ['--max-old-space-size=4096'])],
      // Some rivals check more in development.
      env: { ...process.env, NODE_ENV: 'production' },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    const { stderr } = this.process;
    stderr?.on('data', (text) => (this.errors += text));
    this.ended = Promise.all([once(this.process, 'exit'), stderr && once(stderr, 'end')]);
  }

  ask<N extends keyof Commands>(
    name: N,
    ...args: Parameters<Commands[N]>
  ): Promise<Awaited<ReturnType<Commands[N]>>> {
    const answer = this.last.then(() => this.exchange([name, ...args]));
    this.last = answer.catch(() => {});
    return answer as never;
  }

  /** Sets a side up. It takes over from the one that had this place. */
  async open(place: number, entry: Entry): Promise<Side> {
    await this.ask('open', place, entry);
    const remote =
      (method: keyof Side) =>
      (milliseconds = 0): never =>
        this.ask('run', place, method, milliseconds) as never;
    return {
      checksum: remote('checksum'),
      warmUp: remote('warmUp'),
      time: remote('time'),
      isWarm: remote('isWarm'),
    };
  }

  async stop(): Promise<void> {
    if (this.process.connected) this.process.disconnect();
    await this.ended;
  }

  private async exchange(request: unknown[]): Promise<unknown> {
    // A process that has died says why on its stderr, which tells more than a failure to send.
    this.process.send(request, () => {});
    const reply: Reply = await Promise.race([
      once(this.process, 'message').then(([message]) => message),
      this.ended.then(() => ({ error: /^\w*Error: (.*)/m.exec(this.errors)?.[1] ?? this.errors })),
    ]);
    if ('error' in reply) throw new Error(reply.error);
    return reply.answer;
  }
}

/** Starts the processes, lends them to `use`, and then ends them. */
export async function withChildren<R>(
  starts: Start[],
  use: (children: Child[]) => Promise<R>,
): Promise<R> {
  const children = starts.map((start) => new Child(start));
  try {
    return await use(children);
  } finally {
    await Promise.all(children.map((child) => child.stop()));
  }
}
