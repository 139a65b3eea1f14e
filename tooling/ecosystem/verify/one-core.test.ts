// Each package has one build for Node and one for bundlers, and a test runner is a little of both.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { beforeAll, expect, it } from 'vitest';
import { projectWithAll } from './project.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const VITESTS = {
  3: here('../node_modules/vitest-3/vitest.mjs'),
  4: here('../../../node_modules/vitest/vitest.mjs'),
};

let cwd;
beforeAll(async () => {
  cwd = await projectWithAll({ 'import.test.mjs': 'one-core.js' });
  const { code } = transformSync(readFileSync(join(cwd, 'import.test.mjs')), { format: 'cjs' });
  writeFileSync(join(cwd, 'require.test.cjs'), code);
});

function expectToPass(...args) {
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(stdout, stderr).toMatch(/"numPassedTests":1,/);
}

it.for([
  [3, 'node'],
  [3, 'happy-dom'],
  [4, 'node'],
  [4, 'happy-dom'],
])('gives Vitest %i one copy of core in the environment %s', ([version, environment]) => {
  const flags = ['--globals', `--environment=${environment}`, '--reporter=json'];
  expectToPass(VITESTS[version], 'run', 'import.test', ...flags);
});

it.for(['import', 'require'])('gives Jest one copy of core by %s', (loader) => {
  const config = JSON.stringify({ testRegex: `${loader}.test`, transform: {}, watchman: false });
  const jest = here('../node_modules/jest/bin/jest.js');
  expectToPass('--experimental-vm-modules', jest, '--json', '--no-cache', `--config=${config}`);
});
