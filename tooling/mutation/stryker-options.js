import { availableParallelism } from 'node:os';

/**
 * @param {string} name the package to mutate
 * @param {string[]} files the files of its `src` to mutate; none means all
 * @returns {import('@stryker-mutator/core').PartialStrykerOptions}
 */
export function strykerOptions(name, files) {
  const whole = files.length === 0;
  return {
    mutate: (whole ? ['**/*.ts'] : files).map((file) => `packages/${name}/src/${file}`),
    ignorePatterns: ['dist', '.turbo', '.cache', 'coverage', '/docs', '/examples', '/tarballs'],
    disableTypeChecks: false,

    plugins: [import.meta.resolve('@stryker-mutator/vitest-runner')],
    testRunner: 'vitest',
    vitest: { configFile: 'tooling/mutation/vitest.config.js', related: false },
    concurrency: availableParallelism(),
    // The cap stops a mutant that allocates without end before it slows the others down.
    testRunnerNodeArgs: ['--expose-gc', '--max-old-space-size=2048'],
    // Otherwise a mutant that any test file reaches while it loads is tried against every test.
    // Those that are reached only then, such as constants, go unscored.
    ignoreStatic: true,
    timeoutMS: 4000,
    dryRunTimeoutMinutes: 15,

    // A second run tries only the mutants whose code or tests have changed.
    incremental: whole,
    incrementalFile: `reports/mutation/${name}.incremental.json`,
    reporters: ['progress', 'json', 'html'],
    jsonReporter: { fileName: `reports/mutation/${name}.json` },
    htmlReporter: { fileName: `reports/mutation/${name}.html` },
  };
}
