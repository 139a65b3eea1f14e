// Real Jest, with its sandbox and its fake timers, on the built package.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

it("follows Jest's fake timers, and fails an assertion with Jest's own diff", () => {
  const config = { rootDir: here('programs'), testMatch: ['**/cache.jest.cjs'], transform: {} };
  const jest = here('../node_modules/jest/bin/jest.js');
  const flags = ['--json', '--runInBand', '--no-watchman', `--config=${JSON.stringify(config)}`];
  const { stdout, stderr } = spawnSync(process.execPath, [jest, ...flags], { encoding: 'utf8' });
  expect(JSON.parse(stdout), stderr).toMatchObject({ success: true, numPassedTests: 5 });
});
