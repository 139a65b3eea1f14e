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

/**
 * A compilation in the background keeps objects alive, which looks like a leak. Bun ignores the flag
 * by which the tests' configuration turns that off in V8.
 */
const COMPILE_IN_THE_FOREGROUND = { BUN_JSC_useConcurrentJIT: '0' };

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
  const env = { RUNTIME: runtime, ...COMPILE_IN_THE_FOREGROUND };
  await execa({ cwd, env })`npx --yes ${runtime} ${args} ${vitest}`;

  const { numPassedTests, numTotalTests, testResults } = JSON.parse(readFileSync(report, 'utf8'));
  expect(testResults.map(({ name }) => name)).toContainEqual(
    expect.stringContaining('tooling/conformance/'),
  );
  expect(numPassedTests).toBe(numTotalTests);
  await annotate(`${numPassedTests} tests`);
});
