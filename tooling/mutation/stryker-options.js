import { availableParallelism } from 'node:os';

/**
 * @param {string[]} mutate the files to mutate, as patterns from the root
 * @returns {import('@stryker-mutator/core').PartialStrykerOptions}
 */
export function strykerOptions(mutate) {
  return {
    mutate,
    ignorePatterns: ['dist', '.turbo', '.cache', 'coverage', '/docs', '/examples', '/tarballs'],
    disableTypeChecks: false,

    plugins: [import.meta.resolve('./warm-runner.js')],
    testRunner: 'warm',
    concurrency: availableParallelism(),
    // Modules load once, so a mutant that is reached only then, such as a constant, goes unscored.
    ignoreStatic: true,
    // The trials stop endless loops themselves. This is for a mutant that blocks the thread.
    timeoutFactor: 0,
    timeoutMS: 25_000,
    dryRunTimeoutMinutes: 15,

    reporters: ['progress', 'json', 'html'],
  };
}
