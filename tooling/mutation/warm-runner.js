// A Stryker test runner that keeps one vitest process alive, with every test already collected.
// Stryker's own starts a worker and collects the tests again for each mutant, which takes hours.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';

/** Written in the sandbox by the runner that makes the first run, for all of them to read. */
const TIMES = 'test-times.json';

class WarmRunner {
  capabilities() {
    // Otherwise Stryker restarts the runner for each mutant that is also reached while tests load.
    // Here every mutant is switched on after loading, so none can leave a trace in that.
    return { reloadEnvironment: true };
  }

  async init() {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const vitest = [
      'node_modules/vitest/vitest.mjs',
      'run',
      '--config',
      'tooling/mutation/vitest.config.js',
    ];
    // The cap ends a mutant that allocates without end before it slows the others down.
    this.process = spawn(
      process.execPath,
      ['--expose-gc', '--max-old-space-size=2048', ...vitest],
      {
        env: { ...process.env, MUTATION_PORT: server.address().port },
        stdio: ['ignore', 'ignore', 'inherit'],
      },
    );
    this.process.once('exit', () => {
      if (server.listening) server.emit('error', new Error('The tests did not load'));
    });
    [this.socket] = await once(server, 'connection');
    server.close();
    this.replies = createInterface(this.socket)[Symbol.asyncIterator]();
  }

  async dryRun() {
    const result = await this.ask({});
    writeFileSync(
      TIMES,
      JSON.stringify(result.tests.map(({ id, timeSpentMs }) => [id, timeSpentMs])),
    );
    return result;
  }

  async mutantRun({ activeMutant, testFilter }) {
    this.times ??= new Map(JSON.parse(readFileSync(TIMES, 'utf8')));
    const tests = testFilter.map((id) => ({ id, usualMs: this.times.get(id) }));
    const result = await this.ask({ mutant: activeMutant, tests });
    // Stryker answers a rejection by starting a new runner and trying the mutant again.
    if (result.status === 'spoilt') throw new Error('A test fails with no mutant active');
    return result;
  }

  async dispose() {
    this.process?.kill('SIGKILL');
  }

  async ask(request) {
    this.socket.write(`${JSON.stringify(request)}\n`);
    const { value, done } = await this.replies.next();
    if (done) throw new Error('The test process ended');
    return JSON.parse(value);
  }
}

export const strykerPlugins = [{ kind: 'TestRunner', name: 'warm', injectableClass: WarmRunner }];
