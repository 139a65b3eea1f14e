import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import { ROOT } from '../packages.js';
import { scratchFolder } from './scratch.js';

/** npm packages, which npx fetches on first use, each with its arguments for running a script. */
const RUNTIMES = [
  ['node@20.20.2', []],
  ['node@22.23.3', []],
  ['node@24.21.0', []],
  ['bun@1.5.0', ['--bun']],
  ['deno@2.9.6', ['run', '--allow-all', '--no-lock']],
];

it.for(RUNTIMES)('the built packages conform on %s', async ([runtime, args], { annotate }) => {
  const cwd = scratchFolder();
  const report = join(cwd, 'report.json');
  const vitest = [
    join(ROOT, 'node_modules/vitest/vitest.mjs'),
    'run',
    `--root=${ROOT}`,
    `--config=${join(import.meta.dirname, 'built/vitest.config.js')}`,
    '--reporter=dot',
    '--reporter=json',
    `--outputFile.json=${report}`,
  ];
  await execa({ cwd, env: { RUNTIME: runtime } })`npx --yes ${runtime} ${args} ${vitest}`;

  const { numPassedTests, numTotalTests, testResults } = JSON.parse(readFileSync(report, 'utf8'));
  expect(testResults.map(({ name }) => name)).toContainEqual(
    expect.stringContaining('tooling/conformance/'),
  );
  expect(numPassedTests).toBe(numTotalTests);
  await annotate(`${numPassedTests} tests`);
});
