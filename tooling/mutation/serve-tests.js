// The one file that vitest runs for the warm runner. It collects every test, and its own first test
// then runs them on request, for as long as the process lives.

import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { describe, it } from 'vitest';
import { dryRun, mutantRun } from './trials.js';

// A process test runs the build, where no mutant is active.
const files = import.meta.glob([
  '../../packages/*/test/**/*.test.ts',
  '../conformance/test/*.test.ts',
  // The only tests of how a pool or a channel prints, and of its edits through a read-only proxy.
  '../ecosystem/test/channels-and-pools.test.ts',
  '!**/*.process.test.ts',
]);

const testsIn = (suite) => suite.tasks.flatMap((task) => (task.tasks ? testsIn(task) : [task]));

it('serves the other tests', { timeout: 0 }, async ({ task }) => {
  const tests = testsIn(task.file).filter((test) => test !== task && test.mode === 'run');
  const socket = connect(Number(process.env.MUTATION_PORT), '127.0.0.1');
  for await (const line of createInterface(socket)) {
    const { mutant, tests: chosen } = JSON.parse(line);
    const result = mutant
      ? await mutantRun(
          mutant,
          chosen.map((entry) => ({ ...entry, test: tests[entry.id] })),
        )
      : await dryRun(tests);
    socket.write(`${JSON.stringify(result)}\n`);
  }
  process.kill(process.pid);
});

for (const [path, load] of Object.entries(files)) describe(path, async () => void (await load()));
