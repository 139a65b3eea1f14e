import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { TotalsReporter } from './totals-reporter.js';

const packages = fileURLToPath(new URL('../../packages', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run on the source, so that coverage and mutants see core through every package.
    alias: [
      { find: '@coll/core/kit', replacement: `${packages}/core/src/kit.ts` },
      {
        find: /^@coll\/(core|list|keyed|ring-queue|pool|cache)$/,
        replacement: `${packages}/$1/src/index.ts`,
      },
    ],
  },
  test: {
    include: ['{packages,examples,tooling}/*/test/**/*.test.ts'],
    // A compilation in the background keeps its function's variables alive, which looks like a leak.
    execArgv: ['--expose-gc', '--no-concurrent-recompilation'],
    testTimeout: 60_000,
    // The default leaves one core idle, which on two is half of them.
    maxWorkers: '100%',
    reporters: ['default', new TotalsReporter()],
    coverage: {
      include: ['packages/*/src/**'],
      reporter: ['text'],
      thresholds: Object.fromEntries(
        ['core', 'list', 'keyed', 'ring-queue', 'pool', 'cache'].map((name) => [
          `packages/${name}/src/**`,
          { branches: 95 },
        ]),
      ),
    },
  },
});
