import { defineConfig } from 'vitest/config';
import { TotalsReporter } from '../../config/totals-reporter.js';

export default defineConfig({
  test: {
    include: ['tooling/*/verify/*.test.ts'],
    // A first run downloads runtimes and tools.
    testTimeout: 900_000,
    hookTimeout: 900_000,
    maxWorkers: 2,
    reporters: ['verbose', new TotalsReporter()],
  },
});
