/** Ends a run on the line `N passed, N failed`. A failure outside any test counts as one. */
export class TotalsReporter {
  /**
   * @param {readonly import('vitest/node').TestModule[]} modules
   * @param {readonly unknown[]} unhandledErrors
   */
  onTestRunEnd(modules, unhandledErrors) {
    const totals = { passed: 0, failed: unhandledErrors.length, skipped: 0, pending: 0 };
    for (const module of modules) {
      for (const test of module.children.allTests()) totals[test.result().state]++;
      for (const suite of [module, ...module.children.allSuites()]) {
        if (suite.errors().length > 0) totals.failed++;
      }
    }
    const skipped = totals.skipped > 0 ? `, ${totals.skipped} skipped` : '';
    const line = `${totals.passed} passed, ${totals.failed + totals.pending} failed${skipped}`;
    // At exit, so that it follows the coverage table.
    process.once('exit', () => console.log(line));
  }
}
